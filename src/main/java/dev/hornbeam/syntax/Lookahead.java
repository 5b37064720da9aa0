package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import org.jspecify.annotations.Nullable;

/**
 * The characters ahead of the tokenizer, as their {@linkplain CharacterClass stand-ins}. It only
 * peeks, so whatever is looked at past a token is still in the source for {@code get_char/1}.
 */
final class Lookahead {
  private final CharacterSource source;
  private @Nullable CharacterConversions conversions;

  Lookahead(CharacterSource source) {
    this.source = source;
  }

  void convertBy(CharacterConversions table) {
    conversions = table;
  }

  /** The stand-in of the character that follows the next {@code ahead} ones. */
  char at(int ahead) {
    int code = source.peek(ahead);
    if (conversions != null) {
      code = conversions.convert(code);
    }
    return code >= ' ' && code <= '~' ? (char) code : CharacterClass.standIn(code);
  }

  /** The first place, from this one on, whose character is in none of the classes. */
  int endOf(int classes, int from) {
    int end = conversions == null ? source.endOfAscii(CharacterClass.CLASSES, classes, from) : from;
    while ((CharacterClass.CLASSES[at(end)] & classes) != 0) {
      end++;
    }
    return end;
  }

  /** Whether the character at a place is in one of the classes. */
  boolean isIn(int classes, int ahead) {
    return (CharacterClass.CLASSES[at(ahead)] & classes) != 0;
  }

  /** Whether these characters start at a place. */
  boolean has(String expected, int from) {
    for (int i = 0; i < expected.length(); i++) {
      if (at(from + i) != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Consumes this many characters, and gives their text. */
  String take(int count) {
    if (conversions == null) {
      // Many names are one character long, and those need no new string.
      return count == 1 && source.peek(0) <= '~'
          ? Atom.ofCharacter(source.read()).text()
          : source.read(count);
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.appendCodePoint(conversions.convert(source.read()));
    }
    return text.toString();
  }
}
