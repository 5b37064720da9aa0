package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Cuts a term down to what a screen can hold. A limit on depth alone does not: a term may be wide,
 * or reach the same subterm by a billion paths, or be one long text.
 */
public final class Abbreviation {
  private static final Atom ELLIPSIS = Atom.of("...");
  private static final int MAX_ARITY = 100;

  /** About 12,000 digits. */
  private static final int MAX_BITS = 40_000;

  private final Deque<Compound> unfinished = new ArrayDeque<>();
  private int room;

  private Abbreviation(int room) {
    this.room = room;
  }

  /**
   * A finite copy of the top of a term, with the same variables and {@code ...} for the rest.
   *
   * @param room about how many subterms and characters it may have
   */
  public static Term of(Term term, int room) {
    Abbreviation abbreviation = new Abbreviation(room);
    Term top = abbreviation.top(term.deref());
    while (!abbreviation.unfinished.isEmpty()) {
      Compound copy = abbreviation.unfinished.remove();
      for (int i = 0; i < copy.arity(); i++) {
        copy.setArg(i, abbreviation.top(copy.arg(i)));
      }
    }
    return top;
  }

  private Term top(Term term) {
    if (term instanceof Text text) {
      int kept = Math.max(room / 2, MAX_ARITY);
      room -= Math.min(text.length(), kept);
      if (text.length() <= kept) {
        return text;
      }
      String start = text.slice(0, kept) + ELLIPSIS.text();
      return text instanceof Atom ? Atom.of(start) : Str.of(start);
    } else if (term instanceof BigInt big && big.value.bitLength() > MAX_BITS) {
      return Atom.of(
          "... an integer of about "
              + Math.round(big.value.bitLength() * Math.log10(2))
              + " digits");
    } else if (term instanceof Ratio ratio && ratio.bitLength() > MAX_BITS) {
      return Atom.of("... a rational number of about " + ratio.doubleValue());
    }
    if (!(term instanceof Compound compound)) {
      return term;
    } else if (room <= 0) {
      return ELLIPSIS;
    }
    Term[] arguments = new Term[Math.min(compound.arity(), MAX_ARITY + 1)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i < MAX_ARITY ? compound.arg(i) : ELLIPSIS;
    }
    room -= arguments.length;
    Functor functor = compound.name().functor(arguments.length);
    Compound copy = Compound.of(functor, arguments);
    unfinished.add(copy);
    return copy;
  }
}
