package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Undo;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.TupleIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The filling of one table, by SLG resolution with local scheduling.
 *
 * <p>The clauses run over a choice point, and end in an {@link AnswerFrame}, which stores what they
 * found and fails. A call that meets an incomplete table leaves a {@link Consumer} and fails too.
 * The choice point then hands answers to consumers, one each time it is retried, until none is
 * left.
 *
 * <p>Tables that depend on each other are found as in Tarjan's algorithm, and are completed
 * together by the oldest. The others pass it their queues, and their callers become consumers. No
 * answer leaves such a group before it is complete, so a caller's cut cannot stop one half done.
 *
 * <p>A negation of an incomplete table waits until the group has nothing else to do. It is then
 * <i>delayed</i>: the proof goes on, and its answers are conditional. {@link Simplification}
 * decides these before the group is complete.
 *
 * <p>An evaluation is also a trail entry, beneath its choice point. If that is undone early, an
 * exception is passing, and the tables are abandoned.
 */
final class Evaluation extends Undo {
  private static final int OVERHEAD_BYTES = 200;

  /**
   * How many answers may be forwarded before one goes by the trampoline, which checks the limits.
   */
  private static final int BATCH = 64;

  /** The site of the evaluation's choice point, which holds the caller's outputs. */
  private static final Site SCHEDULE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return ((Scheduler) frame).evaluation.schedule(machine, frame.rest(), frame.next());
        }

        @Override
        protected boolean collectsAnswers() {
          return true;
        }
      };

  final Table table;

  /** The evaluation that was running when this one began. */
  final @Nullable Evaluation caller;

  /**
   * The position of each answer in the table, keyed by the answer's arguments that have no mode.
   */
  final TupleIndex positions = new TupleIndex();

  /** The consumers that have seen every answer so far. */
  private final List<Consumer> waiting = new ArrayList<>();

  /** The part of the table's memory that is freed when it is complete. */
  long bytes;

  private final Tables tables;

  /** The number of older incomplete tables. */
  private final int height;

  /** The least height of a table that this one is known to depend on. */
  private int low;

  private boolean returned;

  /** The consumers that have answers to see, in the order in which they got them. */
  private final ConsumerQueue ready = new ConsumerQueue();

  private final ConsumerQueue negations = new ConsumerQueue();

  /** Whether the caller is {@code tnot/1}. */
  private final boolean negated;

  private Evaluation(Tables tables, Table table, boolean negated) {
    this.negated = negated;
    this.tables = tables;
    this.table = table;
    this.caller = tables.running;
    this.height = tables.height();
    this.low = height;
  }

  /**
   * Runs the clauses for a new table, and in the end gives its answers to the outputs, or negates
   * it.
   */
  static int start(
      Machine machine,
      Table table,
      Procedure clauses,
      Term[] outputs,
      boolean negated,
      Frame continuation) {
    Tables tables = table.tables;
    Evaluation evaluation = new Evaluation(tables, table, negated);
    machine.trail(evaluation);
    table.evaluation = evaluation;
    tables.noteUse(table);
    tables.running = evaluation;
    tables.open(table);
    evaluation.charge(OVERHEAD_BYTES);
    machine.pushChoice(new Scheduler(evaluation, outputs), continuation);
    machine.setDelays(Atom.NIL);

    // The clauses get the table's own ground terms, which later calls need not walk.
    Term[] variables = table.index.newVariables(machine);
    Term[] own = Arrays.copyOf(variables, outputs.length);
    for (int i = variables.length; i < own.length; i++) {
      own[i] = machine.newVar();
    }
    Term[] arguments = table.modes.arguments(table.index.terms(variables), own);
    machine.unshare(arguments);
    Frame call = clauses.frameFor(arguments);
    call.next = new AnswerFrame(table, own, machine.newest, continuation);
    return machine.jump(call);
  }

  /** Counts memory that is needed until the table is complete. */
  void charge(long more) {
    bytes += more;
    tables.charge(table, more);
  }

  /** Notes that a consumer of another evaluation's table has been made under this one. */
  void dependOn(Evaluation other) {
    low = Math.min(low, other.height);
  }

  /** Queues a consumer, to be resumed with the answers that it has not seen. */
  void enqueue(Consumer consumer) {
    ready.add(consumer);
  }

  /** Queues a negation, to be resumed when no consumer has an answer to see. */
  void enqueueNegation(Consumer consumer) {
    negations.add(consumer);
  }

  /** Whether this is no newer than another evaluation, or has left its caller waiting already. */
  boolean isWaitingWith(Evaluation other) {
    return returned || height <= other.height;
  }

  /** Keeps a consumer of this table until there is another answer. */
  void await(Consumer consumer) {
    waiting.add(consumer);
  }

  /** Queues the consumers of this table, because it has another answer. */
  void wakeConsumers() {
    wake(waiting);
  }

  /** Moves some consumers of this table from a list to the queue. */
  void wake(List<Consumer> consumers) {
    Evaluation running = Objects.requireNonNull(tables.running);
    for (int i = 0; i < consumers.size(); i++) {
      running.enqueue(consumers.get(i));
    }
    consumers.clear();
  }

  private int schedule(Machine machine, Term[] outputs, Frame continuation) {
    if (low < height && caller != null) {
      leave();
      caller.low = Math.min(caller.low, low);
      caller.ready.addAll(ready);
      caller.negations.addAll(negations);
      return table.respond(machine, outputs, negated, continuation);
    }
    int forwarded = 0;
    for (Consumer consumer = ready.peek(); consumer != null; consumer = ready.peek()) {
      int answer = consumer.nextAnswer();
      if (answer == Consumer.NONE) {
        ready.poll();
      } else if (forwarded++ >= BATCH || !consumer.forward(machine, answer, continuation)) {
        machine.pushChoice(new Scheduler(this, outputs), continuation);
        return consumer.resume(machine, answer, continuation);
      }
    }
    Consumer negation = negations.poll();
    if (negation != null) {
      machine.pushChoice(new Scheduler(this, outputs), continuation);
      return negation.resumeNegation(machine, continuation);
    }
    tables.simplify(machine, height);
    leave();
    tables.complete(height);
    return table.respond(machine, outputs, negated, continuation);
  }

  private void leave() {
    returned = true;
    tables.running = caller;
  }

  @Override
  protected void undo() {
    if (!returned && table.evaluation != null) {
      tables.abandon(height);
    }
  }

  @Override
  protected boolean matters(long stamp) {
    return !returned;
  }

  private static final class Scheduler extends Choice {
    final Evaluation evaluation;

    Scheduler(Evaluation evaluation, Term[] outputs) {
      super(SCHEDULE, 0);
      this.evaluation = evaluation;
      this.rest = outputs;
    }
  }
}
