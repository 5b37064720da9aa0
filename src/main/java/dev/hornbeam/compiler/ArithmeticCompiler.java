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

import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.step.FloatRoutines;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.step.IntegerRoutines;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.BitSet;
import org.objectweb.asm.Label;

/**
 * Emits {@code is/2} and the comparisons. Up to three ways are tried in turn: unboxed integers,
 * unboxed floats, and a call of the builtin, which has every other case and raises every error. The
 * JVM compiles only the ways that a program takes.
 */
final class ArithmeticCompiler {
  private static final int MAX_NODES = 100;

  private final Assembler code;
  private final TermCompiler terms;

  ArithmeticCompiler(Assembler code, TermCompiler terms) {
    this.code = code;
    this.terms = terms;
  }

  /** Whether an expression has a way that is not a call of the builtin. */
  static boolean isUnboxed(Term expression) {
    return nodesLeft(expression, MAX_NODES) >= 0 && ExpressionCompiler.kinds(expression) != 0;
  }

  /** Compiles {@code is/2}, given the local with the depth. */
  void evaluate(Goal.Call goal, int depth, Path path) {
    Term expression = goal.arguments[1];
    int result = code.newLocal();
    Label done = evaluateUnboxed(expression, result, path);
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
    terms.matchNumber(goal.arguments[0], result, path);
  }

  /**
   * Emits the unboxed ways to evaluate into a local, and falls through if none applies. Returns the
   * label that they go on at.
   */
  Label evaluateUnboxed(Term expression, int result, Path path) {
    dereferenceOperands(path, expression);
    int kinds = isUnboxed(expression) ? ExpressionCompiler.kinds(expression) : 0;
    Label done = new Label();
    if ((kinds & ExpressionCompiler.INTEGER) != 0) {
      Label otherwise = requireIntegers(path, expression);
      code.local(LLOAD, checkedInteger(expression, path, otherwise));
      code.invoke(TermRoutines.class, "integer");
      code.store(result);
      code.jump(done);
      code.place(otherwise);
    }
    if ((kinds & ExpressionCompiler.FLOAT) != 0 && !isLeaf(expression)) {
      new ExpressionCompiler(code, path).pushFloat(expression);
      ExpressionCompiler.checkFlags(code);
      code.invoke(FloatRoutines.class, "result");
      code.store(result);
      code.load(result);
      code.jump(IFNONNULL, done);
    }
    return done;
  }

  /** Compiles a comparison, given the local with the depth. */
  void compare(Goal.Call goal, Inline comparison, int depth, Path path) {
    Label done = compareUnboxed(goal.arguments[0], goal.arguments[1], comparison, path);
    terms.call(goal.link, goal.arguments, depth, path);
    code.jump(IFEQ, path.failed());
    code.place(done);
  }

  /** As {@link #evaluateUnboxed}, for a comparison. */
  Label compareUnboxed(Term left, Term right, Inline comparison, Path path) {
    dereferenceOperands(path, left, right);
    boolean small = nodesLeft(right, nodesLeft(left, MAX_NODES)) >= 0;
    Label done = new Label();
    int kinds = small ? ExpressionCompiler.kinds(left) & ExpressionCompiler.kinds(right) : 0;
    if ((kinds & ExpressionCompiler.INTEGER) != 0) {
      Label otherwise = requireIntegers(path, left, right);
      int x = checkedInteger(left, path, otherwise);
      int y = checkedInteger(right, path, otherwise);
      code.local(LLOAD, x);
      code.local(LLOAD, y);
      code.op(LCMP);
      code.jump(opposite(comparison), path.failed());
      code.jump(done);
      code.place(otherwise);
    }
    if (small && ExpressionCompiler.areFloating(left, right)) {
      Label otherwise = new Label();
      int order = code.newLocal();
      new ExpressionCompiler(code, path).pushFloats(left, right);
      ExpressionCompiler.checkFlags(code);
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
    return done;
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

  /** The operands count as bound from here on, since an unbound one ends in an error. */
  private void dereferenceOperands(Path path, Term... expressions) {
    BitSet slots = new BitSet();
    for (Term expression : expressions) {
      Skeleton.addSlots(expression, slots);
    }
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      terms.slotValue(slot, path);
      path.markBound(slot);
    }
  }

  private Label requireIntegers(Path path, Term... expressions) {
    BitSet slots = new BitSet();
    for (Term expression : expressions) {
      ExpressionCompiler.addIntegerSlots(expression, slots);
    }
    Label otherwise = new Label();
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      code.require(path.place(slot), Int.class, otherwise);
    }
    return otherwise;
  }

  /** Evaluates into a new long local. */
  private int checkedInteger(Term expression, Path path, Label unknown) {
    int local = code.newLongLocal();
    new ExpressionCompiler(code, path).pushInteger(expression, true);
    code.local(LSTORE, local);
    if (!isLeaf(expression)) {
      code.local(LLOAD, local);
      code.pushLong(IntegerRoutines.UNKNOWN);
      code.op(LCMP);
      code.jump(IFEQ, unknown);
    }
    return local;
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
}
