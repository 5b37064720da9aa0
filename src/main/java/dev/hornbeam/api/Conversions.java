package dev.hornbeam.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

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
