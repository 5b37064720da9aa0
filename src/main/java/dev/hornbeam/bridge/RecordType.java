package dev.hornbeam.bridge;

import dev.hornbeam.term.Functor;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the records of one class apart, and makes them. The class need not be public. */
public final class RecordType {
  /**
   * Holds only the JDK's own types, and the functor weakly, so that it keeps no class loader alive.
   */
  private static final ClassValue<Object[]> MEMBERS =
      new ClassValue<>() {
        @Override
        protected Object[] computeValue(Class<?> type) {
          return membersOf(type);
        }
      };

  private static final Object[] NO_ARGUMENTS = {};

  private final Functor functor;
  private final Constructor<?> constructor;
  private final RecordComponent[] components;
  private final Method[] accessors;

  /** The view of a record class. */
  public RecordType(Class<?> type) {
    Object[] members = MEMBERS.get(type);
    constructor = (Constructor<?>) members[1];
    components = (RecordComponent[]) members[2];
    accessors = (Method[]) members[3];
    Functor known = (Functor) ((WeakReference<?>) members[4]).get();
    if (known == null) {
      known = Functor.of((String) members[0], components.length);
      members[4] = new WeakReference<>(known);
    }
    functor = known;
  }

  private static Object[] membersOf(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Method[] accessors = new Method[components.length];
    try {
      for (int i = 0; i < types.length; i++) {
        types[i] = components[i].getType();
        accessors[i] = components[i].getAccessor();
        accessors[i].trySetAccessible();
      }
      Constructor<?> constructor = type.getDeclaredConstructor(types);
      constructor.trySetAccessible();
      return new Object[] {
        Names.ofRecord(type), constructor, components, accessors, new WeakReference<>(null)
      };
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError(type + " has no canonical constructor", impossible);
    }
  }

  /** The name and arity of the records' terms. */
  public Functor functor() {
    return functor;
  }

  /** The components, in order. */
  public List<RecordComponent> components() {
    return List.of(components);
  }

  /** A record with these components. What its constructor throws is passed on. */
  public Object make(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException failure) {
      throw unchecked(constructor.getDeclaringClass(), failure);
    }
  }

  String componentName(int index) {
    return components[index].getName();
  }

  @Nullable Object component(Object record, int index) {
    try {
      return accessors[index].invoke(record, NO_ARGUMENTS);
    } catch (ReflectiveOperationException failure) {
      throw unchecked(record.getClass(), failure);
    }
  }

  /** What to throw when a call of a member of a class has failed. */
  static RuntimeException unchecked(Class<?> type, ReflectiveOperationException failure) {
    if (failure.getCause() instanceof RuntimeException thrown) {
      return thrown;
    }
    return new IllegalArgumentException(
        "cannot use "
            + (type.isRecord() ? "the record " : "")
            + type.getName()
            + ": make it public, or open its package",
        failure);
  }
}
