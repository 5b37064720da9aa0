package dev.hornbeam.bridge;

import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.reflect.ConstructorUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.jspecify.annotations.Nullable;

/**
 * Calls Java constructors, methods and fields for Prolog, which has no other way to reach them. An
 * overload is chosen as Java would choose it for literals like the arguments. If none fits that
 * way, it is the one whose parameters the arguments convert to.
 */
public final class Reflection {
  private final Machine machine;

  private final ToJava toJava =
      new ToJava(false) {
        @Override
        protected void progress() {
          machine.poll();
        }
      };

  private final ToProlog toProlog =
      new ToProlog(false) {
        @Override
        protected Term nothing() {
          return nullTerm();
        }
      };

  /** Prepares for one call, and raises a permission error if the session may not use Java. */
  public Reflection(Machine machine) {
    Session.of(machine).require(Access.JAVA);
    this.machine = machine;
  }

  /** A handle to a new instance. */
  public Term construct(Term className, List<Term> arguments) {
    Class<?> type = classNamed(className);
    Constructor<?> constructor =
        choose(
            ConstructorUtils.getMatchingAccessibleConstructor(type, typesOf(arguments)),
            List.of(type.getConstructors()),
            arguments,
            "java_constructor",
            className);
    return guarded(() -> new JavaObject(constructor.newInstance(values(constructor, arguments))));
  }

  /** The result of a method. */
  public Term call(Term target, Atom name, List<Term> arguments) {
    Object receiver = receiverOf(target);
    Class<?> type = receiver == null ? classNamed(target) : receiver.getClass();
    List<Method> candidates = new ArrayList<>();
    for (Method method : type.getMethods()) {
      Method callable = method.getName().equals(name.text()) ? exported(method, type) : null;
      if (callable != null && (receiver != null || Modifier.isStatic(callable.getModifiers()))) {
        candidates.add(callable);
      }
    }
    Method natural = natural(type, name.text(), typesOf(arguments));
    Method method =
        choose(
            natural == null ? null : exported(natural, type),
            candidates,
            arguments,
            "java_method",
            Qualified.term(Atom.of(type.getName()), name));
    return guarded(
        () -> {
          Object result = method.invoke(receiver, values(method, arguments));
          return method.getReturnType() == void.class ? Atom.of("void") : toProlog.convert(result);
        });
  }

  /** The value of a field. */
  public Term get(Term target, Atom name) {
    Object receiver = receiverOf(target);
    Class<?> type = receiver == null ? classNamed(target) : receiver.getClass();
    for (Field field : type.getFields()) {
      if (field.getName().equals(name.text())
          && (receiver != null || Modifier.isStatic(field.getModifiers()))) {
        return guarded(() -> toProlog.convert(field.get(receiver)));
      }
    }
    throw Errors.existence("java_field", Qualified.term(Atom.of(type.getName()), name));
  }

  /** An answer for each element. */
  public Solutions members(Term element, Term collection) {
    Object object = collection instanceof JavaObject handle ? handle.object() : null;
    if (object != null && object.getClass().isArray()) {
      return elements(
          element,
          IntStream.range(0, Array.getLength(object))
              .mapToObj(i -> Array.get(object, i))
              .iterator());
    }
    if (object instanceof Iterable<?> iterable) {
      return elements(element, guarded(iterable::iterator));
    }
    if (!Lists.isProper(collection)) {
      throw Errors.expected("java_iterable", collection);
    }
    return Solutions.unifying(element, Lists.items(collection));
  }

  private Solutions elements(Term element, Iterator<?> rest) {
    return new Solutions() {
      @Override
      public boolean hasNext() {
        return guarded(rest::hasNext);
      }

      @Override
      public boolean tryNext(Machine same) {
        return same.unify(element, guarded(() -> toProlog.convert(rest.next())));
      }
    };
  }

  private <E extends Executable> E choose(
      @Nullable E natural, List<E> candidates, List<Term> arguments, String kind, Term name) {
    if (natural != null && candidates.contains(natural) && fits(natural, arguments)) {
      return natural;
    }
    return candidates.stream()
        .filter(candidate -> fits(candidate, arguments))
        .min(Comparator.comparing(Executable::isVarArgs).thenComparing(Executable::toString))
        .orElseThrow(
            () ->
                Errors.existence(kind, name)
                    .because("no public one takes these " + arguments.size() + " arguments"));
  }

  private boolean fits(Executable code, List<Term> arguments) {
    try {
      return values(code, arguments) != null;
    } catch (Mismatch mismatch) {
      return false;
    }
  }

