package dev.hornbeam.builtin.trie;

import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/** A key of a trie and its value. Both are private copies, which nothing binds or changes. */
final class Entry {
  final int hash;
  final Term key;
  final boolean isGround;
  Term value;
  boolean isErased;

  /** The next entry in the same place of the hash table. */
  @Nullable Entry next;

  Entry(int hash, Term key, boolean isGround, Term value) {
    this.hash = hash;
    this.key = key;
    this.isGround = isGround;
    this.value = value;
  }
}
