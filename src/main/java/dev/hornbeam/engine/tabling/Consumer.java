package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.machine.BottomFrame;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Tuple;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call that waits for the answers of an incomplete table: a copy of its continuation, up to the
 * {@link AnswerFrame} of the table that it works for. The copy is made once. It is older than the
 * choice point that each answer is tried under, so backtracking restores it for the next.
 */
final class Consumer {
  private static final int OVERHEAD_BYTES = 120;
  private static final int TERM_BYTES = 32;

  private final Table source;
  private final Term[] outputs;
  private final List<Site> sites = new ArrayList<>();
  private final List<Term[]> values = new ArrayList<>();
  private final Table target;
  private final Term[] targetOutputs;

  /** How many answers of the awaited table this consumer has been given. */
  private int seen;

  /** The next consumer in an evaluation's queue. */
  @Nullable Consumer following;

  private Consumer(Machine machine, Table source, Term[] outputs, Frame continuation) {
    Copier copier = new Copier(machine);
    this.source = source;
    this.outputs = copies(copier, Arrays.asList(outputs));
    Frame frame = continuation;
    while (!(frame instanceof AnswerFrame)) {
      if (frame instanceof BottomFrame || frame.site.needsAllAnswers()) {
        throw incomplete(machine, source, frame);
      }
      sites.add(frame.site);
      values.add(copies(copier, frame.site.liveTerms(frame)));
      frame = frame.next();
    }
    this.target = ((AnswerFrame) frame).table;
    this.targetOutputs = copies(copier, Arrays.asList(frame.rest()));
    target.evaluation().charge(OVERHEAD_BYTES * (sites.size() + 1L) + TERM_BYTES * copier.cells());
  }

  /** Makes a call wait for the answers of a table, and fails for now. */
  static int suspend(Machine machine, Table table, Term[] outputs, Frame continuation) {
    Consumer consumer = new Consumer(machine, table, outputs, continuation);
    Evaluation running = Objects.requireNonNull(table.tables.running);
    running.dependOn(table.evaluation());
    if (table.answers.isEmpty()) {
      table.evaluation().await(consumer);
    } else {
      running.enqueue(consumer);
    }
    return Status.FAILED;
  }

  /** The next answer to try. If there is none yet, this waits for one. */
  @Nullable Tuple nextAnswer() {
    if (target.evaluation == null || target.isProved()) {
      return null;
    }
    while (seen < source.answers.size()) {
      Tuple answer = source.answers.get(seen++);
      if (answer != null) {
        return answer;
      }
    }
    source.evaluation().await(this);
    return null;
  }

  /** Goes on from the call with an answer. Exceptions go to {@code continuation}. */
  int resume(Machine machine, Tuple answer, Frame continuation) {
    if (!Table.unify(machine, outputs, answer)) {
      return Status.FAILED;
    }
    Frame first = new AnswerFrame(target, targetOutputs, machine.newest, continuation);
    for (int i = sites.size() - 1; i >= 0; i--) {
      Frame frame = sites.get(i).rebuild(machine, values.get(i));
      frame.next = first;
      first = frame;
    }
    return machine.jump(first);
  }

  /**
   * Stores an answer in the target, if the call has nothing else to do. Returns false otherwise.
   */
  boolean forward(Machine machine, Tuple answer, Frame continuation) {
    if (!sites.isEmpty()) {
      return false;
    }
    AnswerFrame frame = new AnswerFrame(target, targetOutputs, machine.newest, continuation);
    if (frame.onlyStores()) {
      Table.forward(machine, outputs, answer, frame);
    }
    return frame.onlyStores();
  }

  private static Term[] copies(Copier copier, List<Term> terms) {
    Term[] copies = new Term[terms.size()];
    for (int i = 0; i < copies.length; i++) {
      copies[i] = copier.copy(terms.get(i));
    }
    return copies;
  }

  private static PrologError incomplete(Machine machine, Table table, Frame obstacle) {
    boolean negated = obstacle.site instanceof GoalSite;
    Term goal = Qualified.term(table.predicate.module(), table.goal(machine));
    return Errors.permission(negated ? "negate" : "collect", "incomplete_table", goal)
        .because(
            negated
                ? "the goal depends on its own failure"
                : "the goal depends on the collection of all its own answers");
  }
}
