package dev.hornbeam.builtin.trie;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Term;

/**
 * The entries in two lists that unify with a key and a value. Those added meanwhile do not count.
 */
final class Matches implements Solutions {
  private final Term key;
  private final Term value;
  private final Entry[] first;
  private final Entry[] second;
  private final int firstEnd;
  private final int secondEnd;
  private int nextOfFirst;
  private int nextOfSecond;

  Matches(Term key, Term value, EntryList first, EntryList second) {
    this.key = key;
    this.value = value;
    this.first = first.items;
    this.second = second.items;
    firstEnd = first.end;
    secondEnd = second.end;
    nextOfFirst = first.start;
    nextOfSecond = second.start;
  }

  @Override
  public boolean hasNext() {
    return nextOfFirst < firstEnd || nextOfSecond < secondEnd;
  }

  @Override
  public boolean tryNext(Machine machine) {
    Entry entry = nextOfFirst < firstEnd ? first[nextOfFirst++] : second[nextOfSecond++];
    if (entry.isErased) {
      return false;
    }
    // One copier keeps the variables that a key shares with its value.
    Copier copier = new Copier(machine);
    return machine.unify(key, copier.copy(entry.key))
        && machine.unify(value, copier.copy(entry.value));
  }
}
