package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.hornbeam.engine.step.Guard;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import org.objectweb.asm.Label;

/** Emits a {@link Guard}, on the arguments of a call. */
final class GuardCompiler {
  private GuardCompiler() {}

  /**
   * Emits the test, which falls through if it must succeed, and jumps one way if it must fail and
   * another if that depends on what the head binds.
   */
  static void emit(Assembler code, Guard guard, int[] arguments, Label refuted, Label unknown) {
    Inline test = guard.test;
    int left = value(code, guard.left, arguments, unknown);
    if (test.kind == Inline.Kind.TYPE) {
      code.load(left);
      code.type(INSTANCEOF, Var.class);
      code.jump(IFNE, unknown);
      BuiltinCompiler.requireType(code, test, left, refuted);
      return;
    }
    int right = value(code, guard.right, arguments, unknown);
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
  private static int value(Assembler code, Guard.Source operand, int[] arguments, Label unknown) {
    Term constant = operand.constant();
    Functor parent = operand.parent();
    if (constant != null) {
      code.constant(constant);
      return code.storeNew();
    }
    int argument = arguments[operand.argument()];
    code.dereference(argument);
    if (parent == null) {
      return argument;
    }
    code.requireFunctor(argument, parent, unknown, unknown);
    code.argument(argument, parent, operand.part());
    code.dereference();
    return code.storeNew();
  }
}
