package dev.hornbeam.builtin;

import dev.hornbeam.syntax.FloatText;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Surrogates;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import org.jspecify.annotations.Nullable;

/** Converts between text and the terms that spell it: atomics, and lists of codes or characters. */
public final class Spelling {
  private static final int NO_CHARACTER = -1;

  private Spelling() {}

  /** The text of a dereferenced atomic term, or null for any other. */
  public static @Nullable Text ofAtomic(Term term) {
    if (term instanceof Text text) {
      return text;
    }
    if (term instanceof Real real) {
      return Str.of(FloatText.of(real.value, Dialect.DEFAULT));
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
      int code = codeOf(cell.head.deref());
      if (code == NO_CHARACTER) {
        return null;
      }
      Surrogates.append(text, code);
    }
    return Str.of(text.toString());
  }

  /** Why {@link #ofList} finds no text in a term. */
  public static PrologError listError(Term list) {
    for (Term item : Lists.items(list)) {
      if (codeOf(item) == NO_CHARACTER) {
        return Errors.expected("character_code", item);
      }
    }
    return Errors.type("list", list);
  }

  private static int codeOf(Term item) {
    if (item instanceof Int code && code.value >= 0 && code.value <= Character.MAX_CODE_POINT) {
      return (int) code.value;
    }
    return item instanceof Atom atom && atom.length() == 1 ? atom.codeAt(0) : NO_CHARACTER;
  }

  /** The list of the text's codes, in front of {@code tail}. */
  public static Term codes(String text, Term tail) {
    Term list = tail;
    for (int end = text.length(); end > 0; ) {
      int code = text.codePointBefore(end);
      list = new Cons(Int.of(Surrogates.restored(code, text, end)), list);
      end -= Character.charCount(code);
    }
    return list;
  }

  /** The list of the text's characters, in front of {@code tail}. */
  public static Term characters(String text, Term tail) {
    Term list = tail;
    for (int end = text.length(); end > 0; ) {
      int code = text.codePointBefore(end);
      list = new Cons(Atom.ofCharacter(Surrogates.restored(code, text, end)), list);
      end -= Character.charCount(code);
    }
    return list;
  }
}
