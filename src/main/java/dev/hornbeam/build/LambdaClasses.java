package dev.hornbeam.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Replaces the lambdas and method references of a class by ordinary classes. Linking the first
 * lambda of a process takes the JVM many milliseconds, even with a class-data archive.
 *
 * <p>Each new class holds the captured values, and passes them with its arguments to a new static
 * method of the original class, which can reach that class's private members. A method reference
 * that needs boxing is left as it is.
 */
final class LambdaClasses extends ClassVisitor {
  private static final String OBJECT = "java/lang/Object";
  private static final String FACTORY = "create";

  private final ClassReader original;
  private final Map<String, byte[]> classes = new HashMap<>();

  private LambdaClasses(ClassReader original, ClassWriter writer) {
    super(ASM9, writer);
    this.original = original;
  }

  /** The classes that replace one, by their internal names. There are none if it has no lambda. */
  static Map<String, byte[]> replacing(byte[] bytecode) {
    ClassReader reader = new ClassReader(bytecode);
    ClassWriter writer = new ClassWriter(reader, 0);
    LambdaClasses rewriter = new LambdaClasses(reader, writer);
    reader.accept(rewriter, 0);
    if (!rewriter.classes.isEmpty()) {
      rewriter.classes.put(reader.getClassName(), writer.toByteArray());
    }
    return rewriter.classes;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String factory, Handle bootstrap, Object... constants) {
        Lambda lambda =
            bootstrap.getName().equals("metafactory")
                ? new Lambda(method, factory, (Type) constants[0], (Handle) constants[1])
                : null;
        if (lambda != null && lambda.needsOnlyCasts()) {
          lambda.writeBridge();
          lambda.writeClass();
          super.visitMethodInsn(INVOKESTATIC, lambda.className, FACTORY, factory, false);
        } else {
          super.visitInvokeDynamicInsn(method, factory, bootstrap, constants);
        }
      }
    };
  }

  private static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  /** Loads parameters from a slot on, and returns the next slot. */
  private static int load(MethodVisitor code, List<Type> types, int firstSlot) {
    int slot = firstSlot;
    for (Type type : types) {
      code.visitVarInsn(type.getOpcode(ILOAD), slot);
      slot += type.getSize();
    }
    return slot;
  }

  /** One place where a functional object is made. */
  private final class Lambda {
    final String className = original.getClassName() + "$Lambda" + classes.size();
    private final String bridge = "lambda$bridge$" + classes.size();
    private final boolean inInterface = (original.getAccess() & ACC_INTERFACE) != 0;
    private final String method;
    private final String factory;
    private final Type erased;
    private final Handle target;
    private final List<Type> captured;

    /** What the bridge is given: the captured values, and then the arguments. */
    private final List<Type> given = new ArrayList<>();

    /** What the target takes for each of those. */
    private final List<Type> wanted = new ArrayList<>();

    private final Type result;

    Lambda(String method, String factory, Type erased, Handle target) {
      this.method = method;
      this.factory = factory;
      this.erased = erased;
      this.target = target;
      captured = List.of(Type.getArgumentTypes(factory));
      given.addAll(captured);
      given.addAll(List.of(erased.getArgumentTypes()));
      Type owner = Type.getObjectType(target.getOwner());
      boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
      if (!constructs && target.getTag() != H_INVOKESTATIC) {
        wanted.add(owner);
      }
      wanted.addAll(List.of(Type.getArgumentTypes(target.getDesc())));
      result = constructs ? owner : Type.getReturnType(target.getDesc());
    }

    boolean needsOnlyCasts() {
      boolean fits = erased.getReturnType().equals(Type.VOID_TYPE) || casts(result, returned());
      for (int i = 0; i < given.size(); i++) {
        fits &= casts(given.get(i), wanted.get(i));
      }
      return fits && target.getTag() != H_INVOKESPECIAL;
    }

    private boolean casts(Type from, Type to) {
      return from.equals(to) || (isReference(from) && isReference(to));
    }

    private Type returned() {
      return erased.getReturnType();
    }

    private String bridgeDescriptor() {
      return Type.getMethodDescriptor(returned(), given.toArray(Type[]::new));
    }

    void writeBridge() {
      int access = ACC_STATIC | ACC_SYNTHETIC | (inInterface ? ACC_PUBLIC : 0);
      MethodVisitor code = cv.visitMethod(access, bridge, bridgeDescriptor(), null, null);
      if (target.getTag() == H_NEWINVOKESPECIAL) {
        code.visitTypeInsn(NEW, target.getOwner());
        code.visitInsn(DUP);
      }
      int slot = 0;
      for (int i = 0; i < given.size(); i++) {
        slot = load(code, List.of(given.get(i)), slot);
        cast(code, given.get(i), wanted.get(i));
      }
      int opcode =
          switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            default -> INVOKEVIRTUAL;
          };
      code.visitMethodInsn(
          opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
      cast(code, result, returned());
      code.visitInsn(returned().getOpcode(IRETURN));
      code.visitMaxs(slot + 2, slot);
    }

    private void cast(MethodVisitor code, Type from, Type to) {
      if (isReference(to) && !to.equals(from)) {
        code.visitTypeInsn(CHECKCAST, to.getInternalName());
      }
    }

    void writeClass() {
      ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      String[] interfaces = {Type.getReturnType(factory).getInternalName()};
      type.visit(V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, className, null, OBJECT, interfaces);
      writeConstruction(type);
      MethodVisitor code = type.visitMethod(ACC_PUBLIC, method, erased.getDescriptor(), null, null);
      for (int i = 0; i < captured.size(); i++) {
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, className, "value" + i, captured.get(i).getDescriptor());
      }
      load(code, List.of(erased.getArgumentTypes()), 1);
      code.visitMethodInsn(
          INVOKESTATIC, original.getClassName(), bridge, bridgeDescriptor(), inInterface);
      code.visitInsn(returned().getOpcode(IRETURN));
      code.visitMaxs(0, 0);
      classes.put(className, type.toByteArray());
    }

    private void writeConstruction(ClassWriter type) {
      String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, captured.toArray(Type[]::new));
      MethodVisitor code = type.visitMethod(ACC_PRIVATE, "<init>", descriptor, null, null);
      code.visitVarInsn(ALOAD, 0);
      code.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
      int slot = 1;
      for (int i = 0; i < captured.size(); i++) {
        String field = captured.get(i).getDescriptor();
        type.visitField(ACC_PRIVATE | ACC_FINAL, "value" + i, field, null, null);
        code.visitVarInsn(ALOAD, 0);
        slot = load(code, List.of(captured.get(i)), slot);
        code.visitFieldInsn(PUTFIELD, className, "value" + i, field);
      }
      code.visitInsn(RETURN);
      code.visitMaxs(0, 0);
      code = type.visitMethod(ACC_STATIC, FACTORY, factory, null, null);
      code.visitTypeInsn(NEW, className);
      code.visitInsn(DUP);
      load(code, captured, 0);
      code.visitMethodInsn(INVOKESPECIAL, className, "<init>", descriptor, false);
      code.visitInsn(ARETURN);
      code.visitMaxs(0, 0);
    }
  }
}
