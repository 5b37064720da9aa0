package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.machine.Undo;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Tuple;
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
  private @Nullable Consumer first;

  private @Nullable Consumer last;

  private Evaluation(Tables tables, Table table) {
    this.tables = tables;
    this.table = table;
    this.caller = tables.running;
    this.height = tables.height();
    this.low = height;
  }

  /** Runs the clauses for a new table, and in the end gives its answers to the outputs. */
  static int start(
      Machine machine, Table table, Procedure clauses, Term[] outputs, Frame continuation) {
    Tables tables = table.tables;
    Evaluation evaluation = new Evaluation(tables, table);
    machine.trail(evaluation);
    table.evaluation = evaluation;
    tables.noteUse(table);
    tables.running = evaluation;
    tables.open(table);
    evaluation.charge(OVERHEAD_BYTES);
    machine.pushChoice(new Scheduler(evaluation, outputs), continuation);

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
    consumer.following = null;
    append(consumer, consumer);
  }

  /** Keeps a consumer of this table until there is another answer. */
  void await(Consumer consumer) {
    waiting.add(consumer);
  }

  /** Queues the consumers of this table, because it has another answer. */
  void wakeConsumers() {
    Evaluation running = Objects.requireNonNull(tables.running);
    for (int i = 0; i < waiting.size(); i++) {
      running.enqueue(waiting.get(i));
    }
    waiting.clear();
  }

  private void append(Consumer from, @Nullable Consumer to) {
    if (last == null) {
      first = from;
    } else {
      last.following = from;
    }
    last = to;
  }

  private int schedule(Machine machine, Term[] outputs, Frame continuation) {
    if (low < height && caller != null) {
      leave();
      caller.low = Math.min(caller.low, low);
      if (first != null) {
        caller.append(first, last);
      }
      return table.isProved()
          ? Status.EXITED
          : Consumer.suspend(machine, table, outputs, continuation);
    }
    int forwarded = 0;
    for (Consumer consumer = first; consumer != null; consumer = first) {
      Tuple answer = consumer.nextAnswer();
      if (answer != null
          && forwarded++ < BATCH
          && consumer.forward(machine, answer, continuation)) {
        continue;
      }
      if (answer != null) {
        machine.pushChoice(new Scheduler(this, outputs), continuation);
        return consumer.resume(machine, answer, continuation);
      }

      first = consumer.following;
      last = first == null ? null : last;
    }
    leave();
    tables.complete(height);
    return table.deliver(machine, outputs, continuation);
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
