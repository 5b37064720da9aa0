package dev.hornbeam.constraint.linear;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Num;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A satisfiable system of inequalities that implies no equation, from which unknowns are removed by
 * the method of Fourier and Motzkin.
 */
final class Inequalities {
  private static final int BYTES_PER_TERM = 96;

  private final Machine machine;
  private final Field field;
  private List<Inequality> members = new ArrayList<>();

  Inequalities(Machine machine, Field field) {
    this.machine = machine;
    this.field = field;
  }

  void add(Sum<Unknown> positive, boolean isStrict) {
    if (!positive.isConstant()) {
      members.add(new Inequality(positive, isStrict));
    }
  }

  /** What the system says of these unknowns alone, with none that the others imply. */
  List<Inequality> projectedOn(Set<Unknown> kept) {
    for (Unknown next = cheapest(kept); next != null; next = cheapest(kept)) {
      int before = members.size();
      eliminate(next);
      if (members.size() > before) {
        prune();
      }
    }
    prune();
    return members;
  }

  /** Of the unknowns that are to go, the one that leaves the fewest inequalities. */
  private @Nullable Unknown cheapest(Set<Unknown> kept) {
    machine.poll();
    Map<Unknown, long[]> signs = new LinkedHashMap<>();
    for (Inequality member : members) {
      for (Map.Entry<Unknown, Num> term : member.positive.terms.entrySet()) {
        if (!kept.contains(term.getKey())) {
          long[] counts = signs.computeIfAbsent(term.getKey(), key -> new long[2]);
          counts[Field.exactSign(term.getValue()) > 0 ? 0 : 1]++;
        }
      }
    }
    Unknown best = null;
    long least = Long.MAX_VALUE;
    for (Map.Entry<Unknown, long[]> entry : signs.entrySet()) {
      long growth = (entry.getValue()[0] - 1) * (entry.getValue()[1] - 1);
      if (growth < least) {
        best = entry.getKey();
        least = growth;
      }
    }
    return best;
  }

  private void eliminate(Unknown unknown) {
    List<Inequality> lowers = new ArrayList<>();
    List<Inequality> uppers = new ArrayList<>();
    List<Inequality> others = new ArrayList<>();
    for (Inequality member : members) {
      int sign = Field.exactSign(member.positive.coefficient(unknown));
      (sign == 0 ? others : sign > 0 ? lowers : uppers).add(member);
    }
    members = others;
    for (Inequality lower : lowers) {
      machine.poll();
      machine.reserve((long) members.size() * lower.positive.terms.size() * BYTES_PER_TERM);
      Sum<Unknown> least = lower.positive.solvedFor(unknown);
      for (Inequality upper : uppers) {
        Sum<Unknown> gap = upper.positive.solvedFor(unknown);
        gap.addMultiple(least, field.minusOne);
        add(gap, lower.isStrict || upper.isStrict);
      }
    }
  }

  /** Lifts the bound of each inequality in turn, and sees how low the others let its sum go. */
  private void prune() {
    Trial trial = new Trial();
    List<Unknown> slacks = members.stream().map(trial::require).toList();
    trial.simplex.restore();
    List<Inequality> all = members;
    members = new ArrayList<>(all);
    for (int i = all.size() - 1; i >= 0; i--) {
      Inequality member = members.remove(i);
      Unknown slack = slacks.get(i);
      slack.lower = null;
      Num least = new Minimizer(trial.tableau).infimum(Sum.of(field, slack));
      int sign = least == null ? -1 : field.sign(least);
      if (sign < 0 || (sign == 0 && member.isStrict && canBeZero(member.positive))) {
        members.add(i, member);
        trial.simplex.restrict(slack, new Bound(Bound.LOWER, field.zero, member.isStrict));
        trial.simplex.restore();
      }
    }
  }

  private boolean canBeZero(Sum<Unknown> sum) {
    Trial trial = new Trial();
    members.forEach(trial::require);
    return trial.simplex.equate(trial.renamed(sum), null) && trial.simplex.restore();
  }

  /** A sum is positive, or else not negative. */
  record Inequality(Sum<Unknown> positive, boolean isStrict) {}

  /** A tableau with unknowns of its own, which is never written back. */
  private final class Trial {
    final Tableau tableau = new Tableau(machine, field);
    final Simplex simplex = new Simplex(tableau);
    private final Map<Unknown, Unknown> names = new HashMap<>();

    Unknown require(Inequality inequality) {
      Unknown slack = tableau.slack(renamed(inequality.positive));
      simplex.restrict(slack, new Bound(Bound.LOWER, field.zero, inequality.isStrict));
      return slack;
    }

    Sum<Unknown> renamed(Sum<Unknown> sum) {
      return sum.renamed(
          unknown -> names.computeIfAbsent(unknown, key -> tableau.store.create(Atom.NIL)));
    }
  }
}
