package dev.hornbeam.bridge;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns Java values into terms. Nothing is ever parsed. */
public class ToProlog {
  /** How deeply lists and records may nest, in either direction. */
  static final int MAX_DEPTH = 1000;

  public ToProlog() {}

  /** The term for a value. */
  public final Term convert(@Nullable Object value) {
    return convert(value, 0);
  }

  /** The term for an object that has no standard conversion. */
  protected Term other(Object value) {
    return new JavaObject(value);
  }

  /** The term for null. */
  protected Term nothing() {
    throw new Mismatch("null has no term", null);
  }

  private Term convert(@Nullable Object value, int depth) {
    if (value == null) {
      return nothing();
    }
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
    if (value instanceof Enum<?> constant) {
      return Atom.of(Names.ofConstant(constant));
    }
    if (depth == MAX_DEPTH) {
      throw new Mismatch("lists and records nest more than " + MAX_DEPTH + " deep", null);
    }
    if (value instanceof List<?> list) {
      List<Term> items = new ArrayList<>(list.size());
      for (Object item : list) {
        items.add(convert(item, depth + 1));
      }
      return Lists.of(items);
    }
    return isData(value) ? ofRecord(value, depth) : other(value);
  }

  /** Whether an object is a record that becomes a compound. */
  protected boolean isData(Object value) {
    return value instanceof Record;
  }

  private Term ofRecord(Object record, int depth) {
    RecordType type = new RecordType(record.getClass());
    Functor functor = type.functor();
    Term[] arguments = new Term[functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = convert(type.component(record, i), depth + 1);
    }
    return functor.apply(arguments);
  }
}
