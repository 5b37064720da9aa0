package dev.hornbeam.term;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the one atom of each name. It holds atoms weakly, so those that nothing uses are collected.
 * This is the only mutable state that all programs in a JVM share.
 */
final class AtomTable {
  private static final ConcurrentHashMap<String, Entry> ENTRIES = new ConcurrentHashMap<>(4096);
  private static final ReferenceQueue<Atom> COLLECTED = new ReferenceQueue<>();

  private AtomTable() {}

  static Atom intern(String name) {
    while (true) {
      Entry entry = ENTRIES.get(name);
      Atom atom = entry == null ? null : entry.get();
      if (atom != null) {
        return atom;
      }
      forgetCollected();
      atom = new Atom(name);
      Entry fresh = new Entry(atom);
      if (entry == null
          ? ENTRIES.putIfAbsent(name, fresh) == null
          : ENTRIES.replace(name, entry, fresh)) {
        return atom;
      }
    }
  }

  static List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    for (Entry entry : ENTRIES.values()) {
      Atom atom = entry.get();
      if (atom != null) {
        atoms.add(atom);
      }
    }
    return atoms;
  }

  private static void forgetCollected() {
    for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
      Entry entry = (Entry) gone;
      ENTRIES.remove(entry.name, entry);
    }
  }

  private static final class Entry extends WeakReference<Atom> {
    final String name;

    Entry(Atom atom) {
      super(atom, COLLECTED);
      this.name = atom.text();
    }
  }
}
