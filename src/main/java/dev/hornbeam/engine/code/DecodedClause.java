package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.step.InlineGoal;
import dev.hornbeam.engine.step.Invocation;
import dev.hornbeam.engine.step.Operand;
import dev.hornbeam.engine.step.OperandDecoder;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A clause as the interpreter runs it: operands for its head, and {@link Step}s for its goals.
 *
 * <p>A call's arguments are the first places of the environment, so a variable that is a whole
 * argument of the head needs no move. The clauses of one call use the same environment in turn.
 */
final class DecodedClause {
  final Body body;
  final Step first;

  /** The inline goals before a cut with which the body starts. */
  final InlineGoal[] beforeCut;

  /** What follows that cut, or null if the body does not start so. */
  final @Nullable Step afterCut;

  private final Step[] steps;

  /**
   * The first arguments that the head does more with than name them, or null, and their positions.
   */
  private final @Nullable Operand firstOperand;

  private final @Nullable Operand secondOperand;
  private final int firstPosition;
  private final int secondPosition;

  /** The other such arguments, or null, and their positions. */
  private final Operand @Nullable [] otherOperands;

  private final int[] positions;

  /** Decodes a clause. Without {@code inlines}, each builtin is called, so a tracer sees it. */
  DecodedClause(Body body, boolean inlines) {
    this.body = body;
    OperandDecoder decoder = new OperandDecoder(body.places);
    int arity = body.clause.owner().functor().arity;
    int[] matched = new int[arity + 2];
    Operand[] operands = new Operand[arity + 2];
    int count = 0;
    for (int i = 0; i < arity; i++) {
      Term stored = body.clause.headArgument(i);
      if (stored instanceof Skeleton.Slot slot && body.places[slot.index] == i) {
        decoder.seen().set(slot.index);
      }
    }
    for (int i = 0; i < arity; i++) {
      Term stored = body.clause.headArgument(i);
      if (!(stored instanceof Skeleton.Slot slot && body.places[slot.index] == i)) {
        matched[count] = i;
        operands[count++] = decoder.decode(stored);
      }
    }
    firstOperand = operands[0];
    secondOperand = operands[1];
    firstPosition = matched[0];
    secondPosition = matched[1];
    otherOperands = count > 2 ? Arrays.copyOfRange(operands, 2, count) : null;
    positions = matched;
    steps = link(decodeGoals(decoder, inlines));
    Step start = steps[body.first.number];
    first = body.clause.hasEmptyBody() ? Step.ended(Status.EXITED) : start;
    beforeCut = start.leadingTests(true);
    Step after = start.skipping(beforeCut.length);
    afterCut = after.kind == Step.CUT ? after.next : null;
  }

  boolean matchHead(Machine machine, Term[] environment) {
    if (firstOperand == null) {
      return true;
    }
    if (!firstOperand.matchArgument(environment[firstPosition], environment, machine)) {
      return false;
    }
    if (secondOperand == null) {
      return true;
    }
    return secondOperand.matchArgument(environment[secondPosition], environment, machine)
        && (otherOperands == null || matchOthers(otherOperands, machine, environment));
  }

  private boolean matchOthers(Operand[] operands, Machine machine, Term[] environment) {
    for (int i = 0; i < operands.length; i++) {
      if (!operands[i].matchArgument(environment[positions[i + 2]], environment, machine)) {
        return false;
      }
    }
    return true;
  }

  Step stepAt(Goal goal) {
    return steps[goal.number];
  }

