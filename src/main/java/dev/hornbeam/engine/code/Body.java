package dev.hornbeam.engine.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clause made ready to run. Its environment has a slot for each variable and, after those, one
 * for the barrier of each condition. Threads may race to fill the caches here, which is harmless.
 */
public final class Body {
  public final Clause clause;

  /** Where the body starts. */
  public final Goal first;

  /** Where it succeeds. */
  public final Goal exit;

  /** The goals by number. */
  public final List<Goal> goals;

  public final int variableCount;
  public final int slotCount;

  final Tiering<ClauseCode> tiering = new Tiering<>();
  private final @Nullable GoalSite[] interpretedSites;
  private final @Nullable GoalSite[] compactSites;
  private @Nullable Liveness liveness;

  Body(Clause clause, Goal first, List<Goal> goals, int slotCount) {
    this.clause = clause;
    this.first = first;
    this.exit = goals.get(0);
    this.goals = goals;
    this.variableCount = clause.variableCount();
    this.slotCount = slotCount;
    this.interpretedSites = new GoalSite[goals.size()];
    this.compactSites = new GoalSite[goals.size()];
  }

  /** Which slots matter at each goal. */
  Liveness liveness() {
    Liveness known = liveness;
    if (known == null) {
      known = new Liveness(this);
      liveness = known;
    }
    return known;
  }

  /** The site before a goal, whose frames hold just the slots that are needed there. */
  public GoalSite compactSite(Goal goal) {
    return site(compactSites, goal, true);
  }

  /** The site before a goal, whose frames hold the interpreter's environment. */
  GoalSite interpretedSite(Goal goal) {
    return site(interpretedSites, goal, false);
  }

  private GoalSite site(@Nullable GoalSite[] sites, Goal goal, boolean compact) {
    GoalSite site = sites[goal.number];
    if (site == null) {
      site = new GoalSite(this, goal, compact);
      sites[goal.number] = site;
    }
    return site;
  }
}
