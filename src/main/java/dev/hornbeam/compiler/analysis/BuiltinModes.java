package dev.hornbeam.compiler.analysis;

import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Term;
import java.util.List;

/** Translates the {@linkplain Inline inlined} builtins, in the modes that bind no input. */
final class BuiltinModes {
  private BuiltinModes() {}

  /** Adds the operations for a builtin, or returns false if it is called in another mode. */
  static boolean translate(
      Inline builtin, Term[] arguments, Knowledge known, List<Operation> operations) {
    if (builtin == Inline.UNIFY) {
      return unify(arguments[0], arguments[1], known, operations);
    }
    for (int i = 0; i < arguments.length; i++) {
      if (!(isResult(builtin, i)
          ? known.isPattern(arguments[i])
          : known.isComplete(arguments[i]))) {
        return false;
      }
    }
    // An order that is given must be checked, which may raise an error.
    if (builtin == Inline.COMPARE && !known.isFree(arguments[0])) {
      return false;
    }
    for (Term argument : arguments) {
      known.settle(argument, operations);
    }
    operations.add(new Operation.Builtin(builtin, List.of(arguments)));
    return true;
  }

  private static boolean isResult(Inline builtin, int argument) {
    return switch (builtin) {
      case IS, COMPARE -> argument == 0;
      case ARG -> argument == 2;
      case FUNCTOR -> argument > 0;
      default -> false;
    };
  }

  private static boolean unify(Term left, Term right, Knowledge known, List<Operation> operations) {
    // No slot may become an alias of one that occurs only once, since a match does not set that.
    if (known.isFree(left) && !(right instanceof Slot slot && !slot.isRepeated())) {
      return assign((Slot) left, right, known);
    }
    if (known.isFree(right)) {
      return assign((Slot) right, left, known);
    }
    boolean leftIsValue =
        known.isComplete(left) && (left instanceof Slot || !known.isComplete(right));
    Term value = leftIsValue ? left : right;
    Term pattern = leftIsValue ? right : left;
    if (!known.isComplete(value) || !known.isPattern(pattern)) {
      return false;
    }
    known.settle(value, operations);
    known.settle(pattern, operations);
    operations.add(new Operation.Match(value, pattern));
    return true;
  }

  private static boolean assign(Slot free, Term value, Knowledge known) {
    for (Slot slot : known.freeSlots(value)) {
      if (slot.index == free.index) {
        return false;
      }
    }
    known.defer(free, value);
    return true;
  }
}
