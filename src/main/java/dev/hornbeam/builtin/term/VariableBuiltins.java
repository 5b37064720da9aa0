package dev.hornbeam.builtin.term;

import dev.hornbeam.arithmetic.Integers;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VariableIndex;
import dev.hornbeam.term.walk.SharedSubterms;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finding and numbering the variables of a term. */
@Needs({})
public final class VariableBuiltins {

  private static final Functor NUMBERED = Functor.of("$VAR", 1);
  private static final Atom ERROR = Atom.of("error");

  private VariableBuiltins() {}

  /** `Variables` lists those of `Term`, each once, from left to right. */
  @Deterministic("term_variables(@Term, ?Variables)")
  public static boolean termVariables(Machine machine, Term term, Term variables) {
    if (machine.dialect() == Dialect.ISO) {
      Lists.requirePartial(variables);
    }
    return termVariablesBefore(machine, term, variables, Atom.NIL);
  }

  /** As `term_variables/2`, with a list that ends in `Tail`. */
  @Deterministic("term_variables(@Term, ?Variables, ?Tail)")
  public static boolean termVariablesBefore(Machine machine, Term term, Term variables, Term tail) {
    return machine.unify(
        variables, Traversal.addVariables(term, new VariableIndex()).list(0, tail));
  }

  /** `Singletons` lists the variables that occur once in `Term`. */
  @Deterministic("term_singletons(@Term, ?Singletons)")
  public static boolean termSingletons(Machine machine, Term term, Term singletons) {
    return machine.unify(singletons, Lists.of(new SharedSubterms(term).singletons()));
  }

  /** `Variable` is the first variable of `Term`. */
  @Deterministic("nonground(@Term, -Variable)")
  public static boolean nonground(Machine machine, Term term, Term variable) {
    List<Var> found = new ArrayList<>();
    Traversal first =
        new Traversal() {
          @Override
          protected boolean visit(Var unbound) {
            return found.add(unbound);
          }
        };
    return first.search(term) && machine.unify(variable, found.get(0));
  }

  /** As `numbervars(Term, 0, _)`. */
  @Deterministic("numbervars(?Term)")
  public static boolean numbervarsFromZero(Machine machine, Term term) {
    return numbervars(machine, term, Int.ZERO, machine.newVar());
  }

  /** Binds the variables of `Term` to `'$VAR'(N)`, for `N` from `Start` to just below `End`. */
  @Deterministic("numbervars(?Term, +Start, -End)")
  public static boolean numbervars(Machine machine, Term term, Term start, Term end) {
    return numbervarsWithOptions(machine, term, start, end, Atom.NIL);
  }

  /**
   * As `numbervars/3`. `singletons(true)` binds a variable that occurs once to `'$VAR'('_')`,
   * `functor_name(Name)` takes the place of `'$VAR'`, and `attvar(Action)` says whether to `bind`
   * or `skip` an attributed variable or to raise an `error`, as by default.
   */
  @Deterministic("numbervars(?Term, +Start, -End, +Options)")
  public static boolean numbervarsWithOptions(
      Machine machine, Term term, Term start, Term end, Term options) {
    Numbering numbering = new Numbering(Require.anyInteger(start));
    for (Term option : Require.options(options, Dialect.DEFAULT)) {
      if (option instanceof Compound setting && setting.arity() == 1) {
        numbering.set(setting.name().text(), setting.arg(0), term);
      }
    }
    for (Var variable : Traversal.variables(term)) {
      if (numbering.binds(variable) && !machine.unify(variable, numbering.label(variable))) {
        return false;
      }
    }
    return machine.unify(end, numbering.next);
  }

  /** `Term` is `'$VAR'(Number)`, a variable that `numbervars/3` has bound. */
  @Deterministic("var_number(@Term, ?Number)")
  public static boolean varNumber(Machine machine, Term term, Term number) {
    return term.is(NUMBERED) && machine.unify(number, ((Compound) term).arg(0));
  }

  /** The options and the counter of one call to {@code numbervars}. */
  private static final class Numbering {
    private Num next;
    private Functor functor = NUMBERED;
    private Set<Var> singletons = Set.of();
    private Atom onAttributed = ERROR;

    Numbering(Num start) {
      next = start;
    }

    void set(String option, Term value, Term term) {
      if (option.equals("functor_name")) {
        functor = Require.atom(value).functor(1);
      } else if (option.equals("attvar")) {
        onAttributed = Require.atom(value);
        if (!Set.of("bind", "skip", "error").contains(onAttributed.text())) {
          throw Errors.domain("numbervar_option", Compound.of("attvar", value));
        }
      } else if (option.equals("singletons") && Require.bool(value)) {
        singletons = new HashSet<>(new SharedSubterms(term).singletons());
      }
    }

    boolean binds(Var variable) {
      if (!variable.isAttributed()) {
        return true;
      }
      return switch (onAttributed.text()) {
        case "bind" -> true;
        case "skip" -> false;
        case "error" -> throw Errors.type("free_of_attvar", variable);
        default -> throw Errors.domain("numbervar_attvar_option", onAttributed);
      };
    }

    Term label(Var variable) {
      if (singletons.contains(variable)) {
        return functor.apply(Atom.of("_"));
      }
      Term label = functor.apply(next);
      next = Integers.add(next, Int.ONE);
      return label;
    }
  }
}
