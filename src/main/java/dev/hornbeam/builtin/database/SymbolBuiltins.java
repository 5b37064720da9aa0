package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;

/**
 * What atoms and functors there are. All the programs in a JVM share them, so a program in a
 * sandbox may list them only if it may call Java.
 */
@Needs(value = Access.JAVA, sometimes = true)
public final class SymbolBuiltins {
  private SymbolBuiltins() {}

  /** `Atom` is an atom that is in use. */
  @Backtracking("current_atom(?Atom)")
  public static Solutions currentAtom(Machine machine, Term atom) {
    return atom instanceof Var
        ? Solutions.unifying(atom, atoms(machine))
        : Solutions.of(atom instanceof Atom);
  }

  /** A term or a predicate with this `Name` and `Arity` has been made. */
  @Backtracking("current_functor(?Name, ?Arity)")
  public static Solutions currentFunctor(Machine machine, Term name, Term arity) {
    Require.variableOrAtom(name);
    Require.variableOrInteger(arity);
    List<Term> found = new ArrayList<>();
    for (Atom each : name instanceof Atom only ? List.of(only) : atoms(machine)) {
      for (Functor functor : SystemPredicates.named(Session.of(machine), each)) {
        if (arity instanceof Var || arity.equals(Int.of(functor.arity))) {
          found.add(functor.indicator());
        }
      }
    }
    return Solutions.unifying(Compound.of(Functor.SLASH, name, arity), found);
  }

  private static List<Atom> atoms(Machine machine) {
    Session.of(machine).require(Access.JAVA);
    return Atom.all();
  }
}
