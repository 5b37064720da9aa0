package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;

import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.engine.store.Skeleton.Template;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import org.objectweb.asm.Label;

/** Emits the operations with which a function looks at terms. None of them binds a variable. */
final class InspectionCompiler {
  private final Assembler code;
  private final TermCompiler terms;
  private final ArithmeticCompiler arithmetic;
  private final Label giveUp;

  InspectionCompiler(Assembler code, TermCompiler terms, Label giveUp) {
    this.code = code;
    this.terms = terms;
    this.arithmetic = new ArithmeticCompiler(code, terms);
    this.giveUp = giveUp;
  }

  /** Whether {@link #builtin} has code for a goal. */
  static boolean isCompiled(Inline builtin, Term[] arguments) {
    if (builtin == Inline.IS) {
      return ArithmeticCompiler.isUnboxed(arguments[1]);
    }
    return builtin.kind != Inline.Kind.COMPARISON
        || (ArithmeticCompiler.isUnboxed(arguments[0])
            && ArithmeticCompiler.isUnboxed(arguments[1]));
  }

  /** Matches the argument in a local against a pattern. */
  void matchArgument(Term pattern, int argument, Path path) {
    if (pattern instanceof Slot slot && !path.isSet(slot.index)) {
      path.adopt(slot.index, argument);
    } else {
      code.load(argument);
      match(pattern, path);
    }
  }

  /** Matches the term on the stack against a pattern. */
  void match(Term pattern, Path path) {
    if (pattern instanceof Slot slot && !path.isSet(slot.index)) {
      path.set(slot.index, code);
    } else if (pattern instanceof Template || pattern instanceof Atom || pattern instanceof Int) {
      code.invoke(FunctionRoutines.class, "bound");
      int value = code.storeNew();
      Functor functor = Skeleton.functorOf(pattern);
      code.requireKey(value, functor == null ? pattern : functor, path.failed());
      for (int i = 0; functor != null && i < functor.arity; i++) {
        Term part = Skeleton.argumentOf(pattern, i);
        if (!(part instanceof Slot slot) || slot.isRepeated()) {
          code.argument(value, functor, i);
          match(part, path);
        }
      }
    } else {
      terms.build(pattern, path);
      code.machine();
      code.invoke(FunctionRoutines.class, "isSame");
      code.jump(IFEQ, path.failed());
    }
  }

  void builtin(Inline builtin, Term[] arguments, Path path) {
    switch (builtin.kind) {
      case BINDING -> evaluate(arguments[0], arguments[1], path);
      case COMPARISON -> {
        Label done = arithmetic.compareUnboxed(arguments[0], arguments[1], builtin, path);
        code.jump(giveUp);
        code.place(done);
      }
      case TYPE ->
          BuiltinCompiler.requireType(code, builtin, bound(arguments[0], path), path.failed());
      case IDENTITY -> identity(builtin, arguments, path);
      case SHORTCUT -> shortcut(builtin, arguments, path);
      default -> order(builtin, arguments, path);
    }
  }

  private void evaluate(Term result, Term expression, Path path) {
    int value = code.newLocal();
    Label done = arithmetic.evaluateUnboxed(expression, value, path);
    code.jump(giveUp);
    code.place(done);
    boolean isNew = result instanceof Slot slot && !path.isSet(slot.index);
    code.load(value);
    match(result, path);
    if (isNew) {
      path.markBound(((Slot) result).index);
    }
  }

  private void identity(Inline test, Term[] arguments, Path path) {
    terms.buildEach(arguments, false, path);
    code.machine();
    code.invoke(FunctionRoutines.class, "isSame");
    code.jump(test == Inline.IDENTICAL ? IFEQ : IFNE, path.failed());
  }

  private void shortcut(Inline builtin, Term[] arguments, Path path) {
    if (builtin == Inline.COMPARE) {
      terms.build(arguments[1], path);
      terms.build(arguments[2], path);
      code.invoke(FunctionRoutines.class, "compare");
      code.invoke(TermRoutines.class, "orderOf");
      match(arguments[0], path);
    } else if (builtin == Inline.FUNCTOR) {
      int term = bound(arguments[0], path);
      code.load(term);
      code.invoke(TermRoutines.class, "name");
      match(arguments[1], path);
      code.load(term);
      code.invoke(TermRoutines.class, "arity");
      match(arguments[2], path);
    } else {
      int index = bound(arguments[0], path);
      int term = bound(arguments[1], path);
      code.load(index);
      code.load(term);
      code.invoke(FunctionRoutines.class, "argument");
      int part = code.storeNew();
      code.load(part);
      code.jump(IFNULL, path.failed());
      code.load(part);
      match(arguments[2], path);
    }
  }

  private void order(Inline test, Term[] arguments, Path path) {
    terms.buildEach(arguments, false, path);
    code.invoke(FunctionRoutines.class, test == Inline.GROUND ? "requireGround" : "compare");
    switch (test) {
      case BEFORE -> code.jump(IFGE, path.failed());
      case AFTER -> code.jump(IFLE, path.failed());
      case NOT_AFTER -> code.jump(IFGT, path.failed());
      case NOT_BEFORE -> code.jump(IFLT, path.failed());
      default -> {}
    }
  }

  /** A local with a dereferenced value that is no variable. */
  private int bound(Term value, Path path) {
    if (value instanceof Slot slot && path.isBound(slot.index)) {
      return path.place(slot.index);
    }
    terms.build(value, path);
    code.invoke(FunctionRoutines.class, "bound");
    int local = code.storeNew();
    if (value instanceof Slot slot) {
      path.refine(slot.index, local);
      path.markBound(slot.index);
    }
    return local;
  }
}
