package dev.hornbeam.builtin.os;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.CaptureBuiltins;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.concurrent.TimeUnit;

/** The clock and the calendar. A time stamp is the number of seconds since 1970 began in UTC. */
@Needs({})
public final class TimeBuiltins {

  private TimeBuiltins() {}

  /** `Stamp` is the present time. */
  @Deterministic("get_time(-Stamp)")
  public static boolean getTime(Machine machine, Term stamp) {
    return machine.unify(stamp, Dates.stamp(Instant.now()));
  }

  /** Waits for `Seconds`, after showing what was written to standard output. */
  @Deterministic("sleep(+Seconds)")
  public static boolean sleep(Machine machine, Term seconds) {
    if (!(seconds instanceof Num duration)) {
      throw Errors.expected("float", seconds);
    }
    StreamSelectionBuiltins.streams(machine).console().output().flush();
    long nanos = (long) Math.max(0, duration.doubleValue() * 1e9);
    long start = System.nanoTime();
    try {
      for (long left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
        TimeUnit.NANOSECONDS.sleep(Math.min(left, Waiting.SLICE_NANOS));
        machine.poll();
      }
    } catch (InterruptedException cause) {
      throw Waiting.interrupted(machine);
    }
    return true;
  }

  /**
   * `Date` is `date(Y, M, D, H, Mn, S, Offset, Zone, Dst)` for `Stamp`. `TimeZone` is `local`,
   * `'UTC'` or an offset in seconds west of Greenwich.
   */
  @Deterministic("stamp_date_time(+Stamp, -Date, +TimeZone)")
  public static boolean stampDateTime(Machine machine, Term stamp, Term date, Term timeZone) {
    return machine.unify(date, Dates.term(Dates.instant(stamp), timeZone));
  }

  /** `Stamp` is the time of a `date/9` or `date/3` term, whose fields may be out of range. */
  @Deterministic("date_time_stamp(+Date, -Stamp)")
  public static boolean dateTimeStamp(Machine machine, Term date, Term stamp) {
    ZonedDateTime time = Dates.time(date);
    return Dates.completeZone(machine, (Compound) date, time)
        && machine.unify(stamp, Dates.stamp(time.toInstant()));
  }

  /**
   * Writes a time stamp or date to a stream, or to a sink of `with_output_to/2`. `Format` has the
   * directives of C's `strftime`, and `%f` or `%3f` for the fraction of a second.
   */
  @Deterministic("format_time(+Output, +Format, +Time)")
  public static boolean formatTime(Machine machine, Term output, Term format, Term time) {
    ZonedDateTime moment =
        time instanceof Num ? Dates.instant(time).atZone(ZoneId.systemDefault()) : Dates.time(time);
    TimeFormat formatter = new TimeFormat(moment, Dates.zoneName(time, moment));
    return CaptureBuiltins.emit(machine, output, formatter.format(Require.text(format).text()));
  }

  /** As `format_time/3`. Names are in English whatever `Locale` is. */
  @Deterministic("format_time(+Output, +Format, +Time, +Locale)")
  public static boolean formatTime(
      Machine machine, Term output, Term format, Term time, Term locale) {
    Require.atom(locale);
    return formatTime(machine, output, format, time);
  }
}
