package dev.hornbeam.api;

import dev.hornbeam.bridge.JavaObject;
import dev.hornbeam.bridge.Mismatch;
import dev.hornbeam.bridge.ToJava;
import dev.hornbeam.bridge.ToProlog;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Traversal;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Joins {@link Value} to the table between Java and Prolog. */
final class Values {
  private static final Syntax STANDARD = Syntax.standard(Dialect.DEFAULT);
  private static final int SHOWN_DEPTH = 10;
  private static final int SHOWN_LENGTH = 200;

  private Values() {}

  /** The value of a term that nothing else will change. */
  static Value view(Term reference, Syntax syntax) {
    Term term = reference.deref();
    if (term == Atom.NIL || (term instanceof Cons && Lists.isProper(term))) {
      return new Value.Sequence(term, syntax);
    }
    if (term instanceof Text text) {
      return text instanceof Atom ? new Value.Atom(text.text()) : new Value.Text(text.text());
    }
    if (term instanceof Ratio ratio) {
      return new Value.Rational(ratio.numerator().bigValue(), ratio.denominator().bigValue());
    }
    if (term instanceof Num number) {
      return number instanceof Real real
          ? new Value.Real(real.value)
          : new Value.Int(number.bigValue());
    }
    if (term instanceof Var variable) {
      return new Value.Variable(variable, syntax);
    }
    return term instanceof Compound
        ? new Value.Compound(term, syntax)
        : new Value.Handle(term, syntax);
  }

  /** A copy of a live term that no machine can reach. */
  static Term detach(Term term, VarSource variables) {
    return new Copier(variables).droppingAttributes().copy(term);
  }

  static Value of(Object object) {
    return object instanceof Value value ? value : view(toTerm(object), STANDARD);
  }

  static Value handle(Object object) {
    return view(new JavaObject(Objects.requireNonNull(object)), STANDARD);
  }

  static Value compound(String name, Object[] arguments) {
    Term[] parts = Lists.items(toTerm(Arrays.asList(arguments))).toArray(new Term[0]);
    return view(Functor.of(name, parts.length).apply(parts), STANDARD);
  }

  /** The term for a Java value that belongs to no program yet. */
  static Term toTerm(@Nullable Object object) {
    return toTerm(object, Conversions.PLAIN);
  }

  /**
   * The term for a Java value. It may share parts with a {@link Value}, so a machine gets a copy.
   */
  static Term toTerm(@Nullable Object object, Conversions conversions) {
    try {
      return new Outbound(conversions).convert(object);
    } catch (Mismatch mismatch) {
      throw new ConversionException(mismatch.reason() + mismatch.place());
    }
  }

  /**
   * Whether a term is atomic, or a compound of such. Most values of a query are, and then they need
   * no {@link Copier}.
   */
  static boolean isFlat(Term term) {
    return term instanceof Compound compound ? compound.isFlat() : term.isAtomic();
  }

  static Term flatCopy(Term flat) {
    return flat instanceof Compound compound ? compound.shallowCopy() : flat;
  }

  /** The term for a fact, which is ground and can be called. */
  static Term fact(Object fact, Conversions conversions) {
    Objects.requireNonNull(fact, "a fact cannot be null");
    Term term;
    try {
      term = toTerm(fact, conversions);
    } catch (ConversionException unfit) {
      throw new ConversionException(
          "cannot make a fact of a " + fact.getClass().getName() + ": " + unfit.getMessage());
    }
    if (!(fact instanceof Record || fact instanceof Value || term instanceof Compound)
        || Dict.is(term)
        || Lists.isProper(term)
        || !term.isCallable()
        || !(isFlat(term) || (Traversal.isGround(term) && Traversal.isAcyclic(term)))) {
      throw new ConversionException(
          "cannot make a fact of a "
              + fact.getClass().getName()
              + ": a fact is a record, or a finite compound without variables");
    }
    return term;
  }

  static String text(Value value) {
    return TermWriter.text(termOf(value), WriteOptions.writeq(STANDARD));
  }

  static @Nullable Object toJava(Value value, Type type) {
    Syntax syntax = value instanceof View view ? view.syntax : STANDARD;
    return toJava(termOf(value), syntax, Conversions.STANDARD, type, "");
  }

  /** Converts a detached term. {@code subject} opens the message if it does not fit. */
  static @Nullable Object toJava(Term term, Presentation shown, Type type, String subject) {
    return toJava(term, shown.syntax(), shown.options().conversions, type, subject);
  }

  private static @Nullable Object toJava(
      Term term, Syntax syntax, Conversions conversions, Type type, String subject) {
    try {
      return new Inbound(syntax, conversions).convert(term, type);
    } catch (Mismatch mismatch) {
      Term part = Objects.requireNonNull(mismatch.culprit());
      String detail =
          part == term.deref()
              ? ""
              : ": expected "
                  + mismatch.reason()
                  + ", found "
                  + shown(part, syntax)
                  + mismatch.place();
      throw new ConversionException(
          (subject.isEmpty()
                  ? shown(term, syntax)
                  : subject + " is " + shown(term, syntax) + ", which")
              + " does not fit "
              + type.getTypeName()
              + detail);
    }
  }

