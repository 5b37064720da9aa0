package dev.hornbeam.bridge;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns terms into Java values of the type asked for. What does not fit exactly is a {@link
 * Mismatch}.
 */
public class ToJava {
  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          boolean.class,
          Boolean.class,
          char.class,
          Character.class,
          byte.class,
          Byte.class,
          short.class,
          Short.class,
          int.class,
          Integer.class,
          long.class,
          Long.class,
          float.class,
          Float.class,
          double.class,
          Double.class);

  private final boolean standard;

  /** A converter with the standard conversions, or with only the basic ones. */
  public ToJava(boolean standard) {
    this.standard = standard;
  }

  /** The value of a term, which is null only if this {@linkplain #readsNull reads null}. */
  public final @Nullable Object convert(Term term, Type type) {
    return convert(term, type, 0);
  }

  /** The value of a term that a subclass converts in a way of its own, or else null. */
  protected @Nullable Object custom(Term term, Class<?> type) {
    return null;
  }

  /** Converts a term that has no standard conversion to this class. Returns null if it cannot. */
  protected @Nullable Object other(Term term, Class<?> type) {
    return null;
  }

  /** Whether {@code @(null)} is null where this class is asked for. */
  protected boolean readsNull(Class<?> type) {
    return false;
  }

  /** Called for each list and record, since shared subterms can make a small term a huge value. */
  protected void progress() {}

  private @Nullable Object convert(Term reference, Type type, int depth) {
    Term term = reference.deref();
    Class<?> raw = Generics.rawClass(type);
    Class<?> wanted = raw.isPrimitive() ? BOXES.getOrDefault(raw, raw) : raw;
    if (depth == ToProlog.MAX_DEPTH) {
      throw new Mismatch("term nested at most " + depth + " deep", term);
    }
    if (term instanceof JavaObject handle && wanted.isInstance(handle.object())) {
      return handle.object();
    }
    Object value = custom(term, wanted);
    if (value != null) {
      return value;
    } else if (wanted == Optional.class) {
      return term instanceof Var
          ? Optional.empty()
          : Optional.ofNullable(convert(term, Generics.argument(type, 0), depth));
    } else if (ToProlog.isNull(term) && !raw.isPrimitive() && readsNull(raw)) {
      return null;
    } else if (wanted.isAssignableFrom(List.class) && Lists.isProper(term)) {
      value = list(term, Generics.argument(type, 0), depth);
    } else if (wanted.isArray() && Lists.isProper(term)) {
      value = array(list(term, Generics.component(type), depth), wanted.getComponentType());
    } else {
      value =
          term instanceof Text text
              ? text(text, wanted)
              : term instanceof Num number ? number(number, wanted) : null;
    }
    value = value != null || !standard ? value : standardValue(term, wanted, type, depth);
    value = value != null ? value : other(term, wanted);
    value = value != null ? value : record(term, wanted, type, depth);
    if (value == null) {
      throw new Mismatch(nameOf(wanted, term), term);
    }
    return value;
  }

  private @Nullable Object standardValue(Term term, Class<?> wanted, Type type, int depth) {
    if (wanted == Set.class && Lists.isProper(term)) {
      return Collections.unmodifiableSet(
          new LinkedHashSet<>(list(term, Generics.argument(type, 0), depth)));
    } else if (Dict.is(term)) {
      progress();
      return wanted.isAssignableFrom(Map.class)
          ? map((Compound) term, type, depth)
          : bean((Compound) term, wanted, type, depth);
    }
    return StandardTerms.valueOf(term, wanted);
  }

  private Object map(Compound dict, Type type, int depth) {
    Type keys = Generics.argument(type, 0);
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < Dict.size(dict); i++) {
      Term key = Dict.key(dict, i);
      entries.put(
          keys == Object.class && key instanceof Atom name
              ? name.text()
              : convert(key, keys, depth),
          member(key, Dict.value(dict, i), Generics.argument(type, 1), depth));
    }
    return Collections.unmodifiableMap(entries);
  }

  /** A bean with a property for each key. One without a setter must come out as given. */
  private @Nullable Object bean(Compound dict, Class<?> wanted, Type type, int depth) {
    Map<String, Method> getters = BeanType.getters(wanted);
    Object bean = getters.isEmpty() ? null : BeanType.blank(wanted);
    if (bean == null) {
      return null;
    }
    Map<Term, BooleanSupplier> computed = new LinkedHashMap<>();
    for (int i = 0; i < Dict.size(dict); i++) {
      Term key = Dict.key(dict, i);
      Method getter = key instanceof Atom name ? getters.get(name.text()) : null;
      if (getter == null) {
        throw new Mismatch("property of " + wanted.getName(), key);
      }
      Type property = Generics.ofMember(getter.getGenericReturnType(), wanted, type);
      Object value = member(key, Dict.value(dict, i), property, depth);
      Method setter = BeanType.setter(wanted, getter);
      if (setter != null) {
        BeanType.invoke(setter, bean, value);
      } else {
        computed.put(key, () -> Objects.deepEquals(value, BeanType.invoke(getter, bean)));
      }
    }
    computed.forEach(
        (key, agrees) -> {
          if (!agrees.getAsBoolean()) {
            throw new Mismatch("writable property of " + wanted.getName(), key);
          }
        });
    return bean;
  }

  private @Nullable Object member(Object name, Term term, Type type, int depth) {
    try {
      return convert(term, type, depth + 1);
    } catch (Mismatch mismatch) {
      throw mismatch.inMember(name);
    }
  }

  private List<@Nullable Object> list(Term term, Type element, int depth) {
    progress();
    List<@Nullable Object> values = new ArrayList<>();
    try {
      for (Term item : Lists.items(term)) {
        values.add(convert(item, element, depth + 1));
      }
    } catch (Mismatch mismatch) {
      throw mismatch.inItem(values.size());
    }
    return Collections.unmodifiableList(values);
  }

  private static Object array(List<@Nullable Object> values, Class<?> component) {
    Object array = Array.newInstance(component, values.size());
    for (int i = 0; i < values.size(); i++) {
      Array.set(array, i, values.get(i));
    }
    return array;
  }

  /**
   * A record of this class or, if it is sealed, of the one among its kinds that has the term's
   * name.
   */
  private @Nullable Object record(Term term, Class<?> wanted, Type asked, int depth) {
    if (wanted.isSealed()) {
      for (Class<?> kind : wanted.getPermittedSubclasses()) {
        Object value = record(term, kind, asked, depth);
        if (value != null) {
          return value;
        }
      }
    }
    if (!wanted.isRecord() || !term.isCallable()) {
      return null;
    }
    RecordType type = new RecordType(wanted);
    if (Functor.ofCallable(term) != type.functor()) {
      return null;
    }
    progress();
    List<RecordComponent> components = type.components();
    @Nullable Object[] values = new Object[components.size()];
    for (int i = 0; i < values.length; i++) {
      Type component = Generics.ofMember(components.get(i).getGenericType(), wanted, asked);
      values[i] = member(type.componentName(i), ((Compound) term).arg(i), component, depth);
    }
    return type.make(values);
  }

  private static @Nullable Object text(Text text, Class<?> wanted) {
    if ((text == Atom.TRUE || text == Atom.FALSE)
        && (wanted == Boolean.class || wanted == Object.class)) {
      return text == Atom.TRUE;
    }
    if (wanted.isAssignableFrom(String.class)) {
      return text.text();
    }
    if (wanted == Character.class && text.text().length() == 1) {
      return text.text().charAt(0);
    }
    if (wanted.isEnum()) {
      for (Object candidate : wanted.getEnumConstants()) {
        Enum<?> constant = (Enum<?>) candidate;
        if (constant.name().equals(text.text())
            || (constant.name().equalsIgnoreCase(text.text())
                && Names.ofConstant(constant).equals(text.text()))) {
          return constant;
        }
      }
    }
    return null;
  }

  private static @Nullable Object number(Num number, Class<?> wanted) {
    if (wanted == Double.class || wanted == Float.class) {
      double value = number.doubleValue();
      boolean exact =
          number instanceof Real
              || (Double.isFinite(value) && Rational.exactly(value).equals(number));
      if (wanted == Double.class) {
        return exact ? value : null;
      }
      return exact && Double.compare((float) value, value) == 0 ? (float) value : null;
    }
    if (number instanceof Real real) {
      return wanted.isAssignableFrom(Double.class) ? real.value : null;
    }
    if (number instanceof Int integer && wanted != BigInteger.class) {
      return narrowed(integer.value, wanted);
    }
    return number instanceof Integral && wanted.isAssignableFrom(BigInteger.class)
        ? number.bigValue()
        : null;
  }

  private static @Nullable Object narrowed(long value, Class<?> wanted) {
    if (wanted == Integer.class) {
      return value == (int) value ? (int) value : null;
    }
    if (wanted == Short.class) {
      return value == (short) value ? (short) value : null;
    }
    if (wanted == Byte.class) {
      return value == (byte) value ? (byte) value : null;
    }
    return wanted.isAssignableFrom(Long.class) ? value : null;
  }

  /** The type that a type error names: Prolog's own word, unless only the size is wrong. */
  private static String nameOf(Class<?> wanted, Term term) {
    if (wanted == String.class) {
      return "atom";
    }
    if (wanted == Boolean.class) {
      return "bool";
    }
    if (wanted == List.class || wanted.isArray()) {
      return "list";
    }
    if ((wanted == Double.class || wanted == Float.class) && !(term instanceof Num)) {
      return "number";
    }
    boolean integral =
        wanted == Long.class
            || wanted == Integer.class
            || wanted == Short.class
            || wanted == Byte.class
            || wanted == BigInteger.class;
    if (integral && !(term instanceof Int || term instanceof BigInt)) {
      return "integer";
    }
    return wanted.isRecord() || wanted.isEnum() ? Names.ofRecord(wanted) : wanted.getName();
  }
}
