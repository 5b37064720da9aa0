package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VariableIndex;
import dev.hornbeam.term.walk.Tuple;
import dev.hornbeam.term.walk.TupleEncoder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands between the callers of a tabled predicate and its clauses, in whichever tier they are. */
public final class Tabled extends Procedure {
  /**
   * The site from which a call with an incomplete table goes on, once its continuation is on the
   * heap.
   */
  private static final Site UNWOUND =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return ((Call) frame).proceed(machine);
        }
      };

  /** With this many answers, it pays to find out whether they go straight into another table. */
  private static final int MANY_ANSWERS = 8;

  private final Predicate predicate;
  private final AnswerModes modes;
  private final Procedure clauses;
  private final Tables tables;
  private final Map<Tuple, Table> known;
  private final @Nullable Restraints restraints;

  Tabled(
      Predicate predicate,
      AnswerModes modes,
      Procedure clauses,
      Tables tables,
      @Nullable Restraints restraints) {
    this.restraints = restraints;
    this.predicate = predicate;
    this.modes = modes;
    this.clauses = clauses;
    this.tables = tables;
    this.known = tables.of(predicate);
  }

  @Override
  public int call(Machine machine, Term[] arguments, int depth) {
    return machine.mustYield(depth)
        ? postpone(machine, arguments)
        : enter(machine, arguments, false);
  }

  /** Negates a call under the well-founded semantics, and returns a {@link Status}. */
  public int negate(Machine machine, Term[] arguments) {
    return enter(machine, arguments, true);
  }

  private int enter(Machine machine, Term[] arguments, boolean negated) {
    Restraints.Bound bound = restraints == null ? null : restraints.callSize();
    if (bound == null) {
      return solve(machine, arguments, negated);
    }
    Term goal = predicate.functor().apply(arguments);
    Term general = SizeAbstraction.of(machine, goal, bound.limit());
    if (general == goal) {
      return solve(machine, arguments, negated);
    }
    // That a general call has answers says nothing of a specific one, so no negation is abstracted.
    if (bound.action() == Atom.of("abstract") && !negated) {
      Frame fit = Machine.goalFrame(Compound.of(Functor.EQUALS, general, goal));
      return inTurn(machine, unrestrained(((Compound) general).arguments(), false), fit);
    }
    Term call = Qualified.term(predicate.module(), predicate.functor().mostGeneral(machine));
    return inTurn(
        machine, Machine.goalFrame(bound.tripwire(call)), unrestrained(arguments, negated));
  }

  /** The frame that makes a call of any size. */
  private Frame unrestrained(Term[] arguments, boolean negated) {
    return new Procedure() {
      @Override
      public int call(Machine machine, Term[] given, int depth) {
        return solve(machine, given, negated);
      }
    }.frameFor(arguments);
  }

  private static int inTurn(Machine machine, Frame first, Frame second) {
    return machine.capture(machine.suspend(first), second);
  }

  private int solve(Machine machine, Term[] arguments, boolean negated) {
    Term[] ordered = modes.indexFirst(arguments);
    int indexed = ordered.length - modes.count();
    TupleEncoder encoder = tables.encoder(machine);
    Tuple index = encoder.encode(ordered, indexed);
    VariableIndex variables = encoder.variables();
    Term[] outputs = new Term[variables.size() + modes.count()];
    for (int i = 0; i < variables.size(); i++) {
      outputs[i] = variables.get(i);
    }
    System.arraycopy(ordered, indexed, outputs, variables.size(), modes.count());
    Table table = known.get(index);
    if (table != null) {
      tables.noteUse(table);
    }
    if (table != null && negated && table.canBeNegated()) {
      return Status.of(table.negate(machine));
    }
    if (table != null
        && (table.evaluation == null || table.isProved())
        && (tables.running == null || table.answers.size() < MANY_ANSWERS)) {
      return machine.enumerate(table.solutions(outputs, null));
    }
    return machine.suspend(new Call(index, outputs, negated));
  }

  private final class Call extends Frame {
    private final Tuple index;
    private final boolean negated;

    Call(Tuple index, Term[] outputs, boolean negated) {
      super(UNWOUND, 0);
      this.index = index;
      this.negated = negated;
      this.rest = outputs;
    }

    int proceed(Machine machine) {
      Table table = known.get(index);
      if (table != null) {
        return table.respond(machine, rest(), negated, next());
      }
      table = new Table(tables, predicate, modes, index);
      table.restraints = restraints;
      Procedure producer =
          predicate.has(Predicate.Property.SUBSUMPTIVE) && modes.count() == 0
              ? tables.subsumption(predicate).producer(machine, table, known, clauses, next())
              : clauses;
      return Evaluation.start(machine, table, producer, rest(), negated, next());
    }
  }
}
