package dev.hornbeam.embedding;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Cleanup;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings conclusions up to date after some changes to facts. It works in small steps, each of which
 * may ask for one call of Prolog, so that {@link Firing} can run it inside a query.
 *
 * <p>A change runs triggers before it, which find the conclusions that may lose a derivation, and
 * after it, which find those that have gained one. Each becomes a <i>job</i> of its level. The
 * lowest level is settled first, so a conclusion is tested only when all below it is final. One
 * whose latest job is a gain needs no test, since a loss would have made a later job.
 *
 * <p>At a recursive level, conclusions may support each other in a circle. There, all that have
 * lost a derivation are withdrawn, and those that still have one are then restored.
 */
final class Maintenance extends Handle {
  /** What is being done with the list of jobs. */
  private enum Phase {
    CHANGING,
    WITHDRAWING,
    RECOMPUTING,
    REVIEWING,
    RESTORING
  }

  /** What the answers of a call mean. */
  private enum Purpose {
    LOSSES,
    GAINS,
    RECOMPUTATION,
    TEST
  }

  private final Session session;
  private final List<FactChange> events = new ArrayList<>(2);

  /** The relations whose triggers are skipped, since all their conclusions will be drawn anew. */
  private Set<Relation> stale = Set.of();

  /** The level that is being settled, in front of the higher ones that have jobs. */
  private Level level;

  private Phase phase = Phase.CHANGING;
  private int nextJob;

  /** At a recursive level, the jobs before this one were made before all was withdrawn. */
  private int firstCertain;

  /** Where the events of this level begin. */
  private int firstEvent;

  /** The change whose triggers are running. */
  private @Nullable FactChange change;

  /** The clauses that hold the fact which is being changed or tested. */
  private List<Clause> clauses = List.of();

  private boolean isMade;
  private int nextTrigger;

  /** The change that waits for a test of whether its conclusion follows. */
  private @Nullable FactChange tested;

  private boolean follows;

  private @Nullable Link callee;
  private Term argument = Atom.NIL;
  private @Nullable Relation target;
  private Purpose purpose = Purpose.TEST;

  Maintenance(Session session, List<FactChange> changes) {
    this.session = session;
    level = new Level(-1, changes, null);
  }

  /** The conclusions that have come and gone. */
  List<FactChange> events() {
    return events;
  }

  /** The predicate of two arguments whose answers the last step has asked for, if any. */
  @Nullable Link callee() {
    return callee;
  }

  /** Its first argument. The second is for the answers. */
  Term argument() {
    return argument;
  }

  /** Takes one answer of the call. */
  void take(Machine machine, Term answer) {
    if (purpose == Purpose.TEST) {
      follows = true;
      return;
    }
    Relation relation = Objects.requireNonNull(target);
    Term conclusion = answer.deref();
    if (!(conclusion instanceof Compound compound && compound.isFlat())) {
      conclusion = machine.copy(conclusion);
      if (!Traversal.isGround(conclusion)) {
        throw Errors.instantiation()
            .in(relation.functor)
            .because("a forward rule has left a variable in its conclusion");
      }
    }
    jobsOf(relation).add(new FactChange(relation, conclusion, purpose != Purpose.LOSSES));
  }

  /**
   * Prepares to go on after an error in the call, if that may be a false alarm. Halfway through the
   * changes, a trigger may meet a state that nobody meant, such as an average of nothing. Drawing
   * the conclusions anew raises the error again if it is real.
   */
  boolean recover() {
    Relation relation = target;
    if (callee == null
        || relation == null
        || (purpose != Purpose.LOSSES && purpose != Purpose.GAINS)
        || stale.contains(relation)
        || (phase == Phase.RESTORING && rulesOf(relation).level() == level.number)) {
      return false;
    }
    markStale(relation);
    return true;
  }

  /** Has all the conclusions of a relation drawn anew. */
  void markStale(Relation relation) {
    stale = stale.isEmpty() ? new HashSet<>() : stale;
    stale.add(relation);
    List<FactChange> jobs = jobsOf(relation);
    jobs.replaceAll(job -> job.relation() == relation ? job.going(false) : job);
    Machine builder = new Machine(session, new Choice(Cleanup.HANDLER, 0));
    for (Clause clause : relation.predicate(session).clauses()) {
      jobs.add(new FactChange(relation, clause.instantiate(builder), false));
    }
  }

  /** Does a little of the work, or returns false if all is done. */
  boolean step(Machine machine) {
    callee = null;
    FactChange waiting = tested;
    if (waiting != null) {
      tested = null;
      conclude(waiting.going(follows), clauses);
    }
    if (change != null && propagate(change)) {
      return true;
    }
    if (phase == Phase.RECOMPUTING) {
      recompute();
    } else if (nextJob < level.jobs.size()) {
      doJob(machine, level.jobs.get(nextJob++));
    } else if (phase == Phase.WITHDRAWING) {
      firstCertain = nextJob;
      phase = Phase.RECOMPUTING;
    } else {
      return ascend();
    }
    return true;
  }

  private void doJob(Machine machine, FactChange job) {
    switch (phase) {
      case CHANGING -> begin(job, stored(machine, job));
      case REVIEWING -> review(machine, job);
      case WITHDRAWING -> {
        if (!job.comes()) {
          conclude(job, stored(machine, job));
        }
      }
      default -> {
        List<Clause> found = stored(machine, job);
        if (nextJob > firstCertain) {
          conclude(job, found);
        } else if (found.isEmpty()) {
          test(job, found);
        }
      }
    }
  }

