package dev.hornbeam.builtin.trie;

import java.util.Arrays;

/**
 * Entries in the order added, erased ones too. A reader keeps the array and the bounds that it saw.
 */
final class EntryList {
  Entry[] items = new Entry[2];
  int start;
  int end;

  void add(Entry entry) {
    if (end == items.length) {
      items = Arrays.copyOf(items, end * 2);
    }
    items[end++] = entry;
  }

  /** Passes the erased entries at the front for good, as a trie that serves as a queue needs. */
  EntryList trimmed() {
    while (start < end && items[start].isErased) {
      start++;
    }
    return this;
  }
}
