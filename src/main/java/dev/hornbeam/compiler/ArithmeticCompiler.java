package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.hornbeam.engine.Goal;
import dev.hornbeam.engine.Skeleton;
import dev.hornbeam.engine.Skeleton.Slot;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;

/**
 * Emits {@code is/2} and the comparisons. Up to three ways are tried in turn: unboxed integers,
 * unboxed floats, and a call of the builtin, which has every other case and raises every error. The
 * JVM compiles only the ways that a program takes.
 */
final class ArithmeticCompiler {
  private static final int MAX_NODES = 100;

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

  private final Assembler code;
  private final TermCompiler terms;
  private final int depth;

  ArithmeticCompiler(Assembler code, TermCompiler terms, int depth) {
    this.code = code;
    this.terms = terms;
    this.depth = depth;
  }

  private static Map.Entry<Functor, String> routine(String name, int arity, String method) {
    return Map.entry(Functor.of(name, arity), method);
  }

  /** Compiles {@code is/2}. */
  void evaluate(Goal.Call goal, Path path) {
    Term expression = goal.arguments[1];
    BitSet operands = dereferenceOperands(path, expression);
    boolean small = nodesLeft(expression, MAX_NODES) >= 0;
    int result = code.newLocal();
    Label done = new Label();
    if (small && isIntegral(expression)) {
      Label otherwise = requireIntegers(operands, path);
      code.local(LLOAD, checkedInteger(expression, path, otherwise));
      code.invoke(TermRoutines.class, "integer");
      code.store(result);
      code.jump(done);
      code.place(otherwise);
    }
    if (small && !isLeaf(expression) && isFloating(expression)) {
      pushFloat(expression, path);
      code.invoke(FloatRoutines.class, "result");
      code.store(result);
      code.load(result);
      code.jump(IFNONNULL, done);
    }
    code.procedure(goal.link);
    code.newVariable();
    code.op(DUP);
    code.store(result);
    terms.build(expression, path);
    code.deeper(depth);
    code.call(2);
    code.op(POP);
    code.load(result);
    code.dereference();
    code.store(result);
    code.place(done);
    markBound(operands, path);
    terms.matchNumber(goal.arguments[0], result, path);
  }

  /** Compiles a comparison. */
  void compare(Goal.Call goal, Inline comparison, Path path) {
    Term left = goal.arguments[0];
    Term right = goal.arguments[1];
    BitSet operands = dereferenceOperands(path, left, right);
    boolean small = nodesLeft(right, nodesLeft(left, MAX_NODES)) >= 0;
    Label done = new Label();
    if (small && isIntegral(left) && isIntegral(right)) {
      Label otherwise = requireIntegers(operands, path);
      int x = checkedInteger(left, path, otherwise);
      int y = checkedInteger(right, path, otherwise);
      code.local(LLOAD, x);
      code.local(LLOAD, y);
      code.op(LCMP);
      code.jump(opposite(comparison), path.failed());
      code.jump(done);
      code.place(otherwise);
    }
    if (small && areFloating(left, right)) {
      Label otherwise = new Label();
      int order = code.newLocal();
      pushFloats(left, right, path);
      code.invoke(FloatRoutines.class, "order");
      code.op(DUP);
      code.local(ISTORE, order);
      code.jump(IFEQ, otherwise);
      code.local(ILOAD, order);
      code.push(comparison.orders());
      code.op(IAND);
      code.jump(IFEQ, path.failed());
      code.jump(done);
      code.place(otherwise);
    }
    terms.call(goal.link, goal.arguments, depth, path);
    code.jump(IFEQ, path.failed());
    code.place(done);
    markBound(operands, path);
  }

  /** The jump to take after {@code LCMP} if a comparison fails. */
  static int opposite(Inline comparison) {
    return switch (comparison) {
      case EQUAL -> IFNE;
      case UNEQUAL -> IFEQ;
      case LESS -> IFGE;
      case GREATER -> IFLE;
      case AT_MOST -> IFGT;
      default -> IFLT;
    };
  }

