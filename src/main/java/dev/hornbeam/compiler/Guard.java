package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * The test with which a body starts, if the arguments of a call can settle it before the head is
 * matched. So clauses that tests tell apart leave no choice point, and a head is not built only to
 * be undone.
 */
final class Guard {
  private final Inline test;
  private final Operand[] operands;

  private Guard(Inline test, Operand[] operands) {
    this.test = test;
    this.operands = operands;
  }

  /** The guard of a clause, or null if it has none. */
  static @Nullable Guard of(Body body) {
    if (!(body.first instanceof Goal.Call call)) {
      return null;
    }
    Inline test = Inline.of(call.link.functor);
    if (test == null || !test.isTest() || test.kind == Inline.Kind.CALLED_TEST) {
      return null;
    }
    Operand[] operands = new Operand[call.arguments.length];
    for (int i = 0; i < operands.length; i++) {
      Operand operand = find(call.arguments[i], body.clause);
      if (operand == null) {
        return null;
      }
      operands[i] = operand;
    }
    return new Guard(test, operands);
  }

  /** Whether the test looks inside an argument. */
  boolean readsParts() {
    for (Operand operand : operands) {
      if (operand.parent != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Emits the test, which falls through if it must succeed, and jumps one way if it must fail and
   * another if that depends on what the head binds.
   */
  void emit(Assembler code, Label refuted, Label unknown) {
    int left = value(code, operands[0], unknown);
    if (test.kind == Inline.Kind.TYPE) {
      code.load(left);
      code.type(INSTANCEOF, Var.class);
      code.jump(IFNE, unknown);
      BuiltinCompiler.requireType(code, test, left, refuted);
      return;
    }
    int right = value(code, operands[1], unknown);
    if (test.kind == Inline.Kind.COMPARISON) {
      code.require(left, Int.class, unknown);
      code.require(right, Int.class, unknown);
      code.fieldOf(left, Int.class, "value", long.class);
      code.fieldOf(right, Int.class, "value", long.class);
      code.op(LCMP);
      code.jump(ArithmeticCompiler.opposite(test), refuted);
      return;
    }
    code.load(left);
    code.load(right);
    code.invoke(TermRoutines.class, "isIdentitySettled");
    code.jump(IFEQ, unknown);
    code.load(left);
    code.load(right);
    code.invoke(StandardOrder.class, "identical");
    code.jump(test == Inline.IDENTICAL ? IFEQ : IFNE, refuted);
  }

  /** A local with the dereferenced value of an operand. */
  private static int value(Assembler code, Operand operand, Label unknown) {
    if (operand.constant != null) {
      code.constant(operand.constant);
      return code.storeNew();
    }
    int argument = PredicateCompiler.ARGUMENTS + operand.argument;
    code.dereference(argument);
    if (operand.parent == null) {
      return argument;
    }
    code.requireFunctor(argument, operand.parent, unknown, unknown);
    code.argument(argument, operand.parent, operand.part);
    code.dereference();
    return code.storeNew();
  }

  /** Where an operand of a test is to be had before the head is matched, or null. */
  private static @Nullable Operand find(Term stored, Clause clause) {
    if (!(stored instanceof Slot)) {
      boolean atomic = !(stored instanceof Skeleton) && stored.isAtomic();
      return atomic ? new Operand(stored, 0, null, 0) : null;
    }
    Operand inside = null;
    for (int i = clause.owner().functor().arity - 1; i >= 0; i--) {
      Term argument = clause.headArgument(i);
      if (argument == stored) {
        return new Operand(null, i, null, 0);
      }
      Functor parent = Skeleton.functorOf(argument);
      for (int part = 0; parent != null && part < parent.arity; part++) {
        if (Skeleton.argumentOf(argument, part) == stored) {
          inside = new Operand(null, i, parent, part);
        }
      }
    }
    return inside;
  }

  /** A constant, an argument of the call, or a part of an argument that has a given functor. */
  private record Operand(
      @Nullable Term constant, int argument, @Nullable Functor parent, int part) {}
}
