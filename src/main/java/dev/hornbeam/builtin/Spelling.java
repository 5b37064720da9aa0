package dev.hornbeam.builtin;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import org.jspecify.annotations.Nullable;

/** Converts between text and the terms that spell it: atomics, and lists of codes or characters. */
public final class Spelling {
  private Spelling() {}

  /** The text of a dereferenced atomic term, or null for any other. */
  public static @Nullable Text ofAtomic(Term term) {
    if (term instanceof Text text) {
      return text;
    }
    return term.isAtomic() ? Str.of(term.toString()) : null;
  }

  /** The text of a dereferenced list or atomic term, or null for any other. {@code []} is empty. */
  public static @Nullable Text ofAny(Term term) {
    return term == Atom.NIL || term instanceof Cons ? ofList(term) : ofAtomic(term);
  }

  /** The text of a proper list of codes or of characters, or null for any other term. */
  public static @Nullable Text ofList(Term list) {
    Lists.Spine spine = Lists.spine(list);
    if (spine.end() != Atom.NIL) {
      return null;
    }
    StringBuilder text = new StringBuilder(spine.length());
    for (Term rest = list.deref(); rest instanceof Cons cell; rest = cell.tail.deref()) {
      Term item = cell.head.deref();
      if (item instanceof Int code && code.value >= 0 && code.value <= Character.MAX_CODE_POINT) {
        text.appendCodePoint((int) code.value);
      } else if (item instanceof Atom character && character.length() == 1) {
        text.append(character.text());
      } else {
        return null;
      }
    }
    return Str.of(text.toString());
  }

  /** The list of the text's codes, in front of {@code tail}. */
  public static Term codes(String text, Term tail) {
    Term list = tail;
    for (int end = text.length(); end > 0; ) {
      int code = text.codePointBefore(end);
      list = new Cons(Int.of(code), list);
      end -= Character.charCount(code);
    }
    return list;
  }

  /** The list of the text's characters, in front of {@code tail}. */
  public static Term characters(String text, Term tail) {
    Term list = tail;
    for (int end = text.length(); end > 0; ) {
      int code = text.codePointBefore(end);
      list = new Cons(Atom.ofCharacter(code), list);
      end -= Character.charCount(code);
    }
    return list;
  }
}