  private BitSet dereferenceOperands(Path path, Term... expressions) {
    BitSet slots = new BitSet();
    for (Term expression : expressions) {
      Skeleton.addSlots(expression, slots);
    }
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      terms.slotValue(slot, path);
    }
    return slots;
  }

  /** An unbound operand would have raised an error. */
  private static void markBound(BitSet slots, Path path) {
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      path.markBound(slot);
    }
  }

  private Label requireIntegers(BitSet slots, Path path) {
    Label otherwise = new Label();
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      code.require(path.place(slot), Int.class, otherwise);
    }
    return otherwise;
  }

  /** Evaluates into a new long local. */
  private int checkedInteger(Term expression, Path path, Label unknown) {
    int local = code.newLongLocal();
    pushInteger(expression, path);
    code.local(LSTORE, local);
    if (!isLeaf(expression)) {
      code.local(LLOAD, local);
      code.pushLong(IntegerRoutines.UNKNOWN);
      code.op(LCMP);
      code.jump(IFEQ, unknown);
    }
    return local;
  }

  private void pushInteger(Term expression, Path path) {
    if (expression instanceof Slot slot) {
      code.fieldOf(path.place(slot.index), Int.class, "value", long.class);
    } else if (expression instanceof Int constant) {
      code.pushLong(constant.value);
    } else {
      Functor function = Objects.requireNonNull(Skeleton.functorOf(expression));
      for (int i = 0; i < function.arity; i++) {
        pushInteger(Skeleton.argumentOf(expression, i), path);
      }
      code.invoke(IntegerRoutines.class, Objects.requireNonNull(ON_INTEGERS.get(function)));
    }
  }

  /** Pushes the value of an expression, which is finite only if it really is a float. */
  private void pushFloat(Term expression, Path path) {
    if (expression instanceof Slot slot) {
      code.load(path.place(slot.index));
      code.invoke(FloatRoutines.class, "ofFloat");
    } else if (expression instanceof Real constant) {
      code.pushDouble(constant.value);
    } else {
      Functor function = Objects.requireNonNull(Skeleton.functorOf(expression));
      Term first = Skeleton.argumentOf(expression, 0);
      String converting = TO_FLOATS.get(function);
      if (converting != null) {
        pushConverted(first, path);
      } else if (function.arity == 1) {
        pushFloat(first, path);
      } else {
        pushFloats(first, Skeleton.argumentOf(expression, 1), path);
      }
      String routine = converting != null ? converting : ON_FLOATS.get(function);
      code.invoke(FloatRoutines.class, Objects.requireNonNull(routine));
    }
  }

  /** Pushes two operands, of which one may be an integer. */
  private void pushFloats(Term left, Term right, Path path) {
    if (left instanceof Slot x && right instanceof Slot y) {
      code.load(path.place(x.index));
      code.load(path.place(y.index));
      code.invoke(FloatRoutines.class, "beside");
    } else if (right instanceof Int) {
      pushFloat(left, path);
    } else {
      pushConverted(left, path);
    }
    if (left instanceof Int) {
      pushFloat(right, path);
    } else {
      pushConverted(right, path);
    }
  }

  private void pushConverted(Term expression, Path path) {
    if (expression instanceof Slot slot) {
      code.load(path.place(slot.index));
      code.invoke(FloatRoutines.class, "ofNumber");
    } else if (expression instanceof Int constant) {
      code.pushDouble((double) constant.value);
    } else {
      pushFloat(expression, path);
    }
  }

  private static boolean isLeaf(Term expression) {
    return Skeleton.functorOf(expression) == null;
  }

  /** What is left of a budget after one for each part of an expression; negative if too little. */
  private static int nodesLeft(Term expression, int budget) {
    Functor function = Skeleton.functorOf(expression);
    int left = budget - 1;
    for (int i = 0; function != null && i < function.arity && left >= 0; i++) {
      left = nodesLeft(Skeleton.argumentOf(expression, i), left);
    }
    return left;
  }

  private static boolean isIntegral(Term expression) {
    Functor function = Skeleton.functorOf(expression);
    if (function == null) {
      return expression instanceof Slot || expression instanceof Int;
    }
    return ON_INTEGERS.containsKey(function)
        && isIntegral(Skeleton.argumentOf(expression, 0))
        && (function.arity == 1 || isIntegral(Skeleton.argumentOf(expression, 1)));
  }

  private static boolean isFloating(Term expression) {
    Functor function = Skeleton.functorOf(expression);
    if (function == null) {
      return expression instanceof Slot || expression instanceof Real;
    }
    Term first = Skeleton.argumentOf(expression, 0);
    if (TO_FLOATS.containsKey(function)) {
      return first instanceof Int || isFloating(first);
    }
    return ON_FLOATS.containsKey(function)
        && (function.arity == 1
            ? isFloating(first)
            : areFloating(first, Skeleton.argumentOf(expression, 1)));
  }

  private static boolean areFloating(Term left, Term right) {
    return left instanceof Int
        ? isFloating(right)
        : isFloating(left) && (right instanceof Int || isFloating(right));
  }
}
