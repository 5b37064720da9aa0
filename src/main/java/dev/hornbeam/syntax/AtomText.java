package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Surrogates;
import java.util.Locale;

/** Spells atoms and strings so that they read back. */
final class AtomText {
  private static final int GREATEST_LATIN_1 = 0xFF;

  private AtomText() {}

  /** Whether the atom's name, as it is, would be read as anything but that atom. */
  static boolean needsQuotes(Atom atom) {
    String name = atom.text();
    if (name.isEmpty()) {
      return true;
    }
    int first = name.codePointAt(0);
    if (CharacterClass.startsName(first)) {
      return !CharacterClass.isAllAlphanumeric(name);
    }
    if (CharacterClass.isGraphic(first)) {
      return !isGraphicToken(atom);
    }
    boolean solo =
        first == '!' || first == ';' || CharacterClass.standIn(first) == CharacterClass.SOLO;
    return !(solo && atom.length() == 1) && atom != Atom.NIL && atom != Atom.CURLY;
  }

  /** Whether the atom needs quotes in any text, or has a character that needs them in this one. */
  static boolean needsQuotes(Atom atom, WriteOptions options) {
    int greatest =
        options.has(WriteOptions.Flag.QUOTE_NON_ASCII)
            ? Math.min(options.greatestCode(), GREATEST_LATIN_1)
            : options.greatestCode();
    for (int i = 0; greatest < Character.MAX_CODE_POINT && i < atom.length(); i++) {
      if (atom.codeAt(i) > greatest) {
        return true;
      }
    }
    return needsQuotes(atom);
  }

  private static boolean isGraphicToken(Atom atom) {
    for (int i = 0; i < atom.length(); i++) {
      if (!CharacterClass.isGraphic(atom.codeAt(i))) {
        return false;
      }
    }
    return !atom.text().equals(".") && !atom.text().startsWith("/*");
  }

  /** The text between quotes, with the escapes that the options ask for. */
  static String quote(String text, char quote, WriteOptions options) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append(quote);
    for (int i = 0; i < text.length(); ) {
      int stored = text.codePointAt(i);
      i += Character.charCount(stored);
      int code = Surrogates.restored(stored, text, i);
      if (!options.has(WriteOptions.Flag.CHARACTER_ESCAPES)) {
        quoted.appendCodePoint(code).append(code == quote ? String.valueOf(quote) : "");
      } else if (code == quote || code == '\\') {
        quoted.append('\\').append((char) code);
      } else if (CharacterClass.isVisible(code) && code <= options.greatestCode()) {
        quoted.appendCodePoint(code);
      } else {
        quoted.append('\\').append(escape(code, options));
      }
    }
    return quoted.append(quote).toString();
  }

  private static String escape(int code, WriteOptions options) {
    int control = code - QuotedText.FIRST_ESCAPED_CONTROL;
    if (control >= 0 && control < QuotedText.CONTROL_ESCAPES.length()) {
      return QuotedText.CONTROL_ESCAPES.substring(control, control + 1);
    }
    if (options.has(WriteOptions.Flag.UNICODE_ESCAPES)) {
      return String.format(Locale.ROOT, Character.isBmpCodePoint(code) ? "u%04X" : "U%08X", code);
    }
    return options.dialect() == Dialect.ISO
        ? Integer.toOctalString(code) + "\\"
        : "x" + Integer.toHexString(code).toUpperCase(Locale.ROOT) + "\\";
  }
}
