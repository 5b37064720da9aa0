package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import dev.hornbeam.term.Functor;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * A class in the making. The objects that its code mentions become static final fields, which the
 * JVM treats as constants.
 */
final class Unit {
  private static final String OBJECT = "java/lang/Object";
  private static final int LONGEST_LABEL = 40;

  final String name;

  private final String parent;
  private final ClassWriter writer = new Writer();
  private final List<Object> constants = new ArrayList<>();
  private final Map<Object, Constant> fields = new IdentityHashMap<>();

  /** A subclass of {@code parent}, named after a predicate for the sake of profilers. */
  Unit(Class<?> parent, Functor predicate) {
    this.parent = Jvm.name(parent);
    this.name = "dev/hornbeam/compiler/" + label(predicate);
    writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, this.parent, null);
  }

  private static String label(Functor predicate) {
    StringBuilder label = new StringBuilder("Code$");
    String text = predicate.name.toString();
    for (int i = 0; i < Math.min(text.length(), LONGEST_LABEL); i++) {
      char letter = text.charAt(i);
      label.append(letter < 128 && Character.isLetterOrDigit(letter) ? letter : '_');
    }
    return label.append('$').append(predicate.arity).toString();
  }

  /** Starts an instance method whose parameters take this many locals, {@code this} included. */
  Assembler method(String method, String descriptor, int locals) {
    return new Assembler(
        this, writer.visitMethod(ACC_PUBLIC, method, descriptor, null, null), locals, 1);
  }

  /** Starts a static method whose first parameter is the machine. */
  Assembler staticMethod(String method, String descriptor, int locals) {
    return new Assembler(
        this, writer.visitMethod(ACC_STATIC, method, descriptor, null, null), locals, 0);
  }

  void load(MethodVisitor code, Object value, Class<?> type) {
    Constant field = fields.get(value);
    if (field == null) {
      field = new Constant("k" + constants.size(), type);
      fields.put(value, field);
      constants.add(value);
    }
    code.visitFieldInsn(GETSTATIC, name, field.name, Jvm.descriptor(field.type));
  }

  /** Defines the class, and returns its one instance. */
  Object define() {
    writeConstructor();
    writeInitializer();
    writer.visitEnd();
    Handover handover = new Handover(constants.toArray());
    try {
      MethodHandles.lookup().defineHiddenClassWithClassData(writer.toByteArray(), handover, true);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("cannot define " + name, impossible);
    }
    return Objects.requireNonNull(handover.instance);
  }

  /** Called by a generated class as it initialises. */
  static Object[] constants(MethodHandles.Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, "_", Handover.class).constants;
  }

  /** Called by a generated class once it is initialised, which spares a reflective call. */
  static void created(Object instance, MethodHandles.Lookup generated)
      throws IllegalAccessException {
    MethodHandles.classData(generated, "_", Handover.class).instance = instance;
  }

  private void writeConstructor() {
    MethodVisitor code = writer.visitMethod(0, "<init>", "()V", null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "()V", false);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void writeInitializer() {
    MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    invokeWithLookup(code, "constants");
    for (int i = 0; i < constants.size(); i++) {
      Constant field = Objects.requireNonNull(fields.get(constants.get(i)));
      String descriptor = Jvm.descriptor(field.type);
      writer.visitField(ACC_STATIC | ACC_FINAL, field.name, descriptor, null, null);
      code.visitInsn(DUP);
      code.visitIntInsn(SIPUSH, i);
      code.visitInsn(AALOAD);
      code.visitTypeInsn(CHECKCAST, Jvm.name(field.type));
      code.visitFieldInsn(PUTSTATIC, name, field.name, descriptor);
    }
    code.visitTypeInsn(NEW, name);
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, name, "<init>", "()V", false);
    invokeWithLookup(code, "created");
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private static void invokeWithLookup(MethodVisitor code, String method) {
    String lookup = "()" + Jvm.descriptor(MethodHandles.Lookup.class);
    code.visitMethodInsn(INVOKESTATIC, Jvm.name(MethodHandles.class), "lookup", lookup, false);
    Jvm.invoke(code, Unit.class, method);
  }

  private record Constant(String name, Class<?> type) {}

  /** What passes between a unit and its class. */
  private static final class Handover {
    final Object[] constants;
    @Nullable Object instance;

    Handover(Object[] constants) {
      this.constants = constants;
    }
  }

  /** Computes stack maps without loading classes: only terms ever meet in a live local. */
  private static final class Writer extends ClassWriter {
    private static final String TERMS = "dev/hornbeam/term/";

    Writer() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String first, String second) {
      return isTerm(first) && isTerm(second) ? TERMS + "Term" : OBJECT;
    }

    private static boolean isTerm(String type) {
      return type.startsWith(TERMS) && !type.endsWith("/Functor") && !type.endsWith("Error");
    }
  }
}
