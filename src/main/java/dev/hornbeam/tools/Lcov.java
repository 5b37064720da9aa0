package dev.hornbeam.tools;

import dev.hornbeam.tools.CoverageReport.ClauseCount;
import dev.hornbeam.tools.CoverageReport.Count;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes counts in the tracefile format of LCOV, which {@code geninfo(1)} describes. A predicate is
 * a function. A line has the highest count of the heads and goals that start on it, and each of
 * those is also a branch, so that a line which ran only in part shows.
 */
final class Lcov {
  private final StringBuilder text = new StringBuilder();

  private Lcov() {}

  static String of(Map<String, List<ClauseCount>> files) {
    Lcov lcov = new Lcov();
    files.forEach(lcov::file);
    return lcov.text.toString();
  }

  private void file(String name, List<ClauseCount> clauses) {
    line("TN");
    line("SF", escaped(name, "\r\n"));
    functions(clauses);
    branches(clauses);
    lines(clauses);
    text.append("end_of_record\n");
  }

  private void functions(List<ClauseCount> clauses) {
    Map<String, Long> entries = new LinkedHashMap<>();
    for (ClauseCount clause : clauses) {
      String name = escaped(clause.predicate(), ",\r\n");
      if (!entries.containsKey(name)) {
        line("FN", clause.entry().line(), name);
      }
      entries.merge(name, clause.entry().runs(), Long::sum);
    }
    entries.forEach((name, runs) -> line("FNDA", runs, name));
    totals("FN", entries.values());
  }

  /** A branch is numbered by its column, so that the tracefiles of several runs can be merged. */
  private void branches(List<ClauseCount> clauses) {
    List<Long> all = new ArrayList<>();
    for (ClauseCount clause : clauses) {
      Count entry = clause.entry();
      line("BRDA", entry.line(), 0, entry.column(), entry.runs());
      all.add(entry.runs());
      for (Count goal : clause.goals()) {
        line("BRDA", goal.line(), 0, goal.column(), entry.runs() == 0 ? "-" : goal.runs());
        all.add(goal.runs());
      }
    }
    totals("BR", all);
  }

  private void lines(List<ClauseCount> clauses) {
    Map<Integer, Long> lines = new TreeMap<>();
    for (ClauseCount clause : clauses) {
      lines.merge(clause.entry().line(), clause.entry().runs(), Math::max);
      for (Count goal : clause.goals()) {
        lines.merge(goal.line(), goal.runs(), Math::max);
      }
    }
    lines.forEach((number, runs) -> line("DA", number, runs));
    totals("L", lines.values());
  }

  /** How many were found, and how many were hit. */
  private void totals(String kind, Collection<Long> counts) {
    line(kind + "F", counts.size());
    line(kind + "H", counts.stream().filter(runs -> runs > 0).count());
  }

  private void line(String key, Object... fields) {
    text.append(key).append(':');
    text.append(Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining(",")));
    text.append('\n');
  }

  /** The format has no quoting, so a character that would end a field becomes a Prolog escape. */
  private static String escaped(String name, String separators) {
    String safe = name;
    for (int i = 0; i < separators.length(); i++) {
      char separator = separators.charAt(i);
      safe = safe.replace(String.valueOf(separator), "\\x" + Integer.toHexString(separator) + "\\");
    }
    return safe;
  }
}
