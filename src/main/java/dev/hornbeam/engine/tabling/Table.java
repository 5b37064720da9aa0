package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.tabling.Literal.Truth;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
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
  private static final int LITERAL_BYTES = 120;
  private static final int SUPPORT_BYTES = 40;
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

  @Nullable Restraints restraints;

  /** Whether a bound on the number of answers has ended the search for more. */
  boolean isFull;

  /** Whether the answers come from the table of a more general call. */
  boolean isSubsumed;

  /** The literal that says that this table has no answer, once a proof has assumed that. */
  @Nullable Literal negation;

  /** Whether some answer is true without conditions. */
  private boolean hasTrueAnswer;

  /** The literal of each conditional answer, at its position. Null if there never was one. */
  private @Nullable List<@Nullable Literal> conditions;

  private @Nullable List<AnswerIndex> indexes;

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

  /**
   * Whether this only copies from the table of a more general call, so that programs do not see it.
   */
  public boolean isSubsumed() {
    return isSubsumed;
  }

  /** The call, with new variables and no module. */
  public Term goal(VarSource source) {
    return goal(source, predicate.functor(), modes, index);
  }

  /** The call, with new variables and its module. */
  public Term qualifiedGoal(VarSource source) {
    return Qualified.term(predicate.module(), goal(source));
  }

  static Term goal(VarSource source, Functor functor, AnswerModes modes, Tuple index) {
    Term[] moded = new Term[modes.count()];
    for (int i = 0; i < moded.length; i++) {
      moded[i] = source.newVar();
    }
    return functor.apply(modes.arguments(index.terms(source), moded));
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

  /** The call as one of its answers binds it. */
  Term instance(VarSource source, Tuple answer) {
    return call(answer.terms(source));
  }

  /** The call that has these outputs. */
  Term call(Term[] outputs) {
    return predicate.functor().apply(modes.arguments(index.terms(outputs), outputs));
  }

  /** Adds an answer, which holds if the literals in {@code delays} do. */
  void add(Tuple answer, Term delays) {
    int position = answers.size();
    answers.add(answer);
    tables.charge(this, answer.bytes());
    if (delays == Atom.NIL) {
      noteTrueAnswer();
    } else {
      conditions = conditions != null ? conditions : new ArrayList<>(1);
      while (conditions.size() < position) {
        conditions.add(null);
      }
      conditions.add(new Literal(this, answer));
      tables.charge(this, LITERAL_BYTES);
      addProof(position, delays);
    }
    for (int i = 0; indexes != null && i < indexes.size(); i++) {
      indexes.get(i).add(answer, position);
    }
  }

  /** Notes another proof of an answer. */
  void addProof(int position, Term delays) {
    Literal literal = conditionOf(position);
    if (literal != null && delays == Atom.NIL) {
      literal.truth = Truth.TRUE;
      literal.supports.clear();
      noteTrueAnswer();
    } else if (literal != null) {
      literal.supports.add(delays);
      tables.charge(this, SUPPORT_BYTES);
    }
  }

  private void noteTrueAnswer() {
    hasTrueAnswer = true;
    if (negation != null) {
      negation.truth = Truth.FALSE;
    }
  }

  boolean hasConditions() {
    return conditions != null;
  }

  /** The literal of the answer at a position, or null if that answer is true. */
  private @Nullable Literal conditionOf(int position) {
    Literal literal =
        conditions == null || position >= conditions.size() ? null : conditions.get(position);
    return literal == null || literal.truth == Truth.TRUE ? null : literal;
  }

  /** The answers that are neither true nor false, as far as is known. */
  public List<Literal> undefinedAnswers() {
    List<Literal> found = new ArrayList<>();
    for (int i = 0; conditions != null && i < conditions.size(); i++) {
      Literal literal = conditionOf(i);
      if (literal != null) {
        found.add(literal);
      }
    }
    return found;
  }

  /** Removes the answers that {@link Simplification} has found to be false. */
  void settle() {
    if (conditions == null) {
      return;
    }
    List<@Nullable Literal> remaining = new ArrayList<>(answers.size());
    boolean anyUndefined = false;
    for (int i = 0; i < answers.size(); i++) {
      Literal literal = conditionOf(i);
      if (literal == null || literal.truth == Truth.UNDEFINED) {
        answers.set(remaining.size(), answers.get(i));
        remaining.add(literal);
        hasTrueAnswer |= literal == null;
        anyUndefined |= literal != null;
      }
    }
    answers.subList(remaining.size(), answers.size()).clear();
    conditions = anyUndefined ? remaining : null;
    indexes = null;
  }

  /** Whether {@link #negate} need not wait for more answers. */
  boolean canBeNegated() {
    return evaluation == null || hasTrueAnswer;
  }

  /** Succeeds unless an answer is true. If one may be, the proof assumes that none is. */
  boolean negate(Machine machine) {
    if (!hasTrueAnswer && (evaluation != null || !answers.isEmpty())) {
      negation = negation != null ? negation : new Literal(this, null);
      Delays.add(machine, negation);
    }
    return !hasTrueAnswer;
  }

  /** The answers that may fit the first output that is bound, or null if none is. */
  AnswerIndex.@Nullable Bucket bucketFor(Term[] outputs) {
    for (int i = 0; i < outputs.length; i++) {
      Object key = outputs[i].deref().key();
      if (key != null) {
        return indexOn(i).bucket(key);
      }
    }
    return null;
  }

  private AnswerIndex indexOn(int output) {
    indexes = indexes != null ? indexes : new ArrayList<>(1);
    for (AnswerIndex known : indexes) {
      if (known.output == output) {
        return known;
      }
    }
    AnswerIndex made = new AnswerIndex(this, output);
    indexes.add(made);
    return made;
  }

  Evaluation evaluation() {
    return Objects.requireNonNull(evaluation);
  }

  public boolean isIncremental() {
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
    return hasTrueAnswer && index.isGround() && modes.count() == 0;
  }

  /** The answers of a table that is complete or proved: all, or those of a bucket. */
  Solutions solutions(Term[] outputs, AnswerIndex.@Nullable Bucket bucket) {
    return new Solutions() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < (bucket == null ? answers.size() : bucket.size);
      }

      @Override
      public boolean tryNext(Machine machine) {
        return give(machine, outputs, bucket == null ? next++ : bucket.positions[next++]);
      }
    };
  }

  /** Answers a call or its negation now if that is possible, and else makes it wait. */
  int respond(Machine machine, Term[] outputs, boolean negated, Frame continuation) {
    if (negated) {
      return canBeNegated()
          ? Status.of(negate(machine))
          : Consumer.suspendNegation(machine, this, continuation);
    }
    return evaluation == null || isProved()
        ? deliver(machine, outputs, continuation)
        : Consumer.suspend(machine, this, null, outputs, continuation);
  }

  /**
   * Gives the answers of a table that is complete or proved to a call whose continuation is known.
   * If that only stores them in another table, they do not go through the trampoline one by one.
   */
  private int deliver(Machine machine, Term[] outputs, Frame continuation) {
    if (!(continuation instanceof AnswerFrame target && target.onlyStores())) {
      return machine.enumerate(solutions(outputs, null));
    }
    for (int i = 0; i < answers.size(); i++) {
      forward(machine, outputs, i, machine.delays, target);
      if ((i & POLL_MASK) == POLL_MASK) {
        machine.poll();
      }
    }
    return Status.FAILED;
  }

  /**
   * Passes one answer to a frame that {@linkplain AnswerFrame#onlyStores only stores} it, and
   * undoes the bindings.
   */
  void forward(Machine machine, Term[] outputs, int position, Term delays, AnswerFrame target) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    machine.openChoice();
    machine.setDelays(delays);
    if (give(machine, outputs, position)) {
      target.add(machine);
    }
    machine.backtrack(barrier, mark);
  }

  /** Gives an answer to the outputs of a call. If it is conditional, the proof assumes it. */
  boolean give(Machine machine, Term[] outputs, int position) {
    Tuple answer = Objects.requireNonNull(answers.get(position));
    Literal condition = conditionOf(position);
    if (condition != null) {
      Delays.add(
          machine,
          answer.isGround() ? condition : Compound.of(Functor.PAIR, condition, call(outputs)));
    }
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
