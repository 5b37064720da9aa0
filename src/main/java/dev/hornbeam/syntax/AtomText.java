package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import java.util.Locale;

/** Spells atoms and strings so that they read back. */
final class AtomText {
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
      int code = text.codePointAt(i);
      i += Character.charCount(code);
      if (!options.has(WriteOptions.Flag.CHARACTER_ESCAPES)) {
        quoted.appendCodePoint(code).append(code == quote ? String.valueOf(quote) : "");
      } else if (code == quote || code == '\\') {
        quoted.append('\\').append((char) code);
      } else if (CharacterClass.isVisible(code)) {
        quoted.appendCodePoint(code);
      } else {
        quoted.append('\\').append(escape(code, options.dialect()));
      }
    }
    return quoted.append(quote).toString();
  }

  private static String escape(int code, Dialect dialect) {
    int control = code - QuotedText.FIRST_ESCAPED_CONTROL;
    if (control >= 0 && control < QuotedText.CONTROL_ESCAPES.length()) {
      return QuotedText.CONTROL_ESCAPES.substring(control, control + 1);
    }
    return dialect == Dialect.ISO
        ? Integer.toOctalString(code) + "\\"
        : "x" + Integer.toHexString(code).toUpperCase(Locale.ROOT) + "\\";
  }
}
