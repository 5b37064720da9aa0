package dev.hornbeam.engine.code;

import dev.hornbeam.engine.code.GoalSpans.Extent;
import dev.hornbeam.engine.step.Guard;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * The counters of {@link Coverage} that one stored clause adds to, and where in its body it does.
 *
 * <p>Clause selection looks at the unifications or the {@link Guard} with which a body starts, and
 * may or may not try a clause in which those fail. So they count as part of the head: the clause is
 * entered when they have succeeded. The counts are then the same however clauses are selected.
 */
final class ClauseCounters {
  /** The goals that the head of a {@code =>} rule becomes, besides unifications. */
  private static final Set<Functor> HEAD_TESTS =
      Set.of(Functor.of("nonvar", 1), Functor.of("==", 2));

  final @Nullable Atom file;
  final @Nullable GoalSpans spans;

  private final LongAdder entries;

  /** The counter of each goal that has a span, or null if expansion has added the goal. */
  private final List<@Nullable LongAdder> goals = new ArrayList<>();

  /** How many goals of the body come after the clause is entered. */
  private final int afterEntry;

  ClauseCounters(Clause clause, Coverage.Written written) {
    file = clause.file();
    spans = clause.spans();
    entries = written.entries();
    Coverage.Place head = written.place();
    Set<Extent> seen = new HashSet<>();
    for (Extent extent : spans == null ? List.<Extent>of() : spans.extents()) {
      boolean isHead = extent.line() == head.line() && extent.column() == head.column();
      goals.add(
          isHead || !seen.add(extent)
              ? null
              : written.goals().computeIfAbsent(extent, unused -> new LongAdder()));
    }
    List<Term> stored = new ArrayList<>();
    GoalSpans.addGoals(clause.storedBody(), stored);
    afterEntry = stored.size() - selectingGoals(clause);
  }

  private static int selectingGoals(Clause clause) {
    int count = 0;
    for (Term rest = clause.storedBody(); ; count++) {
      boolean more = Skeleton.functorOf(rest) == Functor.COMMA;
      Functor goal = Skeleton.functorOf(more ? Skeleton.argumentOf(rest, 0) : rest);
      if (goal != Functor.EQUALS
          && !(goal != null && clause.isSingleSided() && HEAD_TESTS.contains(goal))) {
        break;
      }
      rest = more ? Skeleton.argumentOf(rest, 1) : Atom.TRUE;
    }
    return count == 0 && Guard.of(clause, clause.owner().functor().arity) != null ? 1 : count;
  }

  /**
   * The counters to add to before some goals that run as one.
   *
   * @param fromEnd how many goals there are from the first of them to the end of the body
   * @param count how many they are, which is 0 at the end of the body
   */
  List<LongAdder> before(int fromEnd, int count) {
    List<LongAdder> counters = new ArrayList<>();
    if (fromEnd > afterEntry) {
      return counters;
    }
    int first = goals.size() - fromEnd;
    int end = first + count;
    if (fromEnd == afterEntry) {
      counters.add(entries);
      first = 0;
    }
    for (int i = Math.max(first, 0); i < end; i++) {
      LongAdder counter = goals.get(i);
      if (counter != null) {
        counters.add(counter);
      }
    }
    return counters;
  }
}
