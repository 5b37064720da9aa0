package dev.hornbeam.api;

import dev.hornbeam.bridge.JavaObject;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * An immutable Prolog term. It stays valid after its query has moved on or is closed, and threads
 * may share it. {@code toString} gives what {@code writeq/1} would, with the operators of its
 * session. {@code equals} is {@code ==/2}.
 */
public sealed interface Value {
  /**
   * The value for a Java object, by the basic conversions. A program that gets the value applies
   * its own conversions to any object in it that has become a handle.
   *
   * @throws ConversionException if it is or holds null
   */
  static Value of(Object object) {
    return Values.of(object);
  }

  /** An opaque handle to an object, which no conversion changes and a strict program accepts. */
  static Value handle(Object object) {
    return Values.handle(object);
  }

  /** The compound with this name and these arguments, which are converted as by {@link #of}. */
  static Value compound(String name, Object... arguments) {
    return Values.compound(name, arguments);
  }

  /**
   * This value as a Java type, by the standard conversions: {@code @(null)} is null.
   *
   * @throws ConversionException if it does not fit exactly
   */
  default <T> T as(Class<T> type) {
    return Values.cast(Values.toJava(this, type), type);
  }

  /**
   * This value as a list of a Java type.
   *
   * @throws ConversionException if it is not a list, or an item does not fit exactly
   */
  default <T> List<T> asList(Class<T> itemType) {
    return as(Sequence.class).items().stream().map(item -> item.as(itemType)).toList();
  }

  /**
   * An atom other than {@code []}.
   *
   * @param name its text
   */
  record Atom(String name) implements Value {
    @Override
    public String toString() {
      return Values.text(this);
    }
  }

  /**
   * A string.
   *
   * @param text its text
   */
  record Text(String text) implements Value {
    @Override
    public String toString() {
      return Values.text(this);
    }
  }

  /**
   * An integer.
   *
   * @param value its value
   */
  record Int(BigInteger value) implements Value {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /**
   * A rational number that is not an integer, such as {@code 1r3}.
   *
   * @param numerator its numerator, which has the sign
   * @param denominator its denominator, which is at least 2
   */
  record Rational(BigInteger numerator, BigInteger denominator) implements Value {
    /**
     * Brings a fraction to its lowest terms.
     *
     * @throws IllegalArgumentException if the denominator is zero, or the value is an integer
     */
    public Rational {
      if (denominator.signum() == 0
          || !(dev.hornbeam.term.Rational.of(numerator, denominator) instanceof Ratio ratio)) {
        throw new IllegalArgumentException(
            numerator + "/" + denominator + " is an integer, or has no value");
      }
      numerator = ratio.numerator().bigValue();
      denominator = ratio.denominator().bigValue();
    }

    @Override
    public String toString() {
      return numerator + "r" + denominator;
    }
  }

  /**
   * A float.
   *
   * @param value its value
   */
  record Real(double value) implements Value {
    @Override
    public String toString() {
      return Values.text(this);
    }
  }

  /** A proper list, which may be empty. */
  final class Sequence extends View implements Value {
    Sequence(Term term, Syntax syntax) {
      super(term, syntax);
    }

    /** The items. */
    public List<Value> items() {
      return views(Lists.items(term));
    }
  }

  /** A compound term other than a proper list. */
  final class Compound extends View implements Value {
    Compound(Term term, Syntax syntax) {
      super(term, syntax);
    }

    /** The name. */
    public String name() {
      return ((dev.hornbeam.term.Compound) term).name().text();
    }

    /** The arguments. */
    public List<Value> arguments() {
      return views(List.of(((dev.hornbeam.term.Compound) term).arguments()));
    }
  }

  /** An unbound variable, without its constraints. It equals only itself, within one answer. */
  final class Variable extends View implements Value {
    Variable(Var term, Syntax syntax) {
      super(term, syntax);
    }
  }

  /** A Java object, or something of a session's own, such as a stream. */
  final class Handle extends View implements Value {
    Handle(Term term, Syntax syntax) {
      super(term, syntax);
    }

    /** The Java object, if it is one. */
    public Optional<Object> object() {
      return term instanceof JavaObject handle ? Optional.of(handle.object()) : Optional.empty();
    }
  }
}
