package dev.hornbeam.builtin.os;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** Writes a time by the directives of C's {@code strftime}, as in the C locale. */
final class TimeFormat {
  private static final int NANO_DIGITS = 9;

  private final ZonedDateTime time;
  private final String zoneName;

  TimeFormat(ZonedDateTime time, String zoneName) {
    this.time = time;
    this.zoneName = zoneName;
  }

  String format(String pattern) {
    StringBuilder text = new StringBuilder();
    int index = 0;
    while (index < pattern.length()) {
      char next = pattern.charAt(index++);
      if (next == '%' && index < pattern.length()) {
        char first = pattern.charAt(index);
        boolean modified =
            (first == ':' || Character.isDigit(first)) && index + 1 < pattern.length();
        int end = index + (modified ? 2 : 1);
        text.append(directive(pattern.substring(index, end)));
        index = end;
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }

  private String directive(String name) {
    return switch (name) {
      case "c", "+" -> format("%a %b %e %T %Y");
      case "D", "x" -> format("%m/%d/%y");
      case "F" -> format("%Y-%m-%d");
      case "r" -> format("%I:%M:%S %p");
      case "R" -> format("%H:%M");
      case "T", "X" -> format("%H:%M:%S");
      case "n" -> "\n";
      case "t" -> "\t";
      case "%" -> "%";
      default -> dateField(name);
    };
  }

  private String dateField(String name) {
    return switch (name) {
      case "a" -> pattern("EEE");
      case "A" -> pattern("EEEE");
      case "b", "h" -> pattern("MMM");
      case "B" -> pattern("MMMM");
      case "C" -> twoDigits(time.getYear() / 100);
      case "d" -> pattern("dd");
      case "e" -> pattern("ppd");
      case "j" -> pattern("DDD");
      case "m" -> pattern("MM");
      case "y" -> pattern("uu");
      case "Y" -> pattern("u");
      default -> weekField(name);
    };
  }

  private String weekField(String name) {
    int weekday = time.getDayOfWeek().getValue();
    return switch (name) {
      case "g" -> twoDigits(time.get(IsoFields.WEEK_BASED_YEAR) % 100);
      case "G" -> Integer.toString(time.get(IsoFields.WEEK_BASED_YEAR));
      case "u" -> Integer.toString(weekday);
      case "U" -> twoDigits((time.getDayOfYear() + 6 - weekday % 7) / 7);
      case "V" -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      case "w" -> Integer.toString(weekday % 7);
      case "W" -> twoDigits((time.getDayOfYear() + 7 - weekday) / 7);
      default -> clockField(name);
    };
  }

  private String clockField(String name) {
    return switch (name) {
      case "H" -> pattern("HH");
      case "I" -> pattern("hh");
      case "k" -> pattern("ppH");
      case "l" -> pattern("pph");
      case "M" -> pattern("mm");
      case "p" -> pattern("a");
      case "P" -> pattern("a").toLowerCase(Locale.ROOT);
      case "s" -> Long.toString(time.toEpochSecond());
      case "S" -> pattern("ss");
      case "z" -> pattern("xx");
      case ":z" -> pattern("xxx");
      case "Z" -> zoneName;
      default -> fraction(name);
    };
  }

  /** Rounds, since a float only nears the fraction, but never up into the next second. */
  private String fraction(String name) {
    int digits = name.length() == 1 ? 6 : name.charAt(0) - '0';
    if (!name.endsWith("f") || digits > NANO_DIGITS) {
      throw Errors.existence("format", Atom.of("%" + name));
    }
    long scale = (long) Math.pow(10, digits);
    long rounded = Math.min(Math.round(time.getNano() / 1e9 * (double) scale), scale - 1);
    return Long.toString(scale + rounded).substring(1);
  }

  private String pattern(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static String twoDigits(int value) {
    return (value >= 0 && value < 10 ? "0" : "") + value;
  }
}
