package dev.hornbeam.builtin.os;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Converts between time stamps, {@code date/9} and {@code date/3} terms, and Java's times. */
final class Dates {
  private static final Functor DATE_TIME = Functor.of("date", 9);
  private static final Functor DATE = Functor.of("date", 3);
  private static final int SECONDS = 5;
  private static final int OFFSET = 6;
  private static final int ZONE = 7;
  private static final int DAYLIGHT_SAVING = 8;

  private static final Atom UTC = Atom.of("UTC");
  private static final Atom LOCAL = Atom.of("local");
  private static final Atom UNKNOWN = Atom.of("-");

  /** About 300 million years, which is well within Java's calendar. */
  private static final double GREATEST_STAMP = 1e16;

  private static final int GREATEST_OFFSET = 18 * 3600;

  private Dates() {}

  static Real stamp(Instant instant) {
    return Real.of((double) instant.getEpochSecond() + instant.getNano() / 1e9);
  }

  static Instant instant(Term stamp) {
    if (!(stamp instanceof Num number)) {
      throw Errors.expected("float", stamp);
    }
    double value = number.doubleValue();
    if (Double.isNaN(value) || Math.abs(value) > GREATEST_STAMP) {
      throw Errors.representation("time");
    }
    double whole = Math.floor(value);
    return Instant.ofEpochSecond((long) whole, Math.round((value - whole) * 1e9));
  }

  /** The {@code date/9} term of an instant, in the zone that a term names. */
  static Compound term(Instant instant, Term timeZone) {
    ZonedDateTime time = instant.atZone(zone(timeZone));
    boolean local = timeZone == LOCAL;
    Term named = timeZone == UTC ? UTC : UNKNOWN;
    return Compound.of(
        DATE_TIME,
        Int.of(time.getYear()),
        Int.of(time.getMonthValue()),
        Int.of(time.getDayOfMonth()),
        Int.of(time.getHour()),
        Int.of(time.getMinute()),
        Real.of(time.getSecond() + time.getNano() / 1e9),
        Int.of(-time.getOffset().getTotalSeconds()),
        local ? Atom.of(abbreviation(time)) : named,
        local ? Atom.of(time.getZone().getRules().isDaylightSavings(instant)) : UNKNOWN);
  }

  private static ZoneId zone(Term name) {
    if (name == LOCAL) {
      return ZoneId.systemDefault();
    }
    if (name == UTC) {
      return ZoneOffset.UTC;
    }
    if (Require.bound(name) instanceof Int west
        && west.value >= -GREATEST_OFFSET
        && west.value <= GREATEST_OFFSET) {
      return ZoneOffset.ofTotalSeconds((int) -west.value);
    }
    throw Errors.domain("timezone", name);
  }

  /** The time of a date term. With no offset, it is local unless its zone is UTC. */
  static ZonedDateTime time(Term term) {
    if (!term.is(DATE_TIME) && !term.is(DATE)) {
      throw Errors.expected("time", term);
    }
    Compound date = (Compound) term;
    try {
      LocalDateTime time =
          LocalDate.EPOCH
              .withYear(Math.toIntExact(Require.integer(date.arg(0))))
              .plusMonths(Require.integer(date.arg(1)) - 1)
              .plusDays(Require.integer(date.arg(2)) - 1)
              .atStartOfDay();
      return date.is(DATE) ? time.atZone(zone(LOCAL)) : withTimeOfDay(time, date);
    } catch (DateTimeException | ArithmeticException cause) {
      throw Errors.representation("time");
    }
  }

  private static ZonedDateTime withTimeOfDay(LocalDateTime midnight, Compound date) {
    Instant seconds = instant(orZero(date.arg(SECONDS)));
    Term offset = date.arg(OFFSET);
    Term named = date.arg(ZONE) == UTC ? UTC : LOCAL;
    ZonedDateTime time =
        midnight
            .plusHours(Require.integer(orZero(date.arg(3))))
            .plusMinutes(Require.integer(orZero(date.arg(4))))
            .plusSeconds(seconds.getEpochSecond())
            .plusNanos(seconds.getNano())
            .atZone(zone(offset instanceof Var || offset == UNKNOWN ? named : offset));
    ZonedDateTime repeated = time.withLaterOffsetAtOverlap();
    return names(date, repeated) ? repeated : time;
  }

  /** An hour occurs twice when clocks go back. A date says which by its flag or its zone's name. */
  private static boolean names(Compound date, ZonedDateTime time) {
    Term flag = date.arg(DAYLIGHT_SAVING);
    if (flag instanceof Var || flag == UNKNOWN) {
      return date.arg(ZONE) instanceof Atom name
          && name != UNKNOWN
          && name.text().equals(abbreviation(time));
    }
    return flag == Atom.of(time.getZone().getRules().isDaylightSavings(time.toInstant()));
  }

  private static Term orZero(Term field) {
    return field instanceof Var ? Int.ZERO : field;
  }

  /** If a {@code date/9} term has no offset, binds its open fields about the zone. */
  static boolean completeZone(Machine machine, Compound date, ZonedDateTime time) {
    if (date.is(DATE) || !(date.arg(OFFSET) instanceof Var)) {
      return true;
    }
    Compound whole = term(time.toInstant(), date.arg(ZONE) == UTC ? UTC : LOCAL);
    boolean unified = true;
    for (int field = OFFSET; field <= DAYLIGHT_SAVING; field++) {
      if (date.arg(field) instanceof Var open) {
        unified &= machine.unify(open, whole.arg(field));
      }
    }
    return unified;
  }

  /** The name of the zone: that which a date term gives, or else the usual one. */
  static String zoneName(Term term, ZonedDateTime time) {
    if (term.is(DATE_TIME) && ((Compound) term).arg(ZONE) instanceof Atom name && name != UNKNOWN) {
      return name.text();
    }
    return abbreviation(time);
  }

  private static String abbreviation(ZonedDateTime time) {
    return time.getZone().equals(ZoneOffset.UTC)
        ? UTC.text()
        : DateTimeFormatter.ofPattern("z", Locale.US).format(time);
  }
}
