package dev.hornbeam.builtin.chr;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;

/** Hashes that agree with {@code ==/2}: a variable is hashed by its identity. */
final class KeyHash {
  /** Only so many compounds of a term count, which makes large and cyclic terms cheap. */
  private static final int MAX_COMPOUNDS = 64;

  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final int ROTATION = 15;

  private int hash;
  private int budget = MAX_COMPOUNDS;

  private KeyHash(int hash) {
    this.hash = hash;
  }

  /** The hash of a key so far, and of one more dereferenced part. */
  static int extended(int hash, Term part) {
    if (part instanceof Compound) {
      KeyHash walk = new KeyHash(hash);
      walk.add(part);
      return walk.hash;
    }
    return mixed(hash, part.hashCode());
  }

  private void add(Term term) {
    if (!(term instanceof Compound compound)) {
      hash = mixed(hash, term.hashCode());
    } else if (budget-- > 0) {
      hash = mixed(hash, compound.functor().hashCode());
      for (int i = 0; i < compound.arity(); i++) {
        add(compound.arg(i));
      }
    }
  }

  private static int mixed(int hash, int next) {
    return (Integer.rotateLeft(hash, ROTATION) + next) * GOLDEN_RATIO;
  }
}
