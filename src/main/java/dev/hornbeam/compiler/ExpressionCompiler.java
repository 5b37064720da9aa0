package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.POP2;

import dev.hornbeam.engine.step.FloatRoutines;
import dev.hornbeam.engine.step.IntegerRoutines;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;

/**
 * Emits an expression on unboxed integers, or on unboxed floats. Either has a value that stands for
 * any other outcome, so nothing jumps out of an expression, and one kind can be part of the other.
 */
final class ExpressionCompiler {
  /** A bit of {@link #kinds}: there is code for when the value is an integer. */
  static final int INTEGER = 1;

  /** There is code for when it is a float. */
  static final int FLOAT = 2;

  /** It is never an integer, so what it is combined with can be converted. */
  private static final int ONLY_FLOAT = 4;

  private static final Functor POWER = Functor.of("**", 2);
  private static final Map<Atom, Double> CONSTANTS =
      Map.of(Atom.of("pi"), Math.PI, Atom.of("e"), Math.E);

  /** The functions that {@link IntegerRoutines} has. */
  private static final Map<Functor, String> ON_INTEGERS =
      Map.ofEntries(
          routine("+", 2, "add"),
          routine("-", 2, "subtract"),
          routine("*", 2, "multiply"),
          routine("//", 2, "quotient"),
          routine("rem", 2, "remainder"),
          routine("div", 2, "flooredQuotient"),
          routine("mod", 2, "modulo"),
          routine("min", 2, "min"),
          routine("max", 2, "max"),
          routine("/\\", 2, "and"),
          routine("\\/", 2, "or"),
          routine("xor", 2, "xor"),
          routine("<<", 2, "shiftLeft"),
          routine(">>", 2, "shiftRight"),
          routine("/", 2, "exactQuotient"),
          routine("^", 2, "power"),
          routine("**", 2, "integerPower"),
          routine("gcd", 2, "gcd"),
          routine("msb", 1, "mostSignificantBit"),
          routine("-", 1, "negate"),
          routine("abs", 1, "abs"),
          routine("sign", 1, "sign"),
          routine("\\", 1, "complement"));

  /** The functions of {@link FloatRoutines} that give a float if an operand is one. */
  private static final Map<Functor, String> ON_FLOATS =
      Map.ofEntries(
          routine("+", 2, "add"),
          routine("-", 2, "subtract"),
          routine("*", 2, "multiply"),
          routine("/", 2, "divide"),
          routine("^", 2, "power"),
          routine("**", 2, "power"),
          routine("-", 1, "negate"),
          routine("abs", 1, "abs"));

  /** Those that give a float for any number. */
  private static final Map<Functor, String> TO_FLOATS =
      Map.ofEntries(
          routine("float", 1, "finite"),
          routine("sqrt", 1, "sqrt"),
          routine("sin", 1, "sin"),
          routine("cos", 1, "cos"),
          routine("atan", 1, "atan"),
          routine("exp", 1, "exp"),
          routine("log", 1, "log"));

  /** Those that give an integer for a float. */
  private static final Map<Functor, String> ROUNDINGS =
      Map.ofEntries(
          routine("truncate", 1, "truncate"),
          routine("floor", 1, "floor"),
          routine("ceiling", 1, "ceiling"),
          routine("round", 1, "round"),
          routine("integer", 1, "round"));

  private final Assembler code;
  private final Path path;

  /** For a point at which the slots of the expression are dereferenced. */
  ExpressionCompiler(Assembler code, Path path) {
    this.code = code;
    this.path = path;
  }

  private static Map.Entry<Functor, String> routine(String name, int arity, String method) {
    return Map.entry(Functor.of(name, arity), method);
  }

  /** Which kinds of code an expression has, as bits. */
  static int kinds(Term expression) {
    Functor function = Skeleton.functorOf(expression);
    if (function == null) {
      if (expression instanceof Real || CONSTANTS.containsKey(expression)) {
        return FLOAT | ONLY_FLOAT;
      }
      return expression instanceof Slot ? INTEGER | FLOAT : expression instanceof Int ? INTEGER : 0;
    }
    if (function.arity == 0) {
      return 0;
    }
    Term first = Skeleton.argumentOf(expression, 0);
    Term last = Skeleton.argumentOf(expression, function.arity - 1);
    int left = kinds(first);
    int right = function.arity == 1 ? left : kinds(last);
    if (TO_FLOATS.containsKey(function)) {
      return left == 0 ? 0 : FLOAT | ONLY_FLOAT;
    }
    if (ROUNDINGS.containsKey(function)) {
      return (left & FLOAT) == 0 ? 0 : INTEGER;
    }
    int kinds = ON_INTEGERS.containsKey(function) ? left & right & INTEGER : 0;
    if (ON_FLOATS.containsKey(function) && areFloating(first, left, last, right)) {
      // A power of a float can be the integer 0 or 1, but its code has no value then.
      kinds |= FLOAT | ((left | right) & ONLY_FLOAT);
    }
    return function == Functor.SLASH && kinds == INTEGER ? INTEGER | FLOAT : kinds;
  }

  /** Whether there is code for two operands of which one at least is a float. */
  static boolean areFloating(Term left, Term right) {
    return areFloating(left, kinds(left), right, kinds(right));
  }

  private static boolean areFloating(Term left, int leftKinds, Term right, int rightKinds) {
    if (((leftKinds | rightKinds) & ONLY_FLOAT) != 0) {
      return leftKinds != 0 && rightKinds != 0;
    }
    return left instanceof Int
        ? (rightKinds & FLOAT) != 0
        : (leftKinds & FLOAT) != 0 && (right instanceof Int || (rightKinds & FLOAT) != 0);
  }

