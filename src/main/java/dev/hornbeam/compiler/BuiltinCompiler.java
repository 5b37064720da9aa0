package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;

import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import org.objectweb.asm.Label;

/** Emits the {@linkplain Inline inlined} builtins. */
final class BuiltinCompiler {
  private final Assembler code;
  private final TermCompiler terms;
  private final ArithmeticCompiler arithmetic;
  private final int depth;

  BuiltinCompiler(Assembler code, TermCompiler terms, int depth) {
    this.code = code;
    this.terms = terms;
    this.arithmetic = new ArithmeticCompiler(code, terms);
    this.depth = depth;
  }

  /** Jumps unless the dereferenced term in a local passes a type test. */
  static void requireType(Assembler code, Inline test, int term, Label otherwise) {
    code.load(term);
    switch (test) {
      case VAR, NONVAR -> code.type(INSTANCEOF, Var.class);
      case ATOM -> code.type(INSTANCEOF, Atom.class);
      case NUMBER -> code.type(INSTANCEOF, Num.class);
      case FLOAT -> code.type(INSTANCEOF, Real.class);
      case COMPOUND -> code.type(INSTANCEOF, Compound.class);
      case INTEGER -> code.invoke(TermRoutines.class, "isInteger");
      case ATOMIC -> code.invoke(Term.class, "isAtomic");
      case CALLABLE -> code.invoke(Term.class, "isCallable");
      default -> throw new IllegalArgumentException(test + " is not a type test");
    }
    code.jump(test == Inline.NONVAR ? IFNE : IFEQ, otherwise);
  }

  /** Emits a builtin that goes on or fails, and has no other outcome. */
  void deterministic(Goal.Call goal, Inline builtin, Path path) {
    Term[] arguments = goal.arguments;
    if (builtin == Inline.UNIFY) {
      terms.unify(arguments[0], arguments[1], path);
    } else if (builtin == Inline.IS) {
      arithmetic.evaluate(goal, depth, path);
    } else if (builtin.kind == Inline.Kind.COMPARISON) {
      arithmetic.compare(goal, builtin, depth, path);
    } else if (builtin.kind == Inline.Kind.IDENTITY) {
      identity(builtin, arguments[0], arguments[1], path);
    } else if (builtin.kind == Inline.Kind.TYPE) {
      requireType(code, builtin, terms.value(arguments[0], path), path.failed());
      if (builtin != Inline.VAR && arguments[0] instanceof Slot slot) {
        path.markBound(slot.index);
      }
    } else {
      terms.call(goal.link, arguments, depth, path);
      code.jump(IFEQ, path.failed());
    }
  }

  private void identity(Inline test, Term left, Term right, Path path) {
    int x = terms.value(left, path);
    int y = terms.value(right, path);
    code.load(x);
    code.load(y);
    if (test == Inline.NOT_UNIFIABLE) {
      code.machine();
      code.invoke(TermRoutines.class, "unifiable");
      code.jump(IFNE, path.failed());
    } else if (left instanceof Atom || right instanceof Atom) {
      code.jump(test == Inline.IDENTICAL ? IF_ACMPNE : IF_ACMPEQ, path.failed());
    } else {
      code.invoke(StandardOrder.class, "identical");
      code.jump(test == Inline.IDENTICAL ? IFEQ : IFNE, path.failed());
    }
  }

  /** Emits a builtin's common mode, and a call for the others. Either pushes a status. */
  void shortcut(Goal.Call goal, Inline builtin, Path path) {
    Term[] arguments = goal.arguments;
    if (builtin == Inline.COMPARE && !isFresh(arguments[0], path)) {
      // An order that is given must be checked.
      terms.call(goal.link, arguments, depth, path);
      return;
    }
    int first = terms.value(arguments[builtin == Inline.COMPARE ? 1 : 0], path);
    if (builtin == Inline.FUNCTOR) {
      code.load(first);
      code.invoke(TermRoutines.class, "name");
    } else {
      int second = terms.value(arguments[builtin == Inline.COMPARE ? 2 : 1], path);
      code.load(first);
      code.load(second);
      code.invoke(TermRoutines.class, builtin == Inline.ARG ? "argument" : "order");
    }
    int result = code.storeNew();
    Path general = path.copy();
    Label otherwise = new Label();
    Label done = new Label();
    code.load(result);
    code.jump(IFNULL, otherwise);
    code.load(result);
    if (builtin == Inline.FUNCTOR) {
      terms.match(arguments[1], path);
      code.load(first);
      code.invoke(TermRoutines.class, "arity");
    }
    terms.match(arguments[builtin == Inline.COMPARE ? 0 : 2], path);
    code.push(Status.EXITED);
    code.jump(done);
    code.place(otherwise);
    terms.call(goal.link, arguments, depth, general);
    code.place(done);
  }

  private static boolean isFresh(Term stored, Path path) {
    return stored instanceof Slot slot && !path.isSet(slot.index);
  }
}