  /** The arguments as a method takes them, or null if their number is wrong. */
  private @Nullable Object @Nullable [] values(Executable code, List<Term> arguments) {
    Class<?>[] types = code.getParameterTypes();
    List<Term> given = arguments;
    int last = types.length - 1;
    if (code.isVarArgs()
        && arguments.size() >= last
        && !(arguments.size() == types.length && isArray(arguments.get(last)))) {
      given = new ArrayList<>(arguments.subList(0, last));
      given.add(Lists.of(arguments.subList(last, arguments.size())));
    }
    if (given.size() != types.length) {
      return null;
    }
    @Nullable Object[] values = new Object[types.length];
    for (int i = 0; i < values.length; i++) {
      Term term = given.get(i);
      values[i] =
          ToProlog.isNull(term) && !types[i].isPrimitive() ? null : converted(term, types[i]);
    }
    return values;
  }

  private @Nullable Object converted(Term term, Class<?> type) {
    try {
      return toJava.convert(term, type);
    } catch (Mismatch mismatch) {
      throw mismatch;
    } catch (IllegalArgumentException refusedByRecord) {
      throw JavaErrors.of(refusedByRecord, machine);
    }
  }

  private static boolean isArray(Term term) {
    return Lists.isProper(term)
        || (term instanceof JavaObject handle && handle.object().getClass().isArray());
  }

  private static @Nullable Class<?>[] typesOf(List<Term> arguments) {
    @Nullable Class<?>[] types = new Class<?>[arguments.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = typeOf(arguments.get(i));
    }
    return types;
  }

  /** The type of a Java literal like this term. */
  private static @Nullable Class<?> typeOf(Term term) {
    if (term instanceof Var) {
      throw Errors.instantiation();
    }
    if (term instanceof JavaObject handle) {
      return handle.object().getClass();
    }
    if (term instanceof Int integer) {
      return integer.value == (int) integer.value ? int.class : long.class;
    }
    if (term instanceof Num) {
      return term instanceof Integral ? BigInteger.class : double.class;
    }
    if (term == Atom.TRUE || term == Atom.FALSE) {
      return boolean.class;
    }
    if (term instanceof Text && term != Atom.NIL) {
      return String.class;
    }
    return ToProlog.isNull(term) ? null : Lists.isProper(term) ? List.class : Object.class;
  }

  /** The same method as declared by a type that we may call through, or null. */
  private static @Nullable Method exported(Method method, Class<?> receiver) {
    for (Class<?> owner : visibleTypes(receiver)) {
      Method declared =
          MethodUtils.getAccessibleMethod(owner, method.getName(), method.getParameterTypes());
      if (declared != null) {
        return declared;
      }
    }
    return method.trySetAccessible() ? method : null;
  }

  /** The overload that Java would choose, or null. */
  private static @Nullable Method natural(
      Class<?> receiver, String name, @Nullable Class<?>[] types) {
    for (Class<?> owner : visibleTypes(receiver)) {
      Method method = MethodUtils.getMatchingAccessibleMethod(owner, name, types);
      if (method != null) {
        return method;
      }
    }
    return null;
  }

  /** A class and its supertypes, less those that are private to a package or a module. */
  private static List<Class<?>> visibleTypes(Class<?> type) {
    List<Class<?>> types = new ArrayList<>(List.of(type));
    types.addAll(ClassUtils.getAllSuperclasses(type));
    types.addAll(ClassUtils.getAllInterfaces(type));
    types.removeIf(
        owner ->
            !Modifier.isPublic(owner.getModifiers())
                || !owner.getModule().isExported(owner.getPackageName()));
    return types;
  }

  /** The object that a term stands for, or null for the name of a class. */
  private @Nullable Object receiverOf(Term target) {
    if (target instanceof Atom && target != Atom.NIL) {
      return null;
    }
    try {
      return toJava.convert(target, Object.class);
    } catch (Mismatch mismatch) {
      throw Errors.expected("java_object", target);
    }
  }

  private Class<?> classNamed(Term name) {
    if (!(name instanceof Text text)) {
      throw Errors.expected("atom", name);
    }
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Reflection.class.getClassLoader());
    return guarded(
        () -> {
          try {
            return ClassUtils.getClass(loader, text.text());
          } catch (ClassNotFoundException | IllegalArgumentException missing) {
            throw Errors.existence("java_class", name);
          }
        });
  }

  private <T> T guarded(Callable<T> code) {
    try {
      return code.call();
    } catch (InvocationTargetException wrapper) {
      throw JavaErrors.of(Objects.requireNonNull(wrapper.getCause()), machine);
    } catch (Exception | LinkageError thrown) {
      throw JavaErrors.of(thrown, machine);
    }
  }
}
