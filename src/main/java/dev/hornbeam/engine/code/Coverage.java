package dev.hornbeam.engine.code;

import dev.hornbeam.engine.code.GoalSpans.Extent;
import dev.hornbeam.term.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/**
 * How often the clauses and goals in the sources of one program have run, in all of its sessions
 * and threads.
 *
 * <p>The counters belong to places in the text. So a file that several sessions load has one set of
 * them, and the clauses that one term is expanded into share those of that term. The loader hands
 * each clause its counters, and {@link BodyBuilder} then puts a {@link Goal.Count} before each
 * goal. Other clauses run as they always do.
 */
public final class Coverage {
  private final java.util.function.Predicate<String> wanted;
  private final Map<Place, Written> clauses = new ConcurrentHashMap<>();

  /** Where a clause starts. Lines count from 1, and columns from 0. */
  public record Place(String file, int line, int column) {}

  /**
   * A clause as it was written, with its counters.
   *
   * @param predicate the name and arity of its predicate, as text
   * @param entries how often it has been entered
   * @param goals how often each of its goals has been called
   */
  public record Written(
      Place place, String predicate, LongAdder entries, Map<Extent, LongAdder> goals) {}

  /** Counts in the sources whose names pass a test. */
  public Coverage(java.util.function.Predicate<String> wanted) {
    this.wanted = wanted;
  }

  /** Whether the clauses of a source are to be counted. */
  public boolean includes(Atom file) {
    return wanted.test(file.text());
  }

  /**
   * Starts to count a clause that has just been stored, with its spans, for the term at a place.
   */
  public void add(Clause clause, Place place, String predicate) {
    Written fresh = new Written(place, predicate, new LongAdder(), new ConcurrentHashMap<>());
    Written known = clauses.putIfAbsent(place, fresh);
    clause.setCounters(new ClauseCounters(clause, known != null ? known : fresh));
  }

  /** The clauses that have been loaded, in no order. */
  public List<Written> clauses() {
    return new ArrayList<>(clauses.values());
  }
}
