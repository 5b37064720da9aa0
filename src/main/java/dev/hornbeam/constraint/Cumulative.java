package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The scope is the start, duration, end and demand of each task, and at no time do the demands add
 * up to more than a limit. It reasons from the times at which a task runs wherever it is placed.
 */
final class Cumulative extends Rule {
  private static final long serialVersionUID = 1;

  private static final int FIELDS = 4;

  private final Num limit;

  Cumulative(Num limit) {
    this.limit = limit;
  }

  @Override
  Event event(int place) {
    return Event.BOUNDS;
  }

  @Override
  boolean isCostly() {
    return true;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    List<Period> cores = new ArrayList<>();
    for (int task = 0; task < scope.length; task += FIELDS) {
      if (!solver.within(scope[task + 3], Int.ZERO, limit)) {
        return false;
      }
      cores.add(
          new Period(
              Attribute.domainOf(scope[task]).max(),
              Attribute.domainOf(scope[task + 2]).min(),
              Attribute.domainOf(scope[task + 3]).min()));
    }
    List<Period> profile = profile(cores);
    for (int i = 0; i < cores.size(); i++) {
      solver.step();
      if (!place(solver, scope, i * FIELDS, cores.get(i), profile)) {
        return false;
      }
    }
    return true;
  }

  /** The periods in which the sum of the demands is constant and positive. */
  private static List<Period> profile(List<Period> cores) {
    Map<Num, Num> changes = new TreeMap<>(Bounds::compare);
    for (Period core : cores) {
      if (Bounds.less(core.start, core.end)) {
        changes.merge(core.start, core.demand, Bounds::add);
        changes.merge(core.end, Bounds.negate(core.demand), Bounds::add);
      }
    }
    List<Period> profile = new ArrayList<>();
    Num since = Bounds.INF;
    Num demand = Int.ZERO;
    for (Map.Entry<Num, Num> change : changes.entrySet()) {
      if (Bounds.sign(demand) > 0) {
        profile.add(new Period(since, change.getKey(), demand));
      }
      since = change.getKey();
      demand = Bounds.add(demand, change.getValue());
    }
    return profile;
  }

  /** Keeps a task out of the periods in which the others leave too little for it. */
  private boolean place(Solver solver, Term[] scope, int task, Period core, List<Period> profile) {
    Num duration = Attribute.domainOf(scope[task + 1]).min();
    Num room = limit;
    List<Domain> starts = new ArrayList<>();
    List<Domain> ends = new ArrayList<>();
    for (Period period : profile) {
      Num free = Bounds.subtract(limit, period.demand);
      if (!Bounds.less(period.start, core.start) && !Bounds.less(core.end, period.end)) {
        room = Bounds.min(room, Bounds.add(free, core.demand));
      } else if (Bounds.less(free, core.demand)) {
        starts.add(
            Domain.range(
                Bounds.next(Bounds.subtract(period.start, duration)), Bounds.previous(period.end)));
        ends.add(
            Domain.range(
                Bounds.next(period.start), Bounds.previous(Bounds.add(period.end, duration))));
      }
    }
    return solver.within(scope[task + 3], Int.ZERO, room)
        && solver.restrict(scope[task], Domain.union(starts).complement())
        && solver.restrict(scope[task + 2], Domain.union(ends).complement());
  }

  @Override
  Term goal(Term[] scope) {
    List<Term> tasks = new ArrayList<>();
    for (int i = 0; i < scope.length; i += FIELDS) {
      tasks.add(
          Compound.of(
              "task",
              scope[i],
              scope[i + 1],
              scope[i + 2],
              scope[i + 3],
              Int.of(tasks.size() + 1L)));
    }
    return Compound.of("cumulative", Lists.of(tasks), Lists.of(Compound.of("limit", limit)));
  }

  /** From a start until just before an end. */
  private record Period(Num start, Num end, Num demand) {}
}