  private static List<Clause> stored(Machine machine, FactChange job) {
    return job.relation().find(machine, job.fact());
  }

  /** Settles one conclusion, whose jobs are adjacent and in the order in which they were made. */
  private void review(Machine machine, FactChange first) {
    FactChange latest = first;
    boolean gained = first.comes();
    while (nextJob < level.jobs.size() && level.jobs.get(nextJob).hasFactOf(first)) {
      latest = level.jobs.get(nextJob++);
      gained |= latest.comes();
    }
    List<Clause> found = stored(machine, latest);
    if (latest.comes()) {
      conclude(latest, found);
    } else if (gained || !found.isEmpty()) {
      test(latest, found);
    }
  }

  private void test(FactChange job, List<Clause> found) {
    tested = job;
    clauses = found;
    follows = false;
    ask(rulesOf(job.relation()).one(), job.fact(), job.relation(), Purpose.TEST);
  }

  /** Draws anew the conclusions of one stale relation of this level, if any is left. */
  private void recompute() {
    for (Relation relation : stale) {
      if (rulesOf(relation).level() == level.number) {
        stale.remove(relation);
        ask(rulesOf(relation).all(), Atom.NIL, relation, Purpose.RECOMPUTATION);
        return;
      }
    }
    beginReview();
  }

  private void beginReview() {
    nextJob = 0;
    phase = level.isRecursive() ? Phase.RESTORING : Phase.REVIEWING;
    if (phase == Phase.REVIEWING && level.jobs.size() > 1) {
      level.jobs.sort(FactChange.BY_FACT);
    }
  }

  private boolean ascend() {
    if (phase == Phase.RESTORING) {
      dropRestored();
    }
    if (level.higher == null) {
      return false;
    }
    level = level.higher;
    firstEvent = events.size();
    nextJob = 0;
    if (level.isRecursive()) {
      phase = Phase.WITHDRAWING;
    } else if (stale.isEmpty()) {
      beginReview();
    } else {
      phase = Phase.RECOMPUTING;
    }
    return true;
  }

  /**
   * Drops the events of each conclusion that was withdrawn and then restored, and puts the losses
   * before the gains.
   */
  private void dropRestored() {
    List<FactChange> own = events.subList(firstEvent, events.size());
    List<FactChange> all = new ArrayList<>(own);
    own.clear();
    all.sort(FactChange.BY_FACT);
    for (int i = 0; i < all.size(); i++) {
      if (i + 1 < all.size() && all.get(i).hasFactOf(all.get(i + 1))) {
        i++;
      } else {
        own.add(all.get(i));
      }
    }
    own.sort((left, right) -> Boolean.compare(left.comes(), right.comes()));
  }

  private void conclude(FactChange wanted, List<Clause> found) {
    if (begin(wanted, found)) {
      events.add(wanted);
    }
  }

  /** Begins a change. Returns false if the fact to add is there, or the one to remove is not. */
  private boolean begin(FactChange wanted, List<Clause> found) {
    if (found.isEmpty() != wanted.comes()) {
      return false;
    }
    change = wanted;
    clauses = found;
    isMade = false;
    nextTrigger = 0;
    return true;
  }

  /**
   * Asks for the next trigger of a change. The change itself is made between the triggers for
   * losses and those for gains. Returns false once all have run.
   */
  private boolean propagate(FactChange current) {
    Relation relation = current.relation();
    while (true) {
      List<Relation.Trigger> triggers =
          current.comes() == isMade ? relation.supported : relation.blocked;
      if (nextTrigger < triggers.size()) {
        Relation.Trigger trigger = triggers.get(nextTrigger++);
        if (stale.isEmpty() || !stale.contains(trigger.target())) {
          Purpose meaning = isMade ? Purpose.GAINS : Purpose.LOSSES;
          ask(
              isMade ? trigger.gains() : trigger.losses(),
              current.fact(),
              trigger.target(),
              meaning);
          return true;
        }
      } else if (isMade) {
        change = null;
        return false;
      } else {
        relation.toggle(session, current.fact(), clauses);
        isMade = true;
        nextTrigger = 0;
      }
    }
  }

  private void ask(Link predicate, Term input, Relation about, Purpose meaning) {
    callee = predicate;
    argument = input;
    target = about;
    purpose = meaning;
  }

  private List<FactChange> jobsOf(Relation relation) {
    int number = rulesOf(relation).level();
    Level at = level;
    while (at.number < number) {
      if (at.higher == null || at.higher.number > number) {
        at.higher = new Level(number, new ArrayList<>(2), at.higher);
      }
      at = at.higher;
    }
    return at.jobs;
  }

  private static Relation.Rules rulesOf(Relation relation) {
    return Objects.requireNonNull(relation.rules);
  }

  @Override
  public String kind() {
    return "maintenance";
  }

  @Override
  public Iterable<Term> contents() {
    List<Term> terms = new ArrayList<>();
    events.forEach(event -> terms.add(event.fact()));
    for (Level at = level; at != null; at = at.higher) {
      at.jobs.forEach(job -> terms.add(job.fact()));
    }
    return terms;
  }

  /** The jobs of one level. The changes to facts are those of the level -1. */
  private static final class Level {
    final int number;
    final List<FactChange> jobs;
    @Nullable Level higher;

    Level(int number, List<FactChange> jobs, @Nullable Level higher) {
      this.number = number;
      this.jobs = jobs;
      this.higher = higher;
    }

    boolean isRecursive() {
      return number % 2 == 1;
    }
  }
}
