package dev.hornbeam.engine.step;

import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An arithmetic expression of a clause, evaluated on unboxed integers without building it. Whatever
 * else its value may be, an error included, comes out as {@link IntegerRoutines#UNKNOWN}.
 */
@SuppressWarnings("NullAway") // An operation has the operands that its arity needs.
final class IntegerExpression {
  private static final int MAX_DEPTH = 30;
  private static final Map<Functor, Operation> OPERATIONS = index();

  private final Operation operation;

  /** A constant's value, or a variable's place. */
  private final long datum;

  private final @Nullable IntegerExpression left;
  private final @Nullable IntegerExpression right;

  private IntegerExpression(
      Operation operation,
      long datum,
      @Nullable IntegerExpression left,
      @Nullable IntegerExpression right) {
    this.operation = operation;
    this.datum = datum;
    this.left = left;
    this.right = right;
  }

  /** The expression for a stored term, or null if that has other parts than this class knows. */
  static @Nullable IntegerExpression of(Term stored, OperandDecoder decoder) {
    return of(stored, decoder, MAX_DEPTH);
  }

  private static @Nullable IntegerExpression of(Term stored, OperandDecoder decoder, int depth) {
    if (stored instanceof Int constant) {
      return new IntegerExpression(Operation.CONSTANT, constant.value, null, null);
    }
    if (stored instanceof Skeleton.Slot slot) {
      return decoder.isNew(slot)
          ? null
          : new IntegerExpression(Operation.VARIABLE, decoder.placeOf(slot), null, null);
    }
    Functor function = Skeleton.functorOf(stored);
    Operation operation = OPERATIONS.get(function);
    // A ground part may be heavily shared, so it is followed less far.
    int rest = stored instanceof Compound ? Math.min(depth - 1, 6) : depth - 1;
    if (operation == null || rest < 0) {
      return null;
    }
    IntegerExpression left = of(Skeleton.argumentOf(stored, 0), decoder, rest);
    IntegerExpression right =
        function.arity == 1 ? left : of(Skeleton.argumentOf(stored, 1), decoder, rest);
    return left == null || right == null ? null : new IntegerExpression(operation, 0, left, right);
  }

  long value(Term[] environment) {
    if (operation == Operation.VARIABLE) {
      return IntegerRoutines.of(environment[(int) datum].deref());
    }
    return operation == Operation.CONSTANT ? datum : compute(environment);
  }

  private long compute(Term[] environment) {
    long x = left.value(environment);
    long y = left == right ? x : right.value(environment);
    return switch (operation) {
      case ADD -> IntegerRoutines.add(x, y);
      case SUBTRACT -> IntegerRoutines.subtract(x, y);
      case MULTIPLY -> IntegerRoutines.multiply(x, y);
      case QUOTIENT -> IntegerRoutines.quotient(x, y);
      case REMAINDER -> IntegerRoutines.remainder(x, y);
      case FLOORED_QUOTIENT -> IntegerRoutines.flooredQuotient(x, y);
      case MODULO -> IntegerRoutines.modulo(x, y);
      case MIN -> IntegerRoutines.min(x, y);
      case MAX -> IntegerRoutines.max(x, y);
      case AND -> IntegerRoutines.and(x, y);
      case OR -> IntegerRoutines.or(x, y);
      case XOR -> IntegerRoutines.xor(x, y);
      case SHIFT_LEFT -> IntegerRoutines.shiftLeft(x, y);
      case SHIFT_RIGHT -> IntegerRoutines.shiftRight(x, y);
      case POWER -> IntegerRoutines.power(x, y);
      case NEGATE -> IntegerRoutines.negate(x);
      case ABS -> IntegerRoutines.abs(x);
      case SIGN -> IntegerRoutines.sign(x);
      default -> IntegerRoutines.UNKNOWN;
    };
  }

  private static Map<Functor, Operation> index() {
    Map<Functor, Operation> all = new HashMap<>();
    for (Operation operation : Operation.values()) {
      if (operation.arity > 0) {
        all.put(Functor.of(operation.symbol, operation.arity), operation);
      }
    }
    return all;
  }

  private enum Operation {
    VARIABLE("", 0),
    CONSTANT("", 0),
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    QUOTIENT("//", 2),
    REMAINDER("rem", 2),
    FLOORED_QUOTIENT("div", 2),
    MODULO("mod", 2),
    MIN("min", 2),
    MAX("max", 2),
    AND("/\\", 2),
    OR("\\/", 2),
    XOR("xor", 2),
    SHIFT_LEFT("<<", 2),
    SHIFT_RIGHT(">>", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    ABS("abs", 1),
    SIGN("sign", 1);

    final String symbol;
    final int arity;

    Operation(String symbol, int arity) {
      this.symbol = symbol;
      this.arity = arity;
    }
  }
}
