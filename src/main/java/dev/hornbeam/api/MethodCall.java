package dev.hornbeam.api;

import dev.hornbeam.bridge.JavaSolutions;
import dev.hornbeam.bridge.ToJava;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The predicate for a method with {@link Builtin}. */
final class MethodCall extends dev.hornbeam.engine.machine.BuiltinProcedure {
  private final Object receiver;
  private final Method method;
  private final Type[] parameters;

  private MethodCall(Object receiver, Method method) {
    super(functorOf(method));
    this.receiver = receiver;
    this.method = method;
    parameters = method.getGenericParameterTypes();
  }

  /** Adds the predicates of some objects to a session. */
  static void defineAll(List<Object> receivers, dev.hornbeam.engine.session.Session session) {
    Map<Functor, Method> defined = new HashMap<>();
    for (Object receiver : receivers) {
      for (Method method : methodsOf(receiver.getClass())) {
        MethodCall call = new MethodCall(receiver, method);
        Method earlier = defined.put(call.functor, method);
        if (earlier != null || Definitions.isProtected(call.functor)) {
          throw new IllegalArgumentException(
              method
                  + " cannot define "
                  + call.functor
                  + ", which "
                  + (earlier != null ? earlier : "Prolog")
                  + " defines");
        }
        if (!method.trySetAccessible()) {
          throw new IllegalArgumentException(
              "cannot call " + method + ": make it public, or open its package");
        }
        session.database().define(Atom.USER, call);
      }
    }
  }

  /** The annotated methods of a class and its supertypes. An overridden one counts once. */
  private static Collection<Method> methodsOf(Class<?> type) {
    Map<String, Method> found = new TreeMap<>();
    Deque<Class<?>> types = new ArrayDeque<>(List.of(type));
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
      throw new IllegalArgumentException(type.getName() + " has no method with @Builtin");
    }
    return found.values();
  }

  private static Functor functorOf(Method method) {
    int inputs =
        (int)
            Arrays.stream(method.getParameterTypes()).filter(type -> type != Session.class).count();
    return Functor.of(
        method.getAnnotation(Builtin.class).value(), isTest(method) ? inputs : inputs + 1);
  }

  private static boolean isTest(Method method) {
    return method.getReturnType() == boolean.class || method.getReturnType() == void.class;
  }

  @Override
  public int call(Machine machine, Term[] arguments, int depth) {
    return machine.afterBuiltin(invoke(machine, arguments, depth));
  }

  private int invoke(Machine machine, Term[] arguments, int depth) {
    Session session = Session.of(dev.hornbeam.engine.session.Session.of(machine));
    Object result =
        guarded(machine, () -> method.invoke(receiver, inputs(session, machine, arguments)));
    int last = arguments.length - 1;
    if (result instanceof BaseStream<?, ?> stream) {
      return new Elements(stream, arguments[last], session.task).enumerate(machine, depth);
    }
    poll(machine);
    if (isTest(method)) {
      return Status.of(!Objects.equals(result, false));
    }
    Object value = contentOf(result);
    return Status.of(value != null && answers(machine, arguments[last], value));
  }

  private void poll(Machine machine) {
    try {
      machine.poll();
    } catch (Abort abort) {
      throw abort.in(functor);
    }
  }

  private Object[] inputs(Session session, Machine machine, Term[] arguments) {
    ToJava conversion =
        new Values.Inbound(session.syntax()) {
          @Override
          protected void progress() {
            machine.poll();
          }
        };
    Copier copier = new Copier(machine).droppingAttributes();
    Object[] values = new Object[parameters.length];
    for (int i = 0, next = 0; i < values.length; i++) {
      values[i] =
          parameters[i] == Session.class
              ? session
              : conversion.convert(copier.copy(arguments[next++]), parameters[i]);
    }
    return values;
  }

  private static @Nullable Object contentOf(@Nullable Object result) {
    if (result instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    if (result instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    }
    if (result instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return result instanceof Optional<?> optional ? optional.orElse(null) : result;
  }

  private boolean answers(Machine machine, Term output, @Nullable Object value) {
    Term term = Objects.requireNonNull(guarded(machine, () -> Values.toTerm(value)));
    return machine.unify(output, machine.copy(term));
  }

  /** Runs the embedder's code, which may throw anything and take any time. */
  private <T> @Nullable T guarded(Machine machine, Callable<@Nullable T> code) {
    try {
      try {
        return code.call();
      } catch (InvocationTargetException wrapper) {
        throw Failures.toEngine(Objects.requireNonNull(wrapper.getCause()), machine);
      } catch (Exception | AssertionError | LinkageError thrown) {
        throw Failures.toEngine(thrown, machine);
      }
    } catch (PrologError error) {
      throw error.in(functor);
    } catch (Abort abort) {
      throw abort.in(functor);
    }
  }

  /** The answers in a stream. */
  private final class Elements extends JavaSolutions {
    private final BaseStream<?, ?> stream;
    private final Term output;
    private final @Nullable Task task;
    private @Nullable Iterator<?> rest;

    Elements(BaseStream<?, ?> stream, Term output, @Nullable Task task) {
      this.stream = stream;
      this.output = output;
      this.task = task;
      if (task != null) {
        task.openStreams.add(stream);
      }
    }

    @Override
    public boolean tryNext(Machine machine) {
      Term element = guarded(machine, this::draw);
      if (element == null) {
        close(machine);
        return false;
      }
      poll(machine);
      return machine.unify(output, machine.copy(element));
    }

    private @Nullable Term draw() {
      rest = rest != null ? rest : stream.iterator();
      return rest.hasNext() ? Values.toTerm(rest.next()) : null;
    }

    @Override
    protected void release(Machine machine) {
      if (task == null || task.openStreams.remove(stream)) {
        guarded(
            machine,
            () -> {
              stream.close();
              return null;
            });
      }
    }
  }
}
