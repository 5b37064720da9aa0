package dev.hornbeam.io;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a stream writes for a character that its encoding lacks: {@code representation_errors}. */
public enum Unrepresentable {
  /** Nothing: an error is raised. */
  ERROR,
  /** A hexadecimal escape of the standard. */
  PROLOG,
  /** An escape of four or eight hexadecimal digits. */
  UNICODE,
  /** A character reference. */
  XML;

  /** The ASCII text that stands for a character, or null if it is an error. */
  @Nullable String escape(int code) {
    return switch (this) {
      case ERROR -> null;
      case PROLOG -> String.format(Locale.ROOT, "\\x%X\\", code);
      case UNICODE ->
          String.format(Locale.ROOT, Character.isBmpCodePoint(code) ? "\\u%04X" : "\\U%08X", code);
      case XML -> "&#" + code + ";";
    };
  }
}
