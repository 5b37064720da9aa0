package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Resumption;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The place before a goal of a clause. A frame's {@code barrierOrData} is the clause's cut barrier.
 * Whichever tier made the frame, the interpreter resumes it until the site is hot, and then code
 * compiled for just this site does. That is how a loop moves to bytecode in mid-run, and back.
 */
public final class GoalSite extends Site {
  public final Body body;
  public final Goal goal;

  /** Whether frames hold the {@linkplain #slots needed slots}, or a whole environment as rest. */
  public final boolean compact;

  private final Tiering<Resumption> tiering = new Tiering<>();
  private volatile int @Nullable [] slots;

  /** Made for the first backtrace. Threads may race to make it, which only wastes the work. */
  private @Nullable Caller location;

  GoalSite(Body body, Goal goal, boolean compact) {
    this.body = body;
    this.goal = goal;
    this.compact = compact;
  }

  /** The slots that are needed here. */
  public int[] slots() {
    int[] known = slots;
    if (known == null) {
      known = body.liveness().needed(goal);
      slots = known;
    }
    return known;
  }

  @Override
  public int resume(Machine machine, Frame frame, int depth) {
    if (tiering.becomesHot(machine, body, compact)) {
      Resumption code = Jit.of(machine).generator().continuation(this, machine.checksBindings);
      tiering.record(machine.checksBindings, code);
      if (code != null) {
        if (machine.checksBindings) {
          checking = code;
        } else {
          plain = code;
        }
        return code.resume(machine, frame, depth);
      }
    }
    Term[] environment = compact ? environment(frame) : frame.rest();
    return Interpreter.run(
        machine,
        body.decoded(machine.tracer == null).stepAt(goal),
        environment,
        frame.barrierOrData,
        depth);
  }

  private Term[] environment(Frame frame) {
    Term[] environment = new Term[body.placeCount];
    int[] needed = slots();
    for (int i = 0; i < needed.length; i++) {
      environment[body.places[needed[i]]] = frame.value(i);
    }
    return environment;
  }

  @Override
  protected @Nullable Caller location(Frame frame) {
    Caller known = location;
    if (known == null) {
      known = body.clause.location(running());
      location = known;
    }
    return known;
  }

  /**
   * The call that returns to this site. It is null at the end of the clause, since that site also
   * stands for whichever goal has raised an error.
   */
  private Goal.@Nullable Call running() {
    Goal.Call running = null;
    for (Goal other : body.goals) {
      if (other instanceof Goal.Call call && call.next == goal) {
        running = call;
      }
    }
    return goal instanceof Goal.End ? null : running;
  }

  /**
   * Whether the code here acts on the failure of the call before it, and so needs all its answers
   * first. It does in a condition with an else branch, in a negation, and before {@code !, fail}.
   */
  @Override
  public boolean needsAllAnswers() {
    if (goal instanceof Goal.Cut cut && cut.slot == Goal.Cut.CLAUSE && fails(cut.next)) {
      return true;
    }
    int[] needed = slots();
    if (needed.length == 0 || needed[needed.length - 1] < body.variableCount) {
      return false;
    }
    for (Goal other : body.goals) {
      if (other instanceof Goal.Branch branch
          && !fails(branch.second)
          && Arrays.binarySearch(needed, branch.slot) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean fails(Goal goal) {
    return goal instanceof Goal.End end && !end.succeeds;
  }

  @Override
  public List<Term> liveTerms(Frame frame) {
    int[] needed = slots();
    List<Term> terms = new ArrayList<>(needed.length);
    for (int i = 0; i < needed.length; i++) {
      terms.add(compact ? frame.value(i) : frame.rest()[body.places[needed[i]]]);
    }
    return terms;
  }

  /** The head of a frame's clause. The variables that the frame no longer needs are new ones. */
  public Term head(Machine machine, Frame frame) {
    @Nullable Term[] values = new Term[body.variableCount];
    List<Term> live = liveTerms(frame);
    int[] needed = slots();
    for (int i = 0; i < needed.length && needed[i] < values.length; i++) {
      values[needed[i]] = live.get(i);
    }
    Term[] arguments = body.clause.storedHead();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Skeleton.build(arguments[i], values, machine);
    }
    return body.clause.owner().functor().apply(arguments);
  }

  /** Whether a frame still has the values of all the variables in an argument of its head. */
  public boolean holdsArgument(int index) {
    BitSet lost = new BitSet();
    Skeleton.addSlots(body.clause.headArgument(index), lost);
    for (int slot : slots()) {
      lost.clear(slot);
    }
    return lost.isEmpty();
  }

  @Override
  public Frame rebuild(Machine machine, Term[] terms) {
    int[] needed = slots();
    for (int i = 0; i < needed.length; i++) {
      if (needed[i] >= body.variableCount) {
        terms[i] = Int.of(machine.newest);
      }
    }
    return Frame.of(body.compactSite(goal), machine.newest, terms);
  }

  /** As {@link #rebuild}, but the conditions that the frame is in keep their barriers. */
  public Frame rebuildInCondition(Machine machine, Term[] terms) {
    int[] needed = slots();
    for (int i = 0; i < needed.length; i++) {
      if (needed[i] >= body.variableCount) {
        long barrier = terms[i] instanceof Int stamp ? stamp.value : machine.newest;
        terms[i] = Int.of(machine.isCuttable(barrier) ? barrier : machine.newest);
      }
    }
    return Frame.of(body.compactSite(goal), machine.newest, terms);
  }
}
