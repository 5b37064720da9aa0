package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The answers to one call of a tabled predicate, and to its variants. An answer gives values to the
 * call's <i>outputs</i>: the variables of its index, and then the arguments that have modes.
 */
public final class Table {
  private static final int OVERHEAD_BYTES = 120;
  private static final int POLL_MASK = 0xfff;

  final Tables tables;
  final Predicate predicate;
  final AnswerModes modes;
  final Tuple index;

  /**
   * The answers, in the order in which they were found. One that a better answer has replaced
   * leaves a null.
   */
  final List<@Nullable Tuple> answers = new ArrayList<>();

  /** The evaluation that is filling this table, or null once the table is complete. */
  @Nullable Evaluation evaluation;

  /**
   * Whether the table was abolished while incomplete. It is then dropped as soon as it is complete.
   */
  boolean stale;

  long bytes;

  /**
   * The tables that have used this one's answers, if that is {@linkplain TableDependencies
   * tracked}.
   */
  KeyedTables.@Nullable Group dependants;

  /** The groups that this table is a member of. */
  private @Nullable List<KeyedTables.Group> groups;

  Table(Tables tables, Predicate predicate, AnswerModes modes, Tuple index) {
    this.tables = tables;
    this.predicate = predicate;
    this.modes = modes;
    this.index = index;
    this.bytes = OVERHEAD_BYTES + index.bytes();
  }

  /** The predicate whose call this is. */
  public Predicate predicate() {
    return predicate;
  }

  /** The call, with new variables and no module. */
  public Term goal(VarSource source) {
    Term[] moded = new Term[modes.count()];
    for (int i = 0; i < moded.length; i++) {
      moded[i] = source.newVar();
    }
    return predicate.functor().apply(modes.arguments(index.terms(source), moded));
  }

  /** The answers so far. */
  public List<Term> answers(Machine machine) {
    List<Term> goals = new ArrayList<>();
    for (Tuple answer : answers) {
      if (answer != null) {
        Term[] outputs = answer.terms(machine);
        Term[] arguments = modes.arguments(index.terms(outputs), outputs);
        machine.unshare(arguments);
        goals.add(predicate.functor().apply(arguments));
      }
    }
    return goals;
  }

  Evaluation evaluation() {
    return Objects.requireNonNull(evaluation);
  }

  boolean isIncremental() {
    return predicate.has(Predicate.Property.INCREMENTAL);
  }

  /** Notes that this table has been added to a group. */
  void join(KeyedTables.Group group) {
    groups = groups != null ? groups : new ArrayList<>(2);
    groups.add(group);
  }

  void leaveGroups() {
    if (groups != null) {
      for (KeyedTables.Group group : groups) {
        group.remove(this);
      }
      groups = null;
    }
  }

  /** Whether the call has no outputs and is proved, so that no answer can be added. */
  boolean isProved() {
    return !answers.isEmpty() && index.isGround() && modes.count() == 0;
  }

  /** The answers of a table that is complete or proved. */
  Solutions solutions(Term[] outputs) {
    return new Solutions() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < answers.size();
      }

      @Override
      public boolean tryNext(Machine machine) {
        return unify(machine, outputs, Objects.requireNonNull(answers.get(next++)));
      }
    };
  }

  /**
   * Gives the answers of a table that is complete or proved to a call whose continuation is known.
   * If that only stores them in another table, they do not go through the trampoline one by one.
   */
  int deliver(Machine machine, Term[] outputs, Frame continuation) {
    if (!(continuation instanceof AnswerFrame target && target.onlyStores())) {
      return machine.enumerate(solutions(outputs));
    }
    for (int i = 0; i < answers.size(); i++) {
      forward(machine, outputs, Objects.requireNonNull(answers.get(i)), target);
      if ((i & POLL_MASK) == POLL_MASK) {
        machine.poll();
      }
    }
    return Status.FAILED;
  }

  /** Lets a frame that only stores see one answer, and undoes the bindings. */
  static void forward(Machine machine, Term[] outputs, Tuple answer, AnswerFrame target) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    machine.openChoice();
    if (unify(machine, outputs, answer)) {
      target.add(machine);
    }
    machine.backtrack(barrier, mark);
  }

  /** Gives an answer to the outputs of a call. */
  static boolean unify(Machine machine, Term[] outputs, Tuple answer) {
    Term[] values = answer.isGround() && !machine.termsAreMutable ? null : answer.terms(machine);
    if (values != null) {
      machine.unshare(values);
    }
    for (int i = 0; i < outputs.length; i++) {
      if (!machine.unify(outputs[i], values == null ? answer.groundTerm(i) : values[i])) {
        return false;
      }
    }
    return true;
  }
}
