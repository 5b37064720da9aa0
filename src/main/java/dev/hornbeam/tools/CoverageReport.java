package dev.hornbeam.tools;

import dev.hornbeam.engine.code.Coverage;
import dev.hornbeam.engine.code.GoalSpans.Extent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The counts of a {@link Coverage} at one moment, by file and in the order of the text. */
public final class CoverageReport {
  private static final Comparator<Count> IN_TEXT_ORDER =
      Comparator.comparingInt(Count::line).thenComparingInt(Count::column);

  private final SortedMap<String, List<ClauseCount>> files = new TreeMap<>();

  /** How often what starts at a place has run. Lines and columns count from 1. */
  record Count(int line, int column, long runs) {}

  record ClauseCount(String predicate, Count entry, List<Count> goals) {}

  /** Code that never ran, from a place on. Lines and columns count from 1. */
  public record Gap(String file, int line, int column, String message) {}

  /** How many clauses and goals there are, and how many of them ran. */
  public record Totals(int clauses, int clausesRun, int goals, int goalsRun) {}

  public CoverageReport(Coverage coverage) {
    for (Coverage.Written written : coverage.clauses()) {
      List<Count> goals = new ArrayList<>();
      written.goals().forEach((extent, runs) -> goals.add(countAt(extent, runs.sum())));
      goals.sort(IN_TEXT_ORDER);
      Coverage.Place place = written.place();
      Count entry = new Count(place.line(), place.column() + 1, written.entries().sum());
      files
          .computeIfAbsent(place.file(), file -> new ArrayList<>())
          .add(new ClauseCount(written.predicate(), entry, goals));
    }
    for (List<ClauseCount> clauses : files.values()) {
      clauses.sort(Comparator.comparing(ClauseCount::entry, IN_TEXT_ORDER));
    }
  }

  private static Count countAt(Extent extent, long runs) {
    return new Count(extent.line(), extent.column() + 1, runs);
  }

  /** The totals of each file, in the order of their names. */
  public Map<String, Totals> totalsByFile() {
    Map<String, Totals> totals = new LinkedHashMap<>();
    files.forEach((file, clauses) -> totals.put(file, totalsOf(clauses)));
    return totals;
  }

  /** The totals of all files. */
  public Totals totals() {
    return totalsOf(files.values().stream().flatMap(List::stream).toList());
  }

  private static Totals totalsOf(List<ClauseCount> clauses) {
    List<Count> entries = clauses.stream().map(ClauseCount::entry).toList();
    List<Count> goals = clauses.stream().flatMap(clause -> clause.goals().stream()).toList();
    return new Totals(entries.size(), howManyRan(entries), goals.size(), howManyRan(goals));
  }

  private static int howManyRan(List<Count> counts) {
    return (int) counts.stream().filter(count -> count.runs() > 0).count();
  }

  /** What never ran: a whole predicate, else a clause, else some goals in a row. */
  public List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    files.forEach((file, clauses) -> addGaps(file, clauses, gaps));
    return gaps;
  }

  private static void addGaps(String file, List<ClauseCount> clauses, List<Gap> gaps) {
    Set<String> entered = new HashSet<>();
    for (ClauseCount clause : clauses) {
      if (clause.entry().runs() > 0) {
        entered.add(clause.predicate());
      }
    }
    Set<String> reported = new HashSet<>();
    for (ClauseCount clause : clauses) {
      String predicate = clause.predicate();
      if (clause.entry().runs() > 0) {
        addGoalGaps(file, clause, gaps);
      } else if (entered.contains(predicate)) {
        gaps.add(gap(file, clause.entry(), "a clause of " + predicate));
      } else if (reported.add(predicate)) {
        gaps.add(gap(file, clause.entry(), predicate));
      }
    }
  }

  private static void addGoalGaps(String file, ClauseCount clause, List<Gap> gaps) {
    List<Count> goals = clause.goals();
    int first = 0;
    for (int i = 0; i <= goals.size(); i++) {
      if (i == goals.size() || goals.get(i).runs() > 0) {
        if (i > first) {
          String amount = i - first == 1 ? "a goal" : (i - first) + " goals";
          gaps.add(gap(file, goals.get(first), amount + " of " + clause.predicate()));
        }
        first = i + 1;
      }
    }
  }

  private static Gap gap(String file, Count start, String subject) {
    return new Gap(file, start.line(), start.column(), subject + " never ran");
  }

  /** The counts as an LCOV tracefile. */
  public String lcov() {
    return Lcov.of(files);
  }
}
