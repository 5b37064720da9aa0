package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.BottomFrame;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Traversal;
import dev.hornbeam.term.walk.TrialUnification;
import dev.hornbeam.term.walk.Tuple;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds a more general table for a call of a subsumptive predicate. The call still gets a table of
 * its own, so that it has each answer once and can be negated, but that is filled from the general
 * table and not by the clauses.
 */
final class Subsumption {
  /** Stands for any ground argument in a pattern. */
  private static final Atom GROUND = Atom.NIL;

  /** The patterns of the calls that have run the clauses. Most predicates have very few. */
  private final Set<Tuple> patterns = new LinkedHashSet<>();

  /** What is to fill a new table: a more general one if there is one, or else the clauses. */
  Procedure producer(
      Machine machine, Table table, Map<Tuple, Table> known, Procedure clauses, Frame caller) {
    Term[] arguments = table.index.terms(machine);
    for (Tuple pattern : patterns) {
      Term[] wider = pattern.terms(machine);
      for (int i = 0; i < wider.length; i++) {
        wider[i] = wider[i] == GROUND ? arguments[i] : wider[i];
      }
      Table general = known.get(table.tables.encode(machine, wider, wider.length));
      if (general != null
          && !general.stale
          && TrialUnification.subsumes(Lists.of(wider), Lists.of(arguments))
          && mayWaitFor(general, caller)) {
        table.isSubsumed = true;
        return new Filter(general);
      }
    }
    if (!table.index.isGround()) {
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = Traversal.isGround(arguments[i]) ? GROUND : arguments[i];
      }
      patterns.add(table.tables.encode(machine, arguments, arguments.length));
    }
    return clauses;
  }

  /** A call inside {@code \+} or {@code findall/3} cannot wait for a table that is incomplete. */
  private static boolean mayWaitFor(Table general, Frame caller) {
    if (general.evaluation == null) {
      return true;
    }
    for (Frame frame = caller; ; frame = frame.next()) {
      if (frame instanceof BottomFrame || frame.site.needsAllAnswers()) {
        return false;
      }
      if (frame instanceof AnswerFrame answer
          && answer.table.evaluation().isWaitingWith(general.evaluation)) {
        return true;
      }
    }
  }

  /** Gives the answers of a general table that unify with a call. */
  private static final class Filter extends Procedure {
    private final Table general;

    Filter(Table general) {
      this.general = general;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      return postpone(machine, arguments);
    }

    @Override
    public int resume(Machine machine, Frame frame, int depth) {
      Term[] outputs = general.index.newVariables(machine);
      Term call = Lists.of(frame.site.liveTerms(frame));
      if (!machine.unify(Lists.of(general.index.terms(outputs)), call)) {
        return Status.FAILED;
      }
      general.tables.noteUse(general);
      AnswerIndex.Bucket bucket = general.bucketFor(outputs);
      return general.evaluation == null
          ? machine.enumerate(general.solutions(outputs, bucket))
          : Consumer.suspend(machine, general, bucket, outputs, frame.next());
    }
  }
}