  /** Adds the slots that must hold integers for the value to be one. */
  static void addIntegerSlots(Term expression, BitSet slots) {
    Functor function = Skeleton.functorOf(expression);
    if (function == null) {
      Skeleton.addSlots(expression, slots);
    } else if (!ROUNDINGS.containsKey(function)) {
      for (int i = 0; i < function.arity; i++) {
        addIntegerSlots(Skeleton.argumentOf(expression, i), slots);
      }
    }
  }

  /**
   * Pushes the value of an expression, or {@link IntegerRoutines#UNKNOWN}.
   *
   * @param checked whether its {@linkplain #addIntegerSlots slots} are known to hold integers
   */
  void pushInteger(Term expression, boolean checked) {
    if (expression instanceof Slot slot && checked) {
      code.fieldOf(path.place(slot.index), Int.class, "value", long.class);
    } else if (expression instanceof Slot slot) {
      code.load(path.place(slot.index));
      code.invoke(IntegerRoutines.class, "of");
    } else if (expression instanceof Int constant) {
      code.pushLong(constant.value);
    } else {
      Functor function = Objects.requireNonNull(Skeleton.functorOf(expression));
      String rounding = ROUNDINGS.get(function);
      if (rounding != null) {
        pushFloat(Skeleton.argumentOf(expression, 0));
        checkFlags(code);
        code.invoke(FloatRoutines.class, rounding);
        return;
      }
      for (int i = 0; i < function.arity; i++) {
        pushInteger(Skeleton.argumentOf(expression, i), checked);
      }
      if (function == Functor.SLASH || function == POWER) {
        code.machine();
      }
      code.invoke(IntegerRoutines.class, Objects.requireNonNull(ON_INTEGERS.get(function)));
    }
  }

  /** Pushes the value of an expression, which is finite only if it really is a float. */
  void pushFloat(Term expression) {
    Functor function = Skeleton.functorOf(expression);
    if (expression instanceof Slot slot) {
      code.load(path.place(slot.index));
      code.invoke(FloatRoutines.class, "ofFloat");
    } else if (expression instanceof Real constant) {
      code.pushDouble(constant.value);
    } else if (function == null) {
      code.pushDouble(Objects.requireNonNull(CONSTANTS.get(expression)));
    } else if (function.arity == 2) {
      pushOperation(
          function, Skeleton.argumentOf(expression, 0), Skeleton.argumentOf(expression, 1));
    } else if (TO_FLOATS.containsKey(function)) {
      pushConverted(Skeleton.argumentOf(expression, 0));
      code.invoke(FloatRoutines.class, Objects.requireNonNull(TO_FLOATS.get(function)));
    } else {
      pushFloat(Skeleton.argumentOf(expression, 0));
      code.invoke(FloatRoutines.class, Objects.requireNonNull(ON_FLOATS.get(function)));
    }
  }

  /** Makes the float on the stack NaN, unless the flags let it be used. */
  static void checkFlags(Assembler code) {
    code.machine();
    code.invoke(FloatRoutines.class, "ifPlain");
  }

  private void pushOperation(Functor function, Term left, Term right) {
    if (areFloating(left, right)) {
      pushFloats(left, right);
      code.invoke(FloatRoutines.class, Objects.requireNonNull(ON_FLOATS.get(function)));
    } else {
      code.pushDouble(Double.NaN);
    }
    if (function == Functor.SLASH && (kinds(left) & kinds(right) & INTEGER) != 0) {
      orFromIntegers("ratio", left, right);
    }
  }

  /** Pushes two operands that {@linkplain #areFloating are floating}. One may be an integer. */
  void pushFloats(Term left, Term right) {
    if (left instanceof Slot x && right instanceof Slot y) {
      code.load(path.place(x.index));
      code.load(path.place(y.index));
      code.invoke(FloatRoutines.class, "beside");
      pushConverted(right);
    } else if ((kinds(right) & ONLY_FLOAT) != 0
        || (Skeleton.functorOf(left) == null
            && (kinds(left) & ONLY_FLOAT) == 0
            && !(right instanceof Int))) {
      pushConverted(left);
      pushFloat(right);
    } else {
      pushFloat(left);
      pushConverted(right);
    }
  }

  /** Pushes the value of an expression as a float, also if it is an integer. */
  private void pushConverted(Term expression) {
    int kinds = kinds(expression);
    if (expression instanceof Slot slot) {
      code.load(path.place(slot.index));
      code.invoke(FloatRoutines.class, "ofNumber");
    } else if (expression instanceof Int constant) {
      code.pushDouble((double) constant.value);
    } else {
      if ((kinds & FLOAT) != 0) {
        pushFloat(expression);
      } else {
        code.pushDouble(Double.NaN);
      }
      if ((kinds & INTEGER) != 0) {
        orFromIntegers("ofInteger", expression);
      }
    }
  }

  /** Replaces a NaN on the stack with what a routine makes of an integer, or of a quotient. */
  private void orFromIntegers(String routine, Term... operands) {
    // The operands are emitted twice, so nesting could multiply the code without end.
    if (code.size() > Assembler.MAX_BYTES) {
      throw new TooLarge();
    }
    Label done = new Label();
    code.op(DUP2);
    code.op(DUP2);
    code.op(DCMPL);
    code.jump(IFEQ, done);
    code.op(POP2);
    for (Term operand : operands) {
      pushInteger(operand, false);
    }
    if (operands.length == 2) {
      code.machine();
    }
    code.invoke(FloatRoutines.class, routine);
    code.place(done);
  }
}
