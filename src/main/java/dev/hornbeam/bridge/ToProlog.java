package dev.hornbeam.bridge;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.StandardOrder;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns Java values into terms. Nothing is ever parsed. */
public class ToProlog {
  /** How deeply lists and records may nest, in either direction. */
  public static final int MAX_DEPTH = 1000;

  private static final Functor SPECIAL = Functor.of("@", 1);
  private static final Atom NULL = Atom.of("null");

  private final boolean standard;

  /** A converter with the standard conversions, or with only the basic ones. */
  public ToProlog(boolean standard) {
    this.standard = standard;
  }

  /** The term {@code @(null)}. No string can be mistaken for it. */
  static Term nullTerm() {
    return Compound.of(SPECIAL, NULL);
  }

  /** Whether a dereferenced term is {@code @(null)}. */
  static boolean isNull(Term term) {
    return term instanceof Compound special && special.is(SPECIAL) && special.arg(0) == NULL;
  }

  /**
   * The content of an optional of any kind, which is null if it is empty. Else the value itself.
   */
  public static @Nullable Object contentOf(@Nullable Object value) {
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    }
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  /** The term for a value. */
  public final Term convert(@Nullable Object value) {
    return convert(value, 0);
  }

  /** The term for a value that a subclass converts in a way of its own, or else null. */
  protected @Nullable Term custom(Object value, int depth) {
    return null;
  }

  /** The term for an object that has no conversion. */
  protected Term other(Object value) {
    return new JavaObject(value);
  }

  /** The term for null. */
  protected Term nothing() {
    if (!standard) {
      throw new Mismatch("null has no term", null);
    }
    return nullTerm();
  }

  /** The term for a value that lies this deep in another. */
  protected final Term convert(@Nullable Object value, int depth) {
    if (value == null) {
      return nothing();
    }
    if (depth > MAX_DEPTH) {
      throw new Mismatch(
          "values nest more than " + MAX_DEPTH + " deep, down to a " + value.getClass().getName(),
          null);
    }
    Term term = custom(value, depth);
    term = term != null ? term : scalar(value);
    if (term != null) {
      return term;
    }
    if (value instanceof List<?> list) {
      return Lists.of(items(list, depth));
    }
    if (value instanceof Record) {
      return ofRecord(value, depth);
    }
    term = standard ? standardTerm(value, depth) : null;
    return term != null ? term : other(value);
  }

  private static @Nullable Term scalar(Object value) {
    if (value instanceof String || value instanceof Character || value instanceof Boolean) {
      return Atom.of(value.toString());
    }
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return Int.of(((Number) value).longValue());
    }
    if (value instanceof Double || value instanceof Float) {
      return Real.of(((Number) value).doubleValue());
    }
    if (value instanceof BigInteger integer) {
      return Num.of(integer);
    }
    return value instanceof Enum<?> constant ? Atom.of(Names.ofConstant(constant)) : null;
  }

  @SuppressWarnings("ReferenceEquality") // Only an optional has a content other than itself.
  private @Nullable Term standardTerm(Object value, int depth) {
    Object content = contentOf(value);
    if (content != value) {
      return convert(content, depth + 1);
    }
    if (value instanceof Collection<?> collection) {
      List<Term> items = items(collection, depth);
      if (value instanceof Set) {
        items.sort((left, right) -> StandardOrder.compare(left, right, Dialect.DEFAULT));
      }
      return Lists.of(items);
    }
    if (value.getClass().isArray()) {
      IntStream places = IntStream.range(0, Array.getLength(value));
      return Lists.of(items(places.mapToObj(i -> Array.get(value, i)).toList(), depth));
    }
    if (value instanceof Map<?, ?> map) {
      return ofMap(map, depth);
    }
    Term term = StandardTerms.termOf(value);
    return term != null ? term : ofBean(value, depth);
  }

  private List<Term> items(Collection<?> values, int depth) {
    List<Term> items = new ArrayList<>(values.size());
    try {
      for (Object item : values) {
        items.add(convert(item, depth + 1));
      }
    } catch (Mismatch mismatch) {
      throw mismatch.inItem(items.size());
    }
    return items;
  }

  private Term member(Object name, @Nullable Object value, int depth) {
    try {
      return convert(value, depth + 1);
    } catch (Mismatch mismatch) {
      throw mismatch.inMember(name);
    }
  }

  private Term ofRecord(Object record, int depth) {
    RecordType type = new RecordType(record.getClass());
    Functor functor = type.functor();
    Term[] arguments = new Term[functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = member(type.componentName(i), type.component(record, i), depth);
    }
    return functor.apply(arguments);
  }

  private Term ofMap(Map<?, ?> map, int depth) {
    Map<Term, Term> entries = new HashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object name = entry.getKey();
      Term key = convert(name, depth + 1);
      if (!Dict.isKey(key)) {
        String type = name == null ? "null" : "a " + name.getClass().getName();
        throw new Mismatch("a map's key must become an atom or an integer, but is " + type, null);
      }
      if (entries.put(key, member(key, entry.getValue(), depth)) != null) {
        throw new Mismatch("two keys of a map both become " + key, null);
      }
    }
    return Dict.of(Atom.of("map"), entries);
  }

  private @Nullable Term ofBean(Object bean, int depth) {
    Map<Term, Term> entries = new HashMap<>();
    for (Map.Entry<String, Method> getter : BeanType.getters(bean.getClass()).entrySet()) {
      Object value = BeanType.invoke(getter.getValue(), bean);
      entries.put(Atom.of(getter.getKey()), member(getter.getKey(), value, depth));
    }
    return entries.isEmpty() ? null : Dict.of(Atom.of(Names.ofRecord(bean.getClass())), entries);
  }
}
