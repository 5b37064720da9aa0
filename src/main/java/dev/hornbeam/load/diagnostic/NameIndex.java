package dev.hornbeam.load.diagnostic;

import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the predicates whose names are within a few edits of a given one, without looking at all of
 * them. The names are sorted, so once a prefix is too far from every prefix of the given name, all
 * names with that prefix are skipped in one step.
 */
public final class NameIndex {
  private final NavigableMap<String, List<Functor>> byName = new TreeMap<>();
  private final Map<Functor, Integer> arrival = new HashMap<>();

  public NameIndex(Collection<Functor> functors) {
    for (Functor functor : functors) {
      add(functor);
    }
  }

  public void add(Functor functor) {
    String name = functor.name.text();
    if (name.length() <= EditDistance.MAX_LENGTH
        && arrival.putIfAbsent(functor, arrival.size()) == null) {
      byName.computeIfAbsent(EditDistance.normalised(name), any -> new ArrayList<>()).add(functor);
    }
  }

  /** The predicates whose names may be meant by this one, in the order in which they were added. */
  public List<Functor> near(String typed) {
    List<Functor> found = new ArrayList<>();
    if (typed.length() > EditDistance.MAX_LENGTH) {
      return found;
    }
    EditDistance distance = new EditDistance(typed);
    Map.Entry<String, List<Functor>> entry = byName.firstEntry();
    while (entry != null) {
      String name = entry.getKey();
      int hopeless = distance.hopelessPrefix(name);
      if (hopeless > 0) {
        entry = byName.higherEntry(name.substring(0, hopeless) + Character.MAX_VALUE + name);
      } else {
        if (distance.to(name) != EditDistance.FAR) {
          found.addAll(entry.getValue());
        }
        entry = byName.higherEntry(name);
      }
    }
    found.sort(Comparator.comparingInt(functor -> arrival.getOrDefault(functor, 0)));
    return found;
  }
}
