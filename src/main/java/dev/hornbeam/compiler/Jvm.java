package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Term;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The JVM's names for the classes and methods that generated code uses. */
final class Jvm {
  static final String TERM = Type.getDescriptor(Term.class);
  static final String MACHINE = Type.getDescriptor(Machine.class);

  /** The descriptor of a call that passes its arguments in an array. */
  static final String ARRAY_CALL = "(" + MACHINE + "[" + TERM + "I)I";

  /** A {@code ClassValue} would store these on the JDK's classes, and so pin our class loader. */
  private static final Map<Class<?>, Names> NAMES = new ConcurrentHashMap<>();

  private Jvm() {}

  private static Names names(Class<?> type) {
    return NAMES.computeIfAbsent(
        type,
        key ->
            new Names(
                Type.getInternalName(key), Type.getDescriptor(key), new ConcurrentHashMap<>()));
  }

  static String name(Class<?> type) {
    return names(type).internal;
  }

  static String descriptor(Class<?> type) {
    return names(type).descriptor;
  }

  /** The descriptor of a method that takes the machine, some terms and the depth. */
  static String callDescriptor(int arity) {
    return "(" + MACHINE + TERM.repeat(arity) + "I)I";
  }

  /** Emits a call of the one method of this name that a class declares or inherits. */
  static void invoke(MethodVisitor code, Class<?> owner, String method) {
    Names names = names(owner);
    Signature signature = names.methods.get(method);
    if (signature == null) {
      signature = find(owner, method);
      names.methods.put(method, signature);
    }
    code.visitMethodInsn(signature.opcode, names.internal, method, signature.descriptor, false);
  }

  private static Signature find(Class<?> owner, String name) {
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          int opcode = Modifier.isStatic(method.getModifiers()) ? INVOKESTATIC : INVOKEVIRTUAL;
          return new Signature(opcode, Type.getMethodDescriptor(method));
        }
      }
    }
    throw new IllegalArgumentException(owner + " has no method " + name);
  }

  private record Names(String internal, String descriptor, Map<String, Signature> methods) {}

  private record Signature(int opcode, String descriptor) {}
}