  /** What each goal has to do, by its number. The goals are taken in an order in which they run. */
  private @Nullable Object[] decodeGoals(OperandDecoder start, boolean inlines) {
    int count = body.goals.size();
    @Nullable Object[] work = new Object[count];
    @Nullable OperandDecoder[] paths = new OperandDecoder[count];
    paths[body.first.number] = start;
    for (int number = count - 1; number >= 0; number--) {
      Goal goal = body.goals.get(number);
      OperandDecoder path = paths[number];
      if (path == null) {
        continue;
      }
      if (goal instanceof Goal.Branch branch) {
        paths[branch.first.number] = path.copy();
        paths[branch.second.number] = path;
      } else if (goal instanceof Goal.Merge merge) {
        work[number] = path.seen().clone();
        OperandDecoder other = paths[merge.next.number];
        if (other != null) {
          path.seen().or(other.seen());
        }
        paths[merge.next.number] = path;
      } else if (goal instanceof Goal.Step step) {
        if (step instanceof Goal.Call call) {
          work[number] = decode(call, path, inlines);
        } else if (step instanceof Goal.Count counting) {
          work[number] = InlineGoal.doing(counting::add);
        }
        paths[step.next.number] = path;
      }
    }
    completeMerges(work);
    return work;
  }

  private static Object decode(Goal.Call call, OperandDecoder path, boolean inlines) {
    InlineGoal inline = inlines ? InlineGoal.of(call.link, call.arguments, path) : null;
    return inline != null ? inline : new Invocation(call.link, call.arguments, path);
  }

  /**
   * Has each alternative create the variables that only others give a value, if they are needed.
   */
  private void completeMerges(@Nullable Object[] work) {
    @Nullable BitSet[] joined = new BitSet[work.length];
    for (Goal goal : body.goals) {
      if (goal instanceof Goal.Merge merge && work[goal.number] instanceof BitSet seen) {
        BitSet all = Objects.requireNonNullElse(joined[merge.next.number], new BitSet());
        all.or(seen);
        joined[merge.next.number] = all;
      }
    }
    for (Goal goal : body.goals) {
      if (goal instanceof Goal.Merge merge && work[goal.number] instanceof BitSet seen) {
        BitSet missing = (BitSet) Objects.requireNonNull(joined[merge.next.number]).clone();
        missing.andNot(seen);
        List<Operand> variables = new ArrayList<>();
        for (int slot = missing.nextSetBit(0); slot >= 0; slot = missing.nextSetBit(slot + 1)) {
          if (body.mayNeed(body.places[slot], merge.next)) {
            variables.add(new OperandDecoder(body.places).variable(slot));
          }
        }
        work[goal.number] = variables.isEmpty() ? null : InlineGoal.creating(variables);
      }
    }
  }

  private Step[] link(@Nullable Object[] work) {
    Step[] linked = new Step[work.length];
    for (Goal goal : body.goals) {
      linked[goal.number] = stepFor(goal, work[goal.number], linked);
    }
    return linked;
  }

  private Step stepFor(Goal goal, @Nullable Object work, Step[] linked) {
    GoalSite site = body.interpretedSite(goal);
    if (goal instanceof Goal.Branch branch) {
      return branch(site, branch, linked);
    }
    if (!(goal instanceof Goal.Step step)) {
      return Step.end(site, goal == body.exit);
    }
    Step next = linked[step.next.number];
    if (goal instanceof Goal.Cut cut) {
      return cut.slot == Goal.Cut.CLAUSE
          ? Step.cut(Step.CUT, site, 0, next)
          : Step.cut(cut.soft ? Step.SOFT_COMMIT : Step.COMMIT, site, body.places[cut.slot], next);
    }
    if (work instanceof Invocation invocation) {
      return Step.call(site, invocation, next, step.next == body.exit);
    }
    return work instanceof InlineGoal inline ? Step.inline(site, inline, next) : next;
  }

  private Step branch(GoalSite site, Goal.Branch branch, Step[] linked) {
    Step first = linked[branch.first.number];
    Step second = linked[branch.second.number];
    if (branch.slot == Goal.Branch.NONE) {
      return Step.branch(site, Interpreter.NO_CONDITION, first, null, second);
    }
    InlineGoal[] tests = first.leadingTests(false);
    Step after = first.skipping(tests.length);
    int place = body.places[branch.slot];
    Step then = linked[Objects.requireNonNull(branch.commit).next.number];
    return after.kind == Step.COMMIT && after.datum == place
        ? Step.test(site, tests, then, second)
        : Step.branch(site, place, first, then, second);
  }
}
