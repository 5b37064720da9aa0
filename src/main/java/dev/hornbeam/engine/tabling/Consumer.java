package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.machine.BottomFrame;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call that waits for the answers of an incomplete table: a copy of its continuation, up to the
 * {@link AnswerFrame} of the table that it works for. The copy is made once. It is older than the
 * choice point that each answer is tried under, so backtracking restores it for the next.
 *
 * <p>A call of {@code tnot/1} waits in the same way, but is resumed only once, with no answer.
 */
final class Consumer {
  /** In place of the position of an answer, where there is none. */
  static final int NONE = -1;

  private static final int OVERHEAD_BYTES = 120;
  private static final int TERM_BYTES = 32;

  private final Table source;

  /** The answers of the source that may fit, or null for all. */
  private final AnswerIndex.@Nullable Bucket bucket;

  /** Whether answers of the source may be replaced, which leaves nulls among them. */
  private final boolean hasGaps;

  private final Term delays;
  private final Term[] outputs;
  private final List<Site> sites = new ArrayList<>();
  private final List<Term[]> values = new ArrayList<>();
  private final Table target;
  private final Term[] targetOutputs;

  /** How many answers of the awaited table this consumer has been given. */
  private int seen;

  /** The next consumer in an evaluation's queue. */
  @Nullable Consumer following;

  private Consumer(
      Machine machine,
      Table source,
      AnswerIndex.@Nullable Bucket bucket,
      Term[] outputs,
      Frame continuation) {
    Copier copier = new Copier(machine);
    this.source = source;
    this.bucket = bucket;
    this.hasGaps = source.modes.count() > 0;
    this.delays =
        Delays.haveVariables(machine.delays) ? copier.copy(machine.delays) : machine.delays;
    this.outputs = copies(copier, Arrays.asList(outputs));
    Frame frame = continuation;
    while (!(frame instanceof AnswerFrame)) {
      if (frame instanceof BottomFrame || frame.site.needsAllAnswers()) {
        throw incomplete(machine, source, frame);
      }
      frame.site.noteCaptured(frame);
      sites.add(frame.site);
      values.add(copies(copier, frame.site.liveTerms(frame)));
      frame = frame.next();
    }
    this.target = ((AnswerFrame) frame).table;
    this.targetOutputs = copies(copier, Arrays.asList(frame.rest()));
    target.evaluation().charge(OVERHEAD_BYTES * (sites.size() + 1L) + TERM_BYTES * copier.cells());
    Objects.requireNonNull(source.tables.running).dependOn(source.evaluation());
  }

  /** Makes a call wait for the answers of a table, and fails for now. */
  static int suspend(
      Machine machine,
      Table table,
      AnswerIndex.@Nullable Bucket bucket,
      Term[] outputs,
      Frame continuation) {
    Consumer consumer = new Consumer(machine, table, bucket, outputs, continuation);
    if (table.answers.isEmpty()) {
      consumer.await();
    } else {
      Objects.requireNonNull(table.tables.running).enqueue(consumer);
    }
    return Status.FAILED;
  }

  /** Makes a negation wait until nothing else can be done, and fails for now. */
  static int suspendNegation(Machine machine, Table table, Frame continuation) {
    Consumer consumer = new Consumer(machine, table, null, new Term[0], continuation);
    Objects.requireNonNull(table.tables.running).enqueueNegation(consumer);
    return Status.FAILED;
  }

  /** The position of the next answer to try. If there is {@link #NONE} yet, this waits for one. */
  int nextAnswer() {
    if (isNeedless()) {
      return NONE;
    }
    while (seen < (bucket == null ? source.answers.size() : bucket.size)) {
      int position = bucket == null ? seen++ : bucket.positions[seen++];
      if (!hasGaps || source.answers.get(position) != null) {
        return position;
      }
    }
    await();
    return NONE;
  }

  private boolean isNeedless() {
    return target.evaluation == null || target.isProved() || target.isFull;
  }

  private void await() {
    if (bucket == null) {
      source.evaluation().await(this);
    } else {
      bucket.waiting.add(this);
    }
  }

  /** Goes on from the call with an answer. Exceptions go to {@code continuation}. */
  int resume(Machine machine, int answer, Frame continuation) {
    machine.setDelays(delays);
    return source.give(machine, outputs, answer) ? proceed(machine, continuation) : Status.FAILED;
  }

  /** Goes on from a negation as if it held, unless it is known by now that it does not. */
  int resumeNegation(Machine machine, Frame continuation) {
    machine.setDelays(delays);
    return !isNeedless() && source.negate(machine) ? proceed(machine, continuation) : Status.FAILED;
  }

  private int proceed(Machine machine, Frame continuation) {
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
  boolean forward(Machine machine, int answer, Frame continuation) {
    if (!sites.isEmpty()) {
      return false;
    }
    AnswerFrame frame = new AnswerFrame(target, targetOutputs, machine.newest, continuation);
    if (frame.onlyStores()) {
      source.forward(machine, outputs, answer, delays, frame);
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
    Term goal = table.qualifiedGoal(machine);
    return Errors.permission(negated ? "negate" : "collect", "incomplete_table", goal)
        .because(
            negated
                ? "the goal depends on its own failure, which only tnot/1 allows"
                : "the goal depends on the collection of all its own answers");
  }
}
