package dev.hornbeam.engine.code;

import dev.hornbeam.engine.step.OperandDecoder;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clause made ready to run. It has a slot for each variable and, after those, one for the barrier
 * of each condition. The interpreter keeps each slot at a <i>place</i> of its environment. Threads
 * may race to fill the caches here, which is harmless.
 */
public final class Body {
  /** Clearing a larger environment at each call would take quadratic time. */
  private static final int MAX_CLEARED = 256;

  /** The "last use" of a slot that occurs in the head, which is later than every goal. */
  private static final int IN_HEAD = Integer.MAX_VALUE;

  private static final int UNUSED = -1;

  public final Clause clause;

  /** Where the body starts. */
  public final Goal first;

  /** Where it succeeds. */
  public final Goal exit;

  /** The goals by number. */
  public final List<Goal> goals;

  public final int variableCount;
  public final int slotCount;

  /** The place of each slot. A variable that occurs only once needs none. */
  public final int[] places;

  final int placeCount;

  /** For each place, the number of the last goal that mentions it. */
  private final int[] lastUses;

  private @Nullable DecodedClause inlined;
  private @Nullable DecodedClause traced;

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
    int arity = clause.owner().functor().arity;
    int[] slotUses = lastUsesOfSlots(arity);
    this.places = new int[slotCount];
    Arrays.fill(places, OperandDecoder.NOWHERE);
    for (int i = arity - 1; i >= 0; i--) {
      if (clause.headArgument(i) instanceof Skeleton.Slot slot) {
        places[slot.index] = i;
      }
    }
    int count = arity;
    this.lastUses = new int[arity + slotCount];
    Arrays.fill(lastUses, IN_HEAD);
    for (int slot = 0; slot < slotCount; slot++) {
      if (slotUses[slot] != UNUSED) {
        places[slot] = places[slot] == OperandDecoder.NOWHERE ? count++ : places[slot];
        lastUses[places[slot]] = slotUses[slot];
      }
    }
    this.placeCount = count;
  }

  private int[] lastUsesOfSlots(int arity) {
    int[] uses = new int[slotCount];
    Arrays.fill(uses, UNUSED);
    for (int i = 0; i < arity; i++) {
      Skeleton.markRepeated(clause.headArgument(i), uses, IN_HEAD);
    }
    for (int number = goals.size() - 1; number >= 0; number--) {
      Goal goal = goals.get(number);
      if (goal instanceof Goal.Call call) {
        for (Term argument : call.arguments) {
          Skeleton.markRepeated(argument, uses, number);
        }
      } else if (goal instanceof Goal.Cut cut && cut.slot != Goal.Cut.CLAUSE) {
        uses[cut.slot] = number;
      }
    }
    return uses;
  }

  /** At least the {@link #placeCount} of a clause, found without building its goals. */
  static int mostPlaces(Clause clause) {
    int arity = clause.owner().functor().arity;
    BitSet arguments = new BitSet();
    for (int i = 0; i < arity; i++) {
      if (clause.headArgument(i) instanceof Skeleton.Slot slot && slot.isRepeated()) {
        arguments.set(slot.index);
      }
    }
    return arity
        + clause.repeatedCount()
        - arguments.cardinality()
        + BodyBuilder.mostConditions(clause.storedBody());
  }

  /** Whether a goal, or one that may come after it, mentions a place. */
  boolean mayNeed(int place, Goal goal) {
    return lastUses[place] <= goal.number;
  }

  /** Lets go of the terms that are not needed from a goal on, such as the start of a lazy list. */
  void clearDeadPlaces(@Nullable Term[] environment, Goal goal) {
    for (int i = 0; i < Math.min(placeCount, MAX_CLEARED); i++) {
      if (!mayNeed(i, goal)) {
        environment[i] = null;
      }
    }
  }

  /** The clause for the interpreter, with or without builtins in line. */
  DecodedClause decoded(boolean inlines) {
    DecodedClause known = inlines ? inlined : traced;
    if (known == null) {
      known = new DecodedClause(this, inlines);
      if (inlines) {
        inlined = known;
      } else {
        traced = known;
      }
    }
    return known;
  }

  /** Whether the interpreter has tried the clause. */
  boolean hasRun() {
    return inlined != null;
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
