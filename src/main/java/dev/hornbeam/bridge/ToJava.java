package dev.hornbeam.bridge;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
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
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  public ToJava() {}

  /** The value of a term. */
  public final Object convert(Term term, Type type) {
    return convert(term, type, 0);
  }

  /** Converts a term that has no standard conversion to this class. Returns null if it cannot. */
  protected @Nullable Object other(Term term, Class<?> type) {
    return null;
  }

  /** Called for each list and record, since shared subterms can make a small term a huge value. */
  protected void progress() {}

  private Object convert(Term reference, Type type, int depth) {
    Term term = reference.deref();
    Class<?> raw = rawClass(type);
    Class<?> wanted = BOXES.getOrDefault(raw, raw);
    if (depth == ToProlog.MAX_DEPTH) {
      throw new Mismatch("term nested at most " + depth + " deep", term);
    }
    Object value;
    if (term instanceof JavaObject handle && wanted.isInstance(handle.object())) {
      value = handle.object();
    } else if (wanted == Optional.class) {
      value =
          term instanceof Var
              ? Optional.empty()
              : Optional.of(convert(term, elementOf(type), depth));
    } else if (wanted.isAssignableFrom(List.class) && Lists.isProper(term)) {
      value = list(term, elementOf(type), depth);
    } else if (wanted.isArray() && Lists.isProper(term)) {
      value = array(list(term, wanted.getComponentType(), depth), wanted.getComponentType());
    } else {
      value =
          term instanceof Text text
              ? text(text, wanted)
              : term instanceof Num number ? number(number, wanted) : null;
    }
    value = value != null ? value : other(term, wanted);
    value = value != null ? value : record(term, wanted, depth);
    if (value == null) {
      throw new Mismatch(nameOf(wanted, term), term);
    }
    return value;
  }

  private List<Object> list(Term term, Type element, int depth) {
    progress();
    List<Object> values = new ArrayList<>();
    for (Term item : Lists.items(term)) {
      values.add(convert(item, element, depth + 1));
    }
    return Collections.unmodifiableList(values);
  }

  private static Object array(List<Object> values, Class<?> component) {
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
  private @Nullable Object record(Term term, Class<?> wanted, int depth) {
    if (wanted.isSealed()) {
      for (Class<?> kind : wanted.getPermittedSubclasses()) {
        Object value = record(term, kind, depth);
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
    Object[] values = new Object[components.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = convert(((Compound) term).arg(i), components.get(i).getGenericType(), depth + 1);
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

  private static Type elementOf(Type type) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[0]
        : Object.class;
  }

  private static Class<?> rawClass(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    }
    if (type instanceof ParameterizedType generic) {
      return rawClass(generic.getRawType());
    }
    if (type instanceof WildcardType wildcard) {
      return rawClass(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? rawClass(variable.getBounds()[0])
        : Object[].class;
  }
}
