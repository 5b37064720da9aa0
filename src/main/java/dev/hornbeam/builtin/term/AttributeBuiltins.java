package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Attributed variables. When one is bound, `Module:attr_unify_hook(Value, Other)` runs for each of
 * its attributes, before the next goal.
 */
@Needs({})
public final class AttributeBuiltins {
  private AttributeBuiltins() {}

  /** `Term` is a variable with attributes. */
  @Deterministic("attvar(?Term)")
  public static boolean attvar(Machine machine, Term term) {
    return term.isAttributed();
  }

  /** Gives `Var` the attribute `Value` for `Module`, until backtracking. */
  @Control("put_attr(-Var, +Module, ?Value)")
  public static int putAttribute(Machine machine, Term var, Term module, Term value, int depth) {
    Var variable = Require.variable(var);
    Atom name = Require.atom(module);
    if (machine.checksBindings()) {
      return Status.of(change(machine, variable, name, value));
    }
    return machine.unwound(
        resumed -> {
          Session.of(resumed).flags().startCheckingBindings();
          return change(resumed, variable, name, value);
        });
  }

  /** `Var` has the attribute `Value` for `Module`. */
  @Deterministic("get_attr(?Var, +Module, ?Value)")
  public static boolean getAttribute(Machine machine, Term var, Term module, Term value) {
    Atom name = Require.atom(module);
    Term found = var.isAttributed() ? AttributedVar.attribute(var, name) : null;
    return found != null && machine.unify(value, found);
  }

  /** Removes the attribute of `Var` for `Module`, if it has one, until backtracking. */
  @Deterministic("del_attr(?Var, +Module)")
  public static boolean deleteAttribute(Machine machine, Term var, Term module) {
    Atom name = Require.atom(module);
    return !var.isAttributed() || change(machine, (Var) var, name, null);
  }

  /** `Attributes` are all those of `Var`, as `att(Module, Value, More)`. */
  @Deterministic("get_attrs(?Var, -Attributes)")
  public static boolean getAttributes(Machine machine, Term var, Term attributes) {
    return var.isAttributed() && machine.unify(attributes, ((AttributedVar) var).copyOfChain());
  }

  /** Removes all the attributes of `Var`, until backtracking. */
  @Deterministic("del_attrs(?Var)")
  public static boolean deleteAttributes(Machine machine, Term var) {
    if (var.isAttributed()) {
      machine.setAttributes((Var) var, Atom.NIL);
    }
    return true;
  }

  /** `Variables` are the attributed variables of `Term`, and those in their attributes. */
  @Deterministic("term_attvars(?Term, -Variables)")
  public static boolean termAttvars(Machine machine, Term term, Term variables) {
    if (!machine.checksBindings() || !Traversal.hasAttributedVariable(term)) {
      return machine.unify(variables, Atom.NIL);
    }
    Set<Var> found = new LinkedHashSet<>();
    for (Term layer = term; layer != Atom.NIL; ) {
      List<Term> attributes = new ArrayList<>();
      for (Var variable : Traversal.variables(layer)) {
        AttributedVar attributed = variable.attributed();
        if (attributed != null && found.add(variable)) {
          attributes.add(attributed.attributes);
        }
      }
      layer = Lists.of(attributes);
    }
    return machine.unify(variables, Lists.of(new ArrayList<>(found)));
  }

  @Deterministic("$swap_attribute_log(-Old, +New)")
  public static boolean swapAttributeLog(Machine machine, Term old, Term replacement) {
    return machine.unify(old, machine.swapAttributeLog(replacement));
  }

  private static boolean change(Machine machine, Var variable, Atom module, @Nullable Term value) {
    machine.setAttributes(variable, AttributedVar.replaced(variable, module, value));
    return true;
  }
}
