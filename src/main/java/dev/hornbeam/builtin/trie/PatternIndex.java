package dev.hornbeam.builtin.trie;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.HashMap;
import java.util.Map;

/**
 * The entries of a trie, hashed for the patterns that have their variables in certain places. A
 * place is the number of a node in the pattern's preorder, and only the first 64 count.
 */
final class PatternIndex {
  /** A bit for each place where the patterns have a variable. */
  final long holes;

  /** The entries that have a variable where the patterns have none, and so may match any. */
  final EntryList unhashed = new EntryList();

  private final Map<Integer, EntryList> buckets = new HashMap<>();

  PatternIndex(long holes, EntryList all) {
    this.holes = holes;
    for (int i = all.start; i < all.end; i++) {
      add(all.items[i]);
    }
  }

  void add(Entry entry) {
    Scan scan = new Scan(entry.key, holes);
    EntryList list = scan.holes == holes ? buckets.get(scan.hash) : unhashed;
    if (list == null) {
      list = new EntryList();
      buckets.put(scan.hash, list);
    }
    list.add(entry);
  }

  /** The entries that have the same hash as a pattern with these holes. */
  EntryList bucket(Scan pattern) {
    EntryList list = buckets.get(pattern.hash);
    return list != null ? list : new EntryList();
  }

  /** The hash of a term without its parts at some places, and without its variables. */
  static final class Scan {
    /** The places that were left out. */
    long holes;

    private int hash;
    private int place;

    Scan(Term term, long skipped) {
      holes = skipped;
      add(term);
    }

    private void add(Term term) {
      long bit = 1L << place++;
      if (term instanceof Var || (holes & bit) != 0) {
        holes |= bit;
      } else if (term instanceof Compound compound) {
        mix(compound.functor().hashCode());
        for (int i = 0; i < compound.arity() && place < Long.SIZE; i++) {
          add(compound.arg(i));
        }
      } else {
        mix(term.hashCode());
      }
    }

    private void mix(int next) {
      hash = Integer.rotateLeft((hash + next) * 0x9E3779B1, 15);
    }
  }
}
