package dev.hornbeam.builtin.trie;

import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Footprint;
import dev.hornbeam.term.walk.StandardOrder;
import dev.hornbeam.term.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a trie. A whole key is found in a hash table, and a partial one through an index
 * that is made when such a pattern is first used. Once frozen, a trie is only read, by any thread.
 */
final class Trie {
  private static final int MAX_INDEXES = 8;
  private static final int FEW = 8;
  private static final int ENTRY_BYTES = 56;

  /** Chains of entries, by the high bits of their hashes. */
  private @Nullable Entry[] table = new Entry[FEW];

  private EntryList all = new EntryList();
  private final List<PatternIndex> indexes = new ArrayList<>();
  private int size;
  private int nongroundKeys;

  /** Set when other sessions may read this trie, so that a change needs a copy. */
  boolean isFrozen;

  /** The entry whose key is a variant of an acyclic term with no attributes, or null. */
  @Nullable Entry find(Term key, int hash) {
    for (Entry entry = table[placeOf(hash)]; entry != null; entry = entry.next) {
      if (entry.hash == hash
          && (entry.isGround
              ? StandardOrder.identical(entry.key, key)
              : Variant.holds(entry.key, key))) {
        return entry;
      }
    }
    return null;
  }

  /** Whether only an equal key can unify with a ground term. */
  boolean hasOnlyGroundKeys() {
    return nongroundKeys == 0;
  }

  /** Adds an entry whose key is not there. */
  void add(Entry entry) {
    if (++size > table.length) {
      rebuild(table.length * 4);
    }
    link(entry);
    nongroundKeys += entry.isGround ? 0 : 1;
    for (int i = 0; i < indexes.size(); i++) {
      indexes.get(i).add(entry);
    }
  }

  void remove(Entry entry) {
    int place = placeOf(entry.hash);
    Entry before = Objects.requireNonNull(table[place]);
    if (before == entry) {
      table[place] = entry.next;
    } else {
      while (before.next != entry) {
        before = Objects.requireNonNull(before.next);
      }
      before.next = entry.next;
    }
    entry.isErased = true;
    nongroundKeys -= entry.isGround ? 0 : 1;
    if (all.end > 2 * --size + FEW) {
      indexes.clear();
      rebuild(Integer.highestOneBit(size + FEW) * 2);
    }
  }

  /** The answers of {@code trie_gen/3}. */
  synchronized Solutions matches(Term key, Term value) {
    PatternIndex.Scan pattern = new PatternIndex.Scan(key, 0);
    PatternIndex index = size <= FEW || key instanceof Var ? null : indexFor(pattern.holes);
    return index == null
        ? new Matches(key, value, all.trimmed(), new EntryList())
        : new Matches(key, value, index.bucket(pattern).trimmed(), index.unhashed.trimmed());
  }

  /** The entries, in the order added. */
  synchronized List<Entry> entries() {
    List<Entry> entries = new ArrayList<>(size);
    for (int i = all.start; i < all.end; i++) {
      if (!all.items[i].isErased) {
        entries.add(all.items[i]);
      }
    }
    return entries;
  }

  /** A trie with the same keys and values, which may be changed. */
  Trie copy() {
    Trie copy = new Trie();
    for (Entry entry : entries()) {
      copy.add(new Entry(entry.hash, entry.key, entry.isGround, entry.value));
    }
    return copy;
  }

  synchronized void addTo(Footprint footprint) {
    footprint.add((long) ENTRY_BYTES * (all.end + FEW) * (indexes.size() + 1));
    for (int i = 0; i < all.end; i++) {
      footprint.add(all.items[i].key);
      footprint.add(all.items[i].value);
    }
  }

  /** The index for patterns with these holes, or null if there are too many others. */
  private @Nullable PatternIndex indexFor(long holes) {
    for (PatternIndex index : indexes) {
      if (index.holes == holes) {
        return index;
      }
    }
    if (indexes.size() == MAX_INDEXES) {
      return null;
    }
    PatternIndex index = new PatternIndex(holes, all);
    indexes.add(index);
    return index;
  }

  private void rebuild(int capacity) {
    EntryList old = all;
    table = new Entry[capacity];
    all = new EntryList();
    for (int i = old.start; i < old.end; i++) {
      if (!old.items[i].isErased) {
        link(old.items[i]);
      }
    }
  }

  private void link(Entry entry) {
    int place = placeOf(entry.hash);
    entry.next = table[place];
    table[place] = entry;
    all.add(entry);
  }

  private int placeOf(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(table.length - 1);
  }
}
