package dev.hornbeam.api;

import dev.hornbeam.api.Values.Conversions;
import dev.hornbeam.bridge.ToJava;
import dev.hornbeam.bridge.ToProlog;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The predicate for a method with {@link Builtin}. */
final class MethodCall extends JavaPredicate {
  private final Object receiver;
  private final Method method;
  private final Type[] parameters;

  /** For each parameter that takes the session's context its class, and for the others null. */
  private final @Nullable Class<?>[] contexts;

  private MethodCall(Object receiver, Method method, Conversions conversions) {
    super(functorOf(method), conversions);
    this.receiver = receiver;
    this.method = method;
    parameters = method.getGenericParameterTypes();
    contexts =
        Arrays.stream(method.getParameters())
            .map(parameter -> isContext(parameter) ? parameter.getType() : null)
            .toArray(Class<?>[]::new);
    if (!method.trySetAccessible()) {
      throw new IllegalArgumentException(
          "cannot call " + method + ": make it public, or open its package");
    }
  }

  /** The annotated methods of an object, with those it inherits. An overridden one counts once. */
  static List<MethodCall> allOf(Object receiver, Conversions conversions) {
    Map<String, Method> found = new TreeMap<>();
    Deque<Class<?>> types = new ArrayDeque<>(List.of(receiver.getClass()));
    while (!types.isEmpty()) {
      Class<?> next = types.remove();
      for (Method method : next.getDeclaredMethods()) {
        if (method.isAnnotationPresent(Builtin.class) && !method.isBridge()) {
          found.putIfAbsent(method.getName() + Arrays.toString(method.getParameterTypes()), method);
        }
      }
      if (next.getSuperclass() != null) {
        types.add(next.getSuperclass());
      }
      types.addAll(List.of(next.getInterfaces()));
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          receiver.getClass().getName() + " has no method with @Builtin");
    }
    return found.values().stream()
        .map(each -> new MethodCall(receiver, each, conversions))
        .toList();
  }

  private static Functor functorOf(Method method) {
    int inputs =
        (int)
            Arrays.stream(method.getParameters())
                .filter(parameter -> parameter.getType() != Session.class && !isContext(parameter))
                .count();
    return Functor.of(
        method.getAnnotation(Builtin.class).value(), isTest(method) ? inputs : inputs + 1);
  }

  private static boolean isContext(Parameter parameter) {
    return parameter.isAnnotationPresent(Builtin.Context.class);
  }

  private static boolean isTest(Method method) {
    return method.getReturnType() == boolean.class || method.getReturnType() == void.class;
  }

  @Override
  String origin() {
    return method.toString();
  }

  @Override
  int inputs() {
    return isTest(method) ? functor.arity : functor.arity - 1;
  }

  @Override
  Term output(Term[] arguments) {
    return isTest(method) ? Atom.TRUE : arguments[arguments.length - 1];
  }

  @Override
  @Nullable Object invoke(Session session, Machine machine, Term[] arguments)
      throws ReflectiveOperationException {
    ToJava conversion = inbound(session, machine);
    Copier copier = new Copier(machine).droppingAttributes();
    @Nullable Object[] values = new Object[parameters.length];
    for (int i = 0, next = 0; i < values.length; i++) {
      Class<?> context = contexts[i];
      if (context != null) {
        values[i] = session.context(context);
      } else if (parameters[i] == Session.class) {
        values[i] = session;
      } else {
        values[i] = conversion.convert(copier.copy(arguments[next++]), parameters[i]);
      }
    }
    Object result = method.invoke(receiver, values);
    if (isTest(method)) {
      return Objects.equals(result, false) ? null : PASSED;
    }
    return ToProlog.contentOf(result);
  }
}
