package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the distinct parts of a term, and which of them occur more than once. A compound is entered
 * twice at most, which is enough to show that all its parts are repeated.
 */
public final class SharedSubterms {
  private static final int WORD_BYTES = 8;

  /** The words around a float, string or big integer, counting the first word of its data. */
  private static final int BOX_WORDS = 3;

  private final Map<Term, Integer> occurrences = new IdentityHashMap<>();
  private final List<Var> variables = new ArrayList<>();
  private long words;

  /** Counts the parts of a term. */
  public SharedSubterms(Term root) {
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term term = pending.pop().deref();
      if (!(term instanceof Atom || term instanceof Int)
          && count(term) <= 2
          && term instanceof Compound compound) {
        for (int i = compound.arity() - 1; i >= 0; i--) {
          pending.push(compound.rawArg(i));
        }
      }
    }
  }

  /** The variables that occur once, from left to right. */
  public List<Var> singletons() {
    List<Var> singletons = new ArrayList<>();
    for (Var variable : variables) {
      if (occurrences.getOrDefault(variable, 0) == 1) {
        singletons.add(variable);
      }
    }
    return singletons;
  }

  /** The words that the term would take on a WAM's heap, with shared parts counted once. */
  public long words() {
    return words;
  }

  private int count(Term term) {
    int count = occurrences.getOrDefault(term, 0) + 1;
    occurrences.put(term, count);
    if (count == 1 && term instanceof Var variable) {
      variables.add(variable);
    } else if (count == 1) {
      words += ownWords(term);
    }
    return count;
  }

  private static int ownWords(Term term) {
    if (term instanceof Compound compound) {
      return 1 + compound.arity();
    }
    if (term instanceof Str string) {
      return BOX_WORDS + string.length() / WORD_BYTES;
    }
    if (term instanceof BigInt integer) {
      return BOX_WORDS + integer.value.bitLength() / Long.SIZE;
    }
    if (term instanceof Ratio ratio) {
      return 2 * BOX_WORDS + (int) (ratio.bitLength() / Long.SIZE);
    }
    return term instanceof Real ? BOX_WORDS : 0;
  }
}
