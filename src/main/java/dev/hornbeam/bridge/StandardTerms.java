package dev.hornbeam.bridge;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The terms for the JDK's decimals, times and identifiers. An earlier time comes first in the
 * standard order, so a moment is a number of seconds whatever its zone.
 */
final class StandardTerms {
  /** A few characters such as {@code 1e999999999} must not become a number that fills the heap. */
  private static final int MAX_SCALE = 10_000;

  private static final int NANO_DIGITS = 9;

  private StandardTerms() {}

  /** The term for a value, or null if it has none of these types. */
  static @Nullable Term termOf(Object value) {
    if (value instanceof BigDecimal decimal) {
      return rational(decimal);
    } else if (value instanceof UUID || value instanceof ZoneId) {
      return Atom.of(value.toString());
    } else if (value instanceof Instant moment) {
      return seconds(moment.getEpochSecond(), moment.getNano());
    } else if (value instanceof OffsetDateTime moment) {
      return termOf(moment.toInstant());
    } else if (value instanceof ZonedDateTime moment) {
      return termOf(moment.toInstant());
    } else if (value instanceof Duration span) {
      return seconds(span.getSeconds(), span.getNano());
    }
    return calendarTerm(value);
  }

  private static @Nullable Term calendarTerm(Object value) {
    if (value instanceof LocalDate date) {
      return date(date);
    } else if (value instanceof LocalTime time) {
      return time(time);
    } else if (value instanceof OffsetTime time) {
      return time(time.withOffsetSameInstant(ZoneOffset.UTC).toLocalTime());
    } else if (value instanceof LocalDateTime both) {
      return Compound.of("date_time", date(both.toLocalDate()), time(both.toLocalTime()));
    } else if (value instanceof Period span) {
      return fields("period", span.getYears(), span.getMonths(), span.getDays());
    } else if (value instanceof YearMonth month) {
      return fields("year_month", month.getYear(), month.getMonthValue());
    } else if (value instanceof MonthDay day) {
      return fields("month_day", day.getMonthValue(), day.getDayOfMonth());
    }
    return value instanceof Year year ? Int.of(year.getValue()) : null;
  }

  private static Term date(LocalDate date) {
    return fields("date", date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  private static Term time(LocalTime time) {
    Term seconds = seconds(time.getSecond(), time.getNano());
    return Compound.of("time", Int.of(time.getHour()), Int.of(time.getMinute()), seconds);
  }

  private static Term fields(String name, int... values) {
    Term[] arguments = new Term[values.length];
    for (int i = 0; i < values.length; i++) {
      arguments[i] = Int.of(values[i]);
    }
    return Compound.of(name, arguments);
  }

  private static Term seconds(long whole, int nanos) {
    return rational(BigDecimal.valueOf(whole).add(BigDecimal.valueOf(nanos, NANO_DIGITS)));
  }

  private static Term rational(BigDecimal decimal) {
    if (decimal.scale() > MAX_SCALE || decimal.scale() < -MAX_SCALE) {
      throw new Mismatch("the scale of a java.math.BigDecimal is beyond " + MAX_SCALE, null);
    }
    return decimal.scale() <= 0
        ? Num.of(decimal.toBigInteger())
        : Rational.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** The value of a term in one of these types, or null if it has none. */
  static @Nullable Object valueOf(Term term, Class<?> wanted) {
    try {
      if (term instanceof Num number) {
        return ofNumber(number, wanted);
      } else if (term instanceof Text text) {
        return wanted == UUID.class
            ? uuid(text.text())
            : wanted == ZoneId.class
                ? ZoneId.of(text.text())
                : wanted == ZoneOffset.class ? ZoneOffset.of(text.text()) : null;
      }
      return ofCompound(term, wanted);
    } catch (ArithmeticException | DateTimeException | IllegalArgumentException unfit) {
      return null;
    }
  }

  /** The identifier, or null for a short form such as {@code 1-2-3-4-5}, which the JDK accepts. */
  private static @Nullable UUID uuid(String text) {
    UUID id = UUID.fromString(text);
    return id.toString().equalsIgnoreCase(text) ? id : null;
  }

  private static @Nullable Object ofNumber(Num number, Class<?> wanted) {
    if (wanted.isAssignableFrom(BigDecimal.class)) {
      return decimal(number);
    } else if (wanted == Year.class) {
      return Year.of(decimal(number).intValueExact());
    } else if (wanted == Duration.class) {
      return duration(number);
    } else if (wanted == Instant.class) {
      return Instant.EPOCH.plus(duration(number));
    } else if (wanted == OffsetDateTime.class) {
      return Instant.EPOCH.plus(duration(number)).atOffset(ZoneOffset.UTC);
    }
    return wanted == ZonedDateTime.class
        ? Instant.EPOCH.plus(duration(number)).atZone(ZoneOffset.UTC)
        : null;
  }

  private static @Nullable Object ofCompound(Term term, Class<?> wanted) {
    if (wanted == LocalDate.class) {
      return date(term);
    } else if (wanted == LocalTime.class) {
      return time(term);
    } else if (wanted == OffsetTime.class) {
      return time(term).atOffset(ZoneOffset.UTC);
    } else if (wanted == LocalDateTime.class) {
      Compound both = shaped(term, "date_time", 2);
      return date(both.arg(0)).atTime(time(both.arg(1)));
    } else if (wanted == Period.class) {
      Compound span = shaped(term, "period", 3);
      return Period.of(field(span, 0), field(span, 1), field(span, 2));
    } else if (wanted == YearMonth.class) {
      Compound month = shaped(term, "year_month", 2);
      return YearMonth.of(field(month, 0), field(month, 1));
    } else if (wanted == MonthDay.class) {
      Compound day = shaped(term, "month_day", 2);
      return MonthDay.of(field(day, 0), field(day, 1));
    }
    return null;
  }

  private static LocalDate date(Term term) {
    Compound date = shaped(term, "date", 3);
    return LocalDate.of(field(date, 0), field(date, 1), field(date, 2));
  }

  private static LocalTime time(Term term) {
    Compound time = shaped(term, "time", 3);
    Duration seconds = duration(time.arg(2));
    return LocalTime.of(
        field(time, 0), field(time, 1), Math.toIntExact(seconds.getSeconds()), seconds.getNano());
  }

  private static Compound shaped(Term term, String name, int arity) {
    if (!term.is(Functor.of(name, arity))) {
      throw new IllegalArgumentException(name);
    }
    return (Compound) term;
  }

  private static int field(Compound compound, int index) {
    return decimal(compound.arg(index)).intValueExact();
  }

  private static Duration duration(Term seconds) {
    BigDecimal exact = decimal(seconds);
    BigDecimal whole = exact.setScale(0, RoundingMode.FLOOR);
    return Duration.ofSeconds(
        whole.longValueExact(), exact.subtract(whole).movePointRight(NANO_DIGITS).longValueExact());
  }

  /** A float is the decimal that it is written as. A ratio such as 1r3 has none. */
  private static BigDecimal decimal(Term number) {
    if (number instanceof Rational ratio) {
      return new BigDecimal(ratio.numerator().bigValue())
          .divide(new BigDecimal(ratio.denominator().bigValue()));
    } else if (number instanceof Real real) {
      return BigDecimal.valueOf(real.value);
    }
    throw new IllegalArgumentException("not a number");
  }
}
