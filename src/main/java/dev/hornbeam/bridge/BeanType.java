package dev.hornbeam.bridge;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a bean, by their names in snake case. The JDK's {@code Introspector} would
 * bring in the module {@code java.desktop}.
 */
final class BeanType {
  /** Holds only the JDK's own types, so that it keeps no class loader alive. */
  private static final ClassValue<Map<String, Method>> GETTERS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          return gettersOf(type);
        }
      };

  private static final List<Class<?>> NO_BEANS =
      List.of(Iterable.class, Iterator.class, AutoCloseable.class, Future.class);

  /** The words that name an action, as in getAndIncrement, getOrCreate, getNextId or getNewKey. */
  private static final Pattern ACTION = Pattern.compile("(^|_)(and|or|then)_|^(next|new)(_|$)");

  private BeanType() {}

  /** The getters of a class, or none if it is no bean. */
  static Map<String, Method> getters(Class<?> type) {
    return GETTERS.get(type);
  }

  /**
   * Finds the getters of a class. A container, such as a tree of JSON, is no bean, since its
   * getters say nothing of what it contains. Nor is a cursor, a connection or a task, since a
   * getter would move it, use it or wait for it.
   */
  private static Map<String, Method> gettersOf(Class<?> type) {
    Map<String, Method> getters = new TreeMap<>();
    if (isOfJdk(type) || NO_BEANS.stream().anyMatch(kind -> kind.isAssignableFrom(type))) {
      return getters;
    }
    for (Method method : type.getMethods()) {
      String name = method.getName();
      int prefix = method.getReturnType() == boolean.class && name.startsWith("is") ? 2 : 3;
      if ((prefix == 2 || name.startsWith("get"))
          && name.length() > prefix
          && Character.isUpperCase(name.charAt(prefix))
          && method.getParameterCount() == 0
          && method.getReturnType() != void.class
          && !method.isBridge()
          && !Modifier.isStatic(method.getModifiers())
          && !isOfJdk(method.getDeclaringClass())
          && isProperty(type, method, name.substring(prefix))) {
        method.trySetAccessible();
        getters.put(Names.inSnakeCase(name.substring(prefix)), method);
      }
    }
    return getters;
  }

  /**
   * Whether a getter reads a property. One whose name sounds like an action, such as {@code
   * getNextId}, counts only if there is a field or a setter of that name.
   */
  private static boolean isProperty(Class<?> type, Method getter, String property) {
    String key = Names.inSnakeCase(property);
    if (!ACTION.matcher(key).find() || setter(type, getter) != null) {
      return true;
    }
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (Names.inSnakeCase(field.getName()).equals(key)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOfJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The setter that goes with a getter, or null. */
  static @Nullable Method setter(Class<?> type, Method getter) {
    String property = getter.getName().substring(getter.getName().startsWith("is") ? 2 : 3);
    try {
      Method setter = type.getMethod("set" + property, getter.getReturnType());
      setter.trySetAccessible();
      return setter;
    } catch (NoSuchMethodException readOnly) {
      return null;
    }
  }

  /** A new bean, or null if its class has no constructor without parameters. */
  static @Nullable Object blank(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (NoSuchMethodException | InstantiationException none) {
      return null;
    } catch (ReflectiveOperationException failure) {
      throw RecordType.unchecked(type, failure);
    }
  }

  /** Calls a getter or a setter. What that throws is passed on. */
  static @Nullable Object invoke(Method method, Object bean, @Nullable Object... arguments) {
    try {
      return method.invoke(bean, arguments);
    } catch (ReflectiveOperationException failure) {
      throw RecordType.unchecked(bean.getClass(), failure);
    }
  }
}
