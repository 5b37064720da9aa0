package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Conversions;
import dev.hornbeam.load.Operators;
import dev.hornbeam.syntax.CharacterConversions;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Specifier;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;

/** Operators and character conversion (ISO/IEC 13211-1, 8.14.3 to 8.14.6). */
@Needs({})
public final class OperatorBuiltins {
  private OperatorBuiltins() {}

  /**
   * Makes a name, or each of a list, an operator in the module that is being loaded. Priority 0
   * removes it.
   */
  @Deterministic("op(+Priority, +Type, +Names)")
  public static boolean op(Machine machine, Term priority, Term type, Term names) {
    Compound declaration = Compound.of(Operators.DECLARATION, priority, type, names);
    Operators.declare(
        Session.of(machine), Session.of(machine).sourceModule(), declaration, machine.dialect());
    return true;
  }

  /** `Name` is an operator of this `Priority` and `Type`. */
  @Backtracking("current_op(?Priority, ?Type, ?Name)")
  public static Solutions currentOp(Machine machine, Term priority, Term type, Term name) {
    if (!(priority instanceof Var
        || (priority instanceof Int level
            && level.value >= 0
            && level.value <= Operator.MAX_PRIORITY))) {
      throw Errors.domain("operator_priority", priority);
    } else if (!(type instanceof Var) && Specifier.named(type) == null) {
      throw Errors.domain("operator_specifier", type);
    }
    Qualified wanted = Qualified.of(Session.of(machine).sourceModule(), name);
    Require.variableOrAtom(wanted.term());
    List<Term> found = new ArrayList<>();
    OperatorTable table = Session.of(machine).syntax(wanted.module()).operators();
    for (Operator operator :
        wanted.term() instanceof Atom known ? table.operators(known) : table.operators()) {
      Atom specifier = operator.specifier().atom();
      if (type instanceof Var || type == specifier) {
        found.add(
            Compound.of(
                Operators.DECLARATION, Int.of(operator.priority()), specifier, operator.name()));
      }
    }
    return Solutions.unifying(
        Compound.of(Operators.DECLARATION, priority, type, wanted.term()), found);
  }

  /** While the flag `char_conversion` is on, `From` is read as `To` outside quotes. */
  @Deterministic("char_conversion(+From, +To)")
  public static boolean charConversion(Machine machine, Term from, Term to) {
    Require.bound(from);
    Require.bound(to);
    Conversions.of(Session.of(machine)).put(character(from), character(to));
    return true;
  }

  private static int character(Term term) {
    if (term instanceof Atom atom && atom.length() == 1) {
      return atom.codeAt(0);
    }
    throw Errors.representation("character");
  }

  /** `From` is read as `To`. If `From` is unbound, only the characters that change are given. */
  @Backtracking("current_char_conversion(?From, ?To)")
  public static Solutions currentCharConversion(Machine machine, Term from, Term to) {
    CharacterConversions conversions = Conversions.of(Session.of(machine));
    Iterable<Integer> sources =
        from instanceof Var ? conversions.converted() : List.of(Require.character(from));
    if (!(to instanceof Var)) {
      Require.character(to);
    }
    List<Term> pairs = new ArrayList<>();
    for (int code : sources) {
      pairs.add(
          Compound.of(
              Functor.PAIR, Atom.ofCharacter(code), Atom.ofCharacter(conversions.convert(code))));
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, from, to), pairs);
  }
}
