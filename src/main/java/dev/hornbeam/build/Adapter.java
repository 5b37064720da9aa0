package dev.hornbeam.build;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import dev.hornbeam.build.Declaration.Kind;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * The class through which the engine calls one builtin. For {@code atom_length/2} it is:
 *
 * <pre>{@code
 * public final class Atoms$atomLength$2$Adapter extends Builtin {
 *   public int call2(Machine machine, Term atom, Term length, int depth) {
 *     try {
 *       boolean holds = Atoms.atomLength(machine, atom.deref(), length.deref());
 *       return machine.afterBuiltin(holds ? EXITED : FAILED);
 *     } catch (PrologError error) {
 *       throw error.in(functor);
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>A second method, {@code call}, does the same with the arguments in an array.
 */
final class Adapter {
  /** How the name of every adapter ends. */
  static final String SUFFIX = "$Adapter";

  /** The greatest arity for which a procedure has a method with a parameter per argument. */
  private static final int MAX_SPREAD_ARITY = 10;

  private static final String BUILTIN = "dev/hornbeam/engine/machine/BuiltinProcedure";
  private static final String MACHINE = "dev/hornbeam/engine/machine/Machine";
  private static final String SOLUTIONS = "dev/hornbeam/engine/machine/Solutions";
  private static final String ERROR = "dev/hornbeam/term/PrologError";
  private static final String ABORT = "dev/hornbeam/engine/limit/Abort";
  private static final String FUNCTOR = "dev/hornbeam/term/Functor";
  private static final String TERM = "dev/hornbeam/term/Term";

  private static final int SELF_SLOT = 0;
  private static final int MACHINE_SLOT = 1;
  private static final int ARGUMENTS_SLOT = 2;

  private final Declaration builtin;
  private final int arity;

  Adapter(Declaration builtin) {
    this.builtin = builtin;
    this.arity = builtin.template().arity();
  }

  /** The binary name. It is in the package of the method, whose class need not be public. */
  String className() {
    return builtin.owner() + "$" + builtin.method() + "$" + arity + SUFFIX;
  }

  byte[] bytecode() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    int access = ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    type.visit(V17, access, className().replace('.', '/'), null, BUILTIN, null);
    writeConstructor(type);
    writeCall(type, false);
    if (arity <= MAX_SPREAD_ARITY) {
      writeCall(type, true);
    }
    type.visitEnd();
    return type.toByteArray();
  }

  private static void writeConstructor(ClassWriter type) {
    String descriptor = "(" + object(FUNCTOR) + ")V";
    MethodVisitor code = type.visitMethod(ACC_PUBLIC, "<init>", descriptor, null, null);
    code.visitCode();
    code.visitVarInsn(ALOAD, SELF_SLOT);
    code.visitVarInsn(ALOAD, 1);
    code.visitMethodInsn(INVOKESPECIAL, BUILTIN, "<init>", descriptor, false);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  private void writeCall(ClassWriter type, boolean spread) {
    String name = spread ? "call" + arity : "call";
    String arguments = spread ? object(TERM).repeat(arity) : "[" + object(TERM);
    String descriptor = "(" + object(MACHINE) + arguments + "I)I";
    MethodVisitor code = type.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
    code.visitCode();
    if (builtin.transparent()) {
      returnStatus(code, spread);
    } else {
      Label start = new Label();
      Label handler = new Label();
      Label aborted = new Label();
      code.visitTryCatchBlock(start, handler, handler, ERROR);
      code.visitTryCatchBlock(start, handler, aborted, ABORT);
      code.visitLabel(start);
      returnStatus(code, spread);
      code.visitLabel(handler);
      rethrowInContext(code, ERROR);
      code.visitLabel(aborted);
      rethrowInContext(code, ABORT);
    }
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  /** A boolean needs no conversion, since the statuses FAILED and EXITED are 0 and 1. */
  private void returnStatus(MethodVisitor code, boolean spread) {
    code.visitVarInsn(ALOAD, MACHINE_SLOT);
    if (builtin.kind() == Kind.BACKTRACKING) {
      code.visitVarInsn(ALOAD, MACHINE_SLOT);
      invokeBuiltin(code, spread);
      String descriptor = "(" + object(SOLUTIONS) + ")I";
      code.visitMethodInsn(INVOKEVIRTUAL, MACHINE, "enumerate", descriptor, false);
    } else {
      invokeBuiltin(code, spread);
    }
    code.visitMethodInsn(INVOKEVIRTUAL, MACHINE, "afterBuiltin", "(I)I", false);
    code.visitInsn(IRETURN);
  }

  private void invokeBuiltin(MethodVisitor code, boolean spread) {
    code.visitVarInsn(ALOAD, MACHINE_SLOT);
    for (int i = 0; i < arity; i++) {
      code.visitVarInsn(ALOAD, spread ? ARGUMENTS_SLOT + i : ARGUMENTS_SLOT);
      if (!spread) {
        code.visitIntInsn(SIPUSH, i);
        code.visitInsn(AALOAD);
      }
      code.visitMethodInsn(INVOKEVIRTUAL, TERM, "deref", "()" + object(TERM), false);
    }
    if (builtin.kind() == Kind.CONTROL) {
      code.visitVarInsn(ILOAD, ARGUMENTS_SLOT + (spread ? arity : 1));
    }
    String owner = builtin.owner().replace('.', '/');
    code.visitMethodInsn(INVOKESTATIC, owner, builtin.method(), builtinDescriptor(), false);
  }

  private String builtinDescriptor() {
    String start = "(" + object(MACHINE) + object(TERM).repeat(arity);
    return switch (builtin.kind()) {
      case DETERMINISTIC -> start + ")Z";
      case BACKTRACKING -> start + ")" + object(SOLUTIONS);
      case CONTROL -> start + "I)I";
    };
  }

  private static void rethrowInContext(MethodVisitor code, String exception) {
    code.visitVarInsn(ALOAD, SELF_SLOT);
    code.visitFieldInsn(GETFIELD, BUILTIN, "functor", object(FUNCTOR));
    String descriptor = "(" + object(FUNCTOR) + ")" + object(exception);
    code.visitMethodInsn(INVOKEVIRTUAL, exception, "in", descriptor, false);
    code.visitInsn(ATHROW);
  }

  private static String object(String internalName) {
    return "L" + internalName + ";";
  }
}