  /** {@link Class#cast}, also for the classes of primitive types. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Only @(null) gives null, as the guide says.
  static <T> T cast(@Nullable Object value, Class<T> type) {
    return type.isPrimitive() ? (T) value : type.cast(value);
  }

  private static String shown(Term term, Syntax syntax) {
    if (term.deref() instanceof Var) {
      return "an unbound variable";
    }
    String text = TermWriter.text(term, WriteOptions.writeq(syntax).withMaxDepth(SHOWN_DEPTH));
    return text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
  }

  static Term termOf(Value value) {
    if (value instanceof Value.Atom atom) {
      return Atom.of(atom.name());
    }
    if (value instanceof Value.Text string) {
      return Str.of(string.text());
    }
    if (value instanceof Value.Int integer) {
      return Num.of(integer.value());
    }
    if (value instanceof Value.Rational ratio) {
      return Rational.inLowestTerms(Num.of(ratio.numerator()), Num.of(ratio.denominator()));
    }
    return value instanceof Value.Real real ? Real.of(real.value()) : ((View) value).term;
  }

  /** Prolog to Java, where any term fits {@link Value}, and so {@code Object}. */
  static class Inbound extends ToJava {
    private final Syntax syntax;
    private final Conversions conversions;

    /** The standard types can always be read, since each has to be asked for by its name. */
    Inbound(Syntax syntax, Conversions conversions) {
      super(true);
      this.syntax = syntax;
      this.conversions = conversions;
    }

    @Override
    protected @Nullable Object custom(Term term, Class<?> type) {
      for (Conversions.Converter<?> converter : conversions.converters()) {
        if (converter.type().isAssignableFrom(type)) {
          return converted(converter, term, type);
        }
      }
      return null;
    }

    private @Nullable Object converted(
        Conversions.Converter<?> converter, Term term, Class<?> type) {
      if (term instanceof Var) {
        return null;
      }
      try {
        Object value = converter.from().apply(view(term, syntax));
        return type.isInstance(value) ? value : null;
      } catch (ConversionException unfit) {
        return null;
      }
    }

    @Override
    protected boolean readsNull(Class<?> type) {
      return conversions.standard() && !Value.class.isAssignableFrom(type);
    }

    @Override
    protected @Nullable Object other(Term term, Class<?> type) {
      if (type != Object.class && !Value.class.isAssignableFrom(type)) {
        return null;
      }
      Value value = view(term, syntax);
      return type.isInstance(value) ? value : null;
    }
  }

  /** Java to Prolog by the conversions of a program, where a {@link Value} is its own term. */
  private static final class Outbound extends ToProlog {
    private final Conversions conversions;

    Outbound(Conversions conversions) {
      super(conversions.standard());
      this.conversions = conversions;
    }

    @Override
    protected @Nullable Term custom(Object object, int depth) {
      // Testing for a class is much quicker than for an interface that the object does not have.
      if (object instanceof View
          || object instanceof Value.Atom
          || object instanceof Value.Text
          || object instanceof Value.Int
          || object instanceof Value.Rational
          || object instanceof Value.Real) {
        Term term = Values.termOf((Value) object);
        return conversions.isPlain() ? term : settled(term, depth);
      }
      for (int i = 0; i < conversions.converters().size(); i++) {
        Conversions.Converter<?> converter = conversions.converters().get(i);
        if (converter.type().isInstance(object)) {
          return convert(converter.replacementOf(object), depth + 1);
        }
      }
      if (conversions.strict()
          && (object instanceof Double || object instanceof Float)
          && !Double.isFinite(((Number) object).doubleValue())) {
        throw new Mismatch("a strict program takes only finite numbers, not " + object, null);
      }
      return null;
    }

    @Override
    protected Term other(Object object) {
      if (conversions.strict()) {
        throw new Mismatch(
            "a "
                + object.getClass().getName()
                + " has no conversion (see standardConversions, converter and Value.handle)",
            null);
      }
      return new JavaObject(object, true);
    }

    /**
     * A term with its provisional handles converted. {@link Value#compound} makes those, since it
     * cannot know which program will get the value.
     */
    private Term settled(Term term, int depth) {
      if (!(term instanceof Compound root)) {
        return isProvisional(term) ? convert(((JavaObject) term).object(), depth + 1) : term;
      }
      Map<Compound, Compound> copies = new IdentityHashMap<>(Map.of(root, root.shallowCopy()));
      Term whole = copies.values().iterator().next();
      Deque<Compound> unfinished = new ArrayDeque<>(copies.values());
      while (!unfinished.isEmpty()) {
        Compound copy = unfinished.pop();
        for (int i = 0; i < copy.arity(); i++) {
          if (copy.arg(i) instanceof Compound part) {
            copy.setArg(
                i,
                copies.computeIfAbsent(
                    part,
                    original -> {
                      unfinished.push(original.shallowCopy());
                      return unfinished.element();
                    }));
          } else {
            copy.setArg(i, settled(copy.arg(i), depth));
          }
        }
      }
      return whole;
    }

    private static boolean isProvisional(Term term) {
      return term instanceof JavaObject handle && handle.isProvisional();
    }
  }

  /**
   * How a program converts between Java values and terms.
   *
   * @param standard whether the standard conversions are on
   * @param strict whether a value without a conversion is refused, instead of becoming a handle
   * @param converters the user's own conversions, the latest first
   */
  record Conversions(boolean standard, boolean strict, List<Converter<?>> converters)
      implements Serializable {
    static final Conversions PLAIN = new Conversions(false, false, List.of());
    static final Conversions STANDARD = new Conversions(true, false, List.of());

    boolean isPlain() {
      return !standard && !strict && converters.isEmpty();
    }

    Conversions with(Converter<?> converter) {
      List<Converter<?>> all = new ArrayList<>(converters);
      all.add(0, converter);
      return new Conversions(standard, strict, List.copyOf(all));
    }

    /** The conversion of one type and its subtypes. */
    record Converter<T>(Class<T> type, Function<? super T, ?> to, Function<Value, ? extends T> from)
        implements Serializable {
      Object replacementOf(Object value) {
        return to.apply(type.cast(value));
      }
    }
  }
}
