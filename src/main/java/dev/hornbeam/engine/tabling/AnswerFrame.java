package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.tabling.Literal.Truth;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Tuple;
import dev.hornbeam.term.walk.TupleIndex;
import java.util.Objects;

/**
 * The frame that the clauses of a tabled call return to. It adds the outputs to the table and
 * fails. Only exceptions go on to the frames after it. Its {@link #barrierOrData} is the stamp of
 * the choice point that the {@link Evaluation} goes on from.
 */
public final class AnswerFrame extends Frame {
  private static final Site ADD =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return ((AnswerFrame) frame).add(machine);
        }
      };

  /**
   * The site of the frame that runs after the goals of a moded table have combined two answers. The
   * frame holds the combined answer.
   */
  private static final Site REPLACE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return ((AnswerFrame) frame.next()).replace(machine, frame.rest());
        }

        @Override
        public Frame rebuild(Machine machine, Term[] terms) {
          return replacing(terms);
        }
      };

  /** The site of the frame that adds an answer after the goal of a restraint has run. */
  private static final Site ADD_RESTRAINED =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          Term[] outputs = liveTerms(frame).toArray(new Term[0]);
          return ((AnswerFrame) frame.next()).addRestrained(machine, outputs, frame.barrierOrData);
        }
      };

  // How far an answer has got through the restraints.
  private static final int UNCHECKED = 0;
  private static final int SIZE_CHECKED = 1;
  private static final int ALL_CHECKED = 2;
  private static final int LAST = 3;

  final Table table;

  AnswerFrame(Table table, Term[] outputs, long stamp, Frame continuation) {
    super(ADD, stamp);
    this.table = table;
    this.rest = outputs;
    this.next = continuation;
  }

  /** Whether {@link #add} runs no goal and always fails, so that a Java loop may call it. */
  boolean onlyStores() {
    return table.modes.count() == 0 && rest().length > 0 && table.restraints == null;
  }

  /** Adds the outputs, as they are bound now, to the table. */
  int add(Machine machine) {
    // Most answers of a closure are repeats.
    return table.modes.count() == 0
            && !table.hasConditions()
            && table.evaluation().positions.hasAtomic(rest())
        ? Status.FAILED
        : table.restraints == null
            ? encodeAndAdd(machine, rest())
            : addRestrained(machine, rest(), UNCHECKED);
  }

  private int addRestrained(Machine machine, Term[] outputs, long stage) {
    Restraints restraints = Objects.requireNonNull(table.restraints);
    if (table.isFull) {
      return prune(machine);
    } else if (stage == LAST) {
      table.isFull = true;
      // This answer has delays, so adding it runs no goal.
      encodeAndAdd(machine, outputs);
      return prune(machine);
    } else if (stage == ALL_CHECKED
        || table.evaluation().positions.get(indexOf(machine, outputs)) != TupleIndex.ABSENT) {
      return encodeAndAdd(machine, outputs);
    }
    Term[] cut = stage == UNCHECKED ? restraints.abstracted(machine, outputs) : null;
    if (cut != null) {
      Restraints.Bound size = Objects.requireNonNull(restraints.answerSize());
      if (size.action() == Atom.FAIL) {
        return Status.FAILED;
      }
      return size.isRational()
          ? addAfter(machine, Restraints.builtIn(Atom.of("radial_restraint")), cut, SIZE_CHECKED)
          : addAfter(machine, size.tripwire(table.qualifiedGoal(machine)), outputs, SIZE_CHECKED);
    }
    Restraints.Bound count = restraints.count();
    if (count == null || table.answers.size() != count.limit()) {
      return encodeAndAdd(machine, outputs);
    } else if (!count.isRational()) {
      return addAfter(machine, count.tripwire(table.qualifiedGoal(machine)), outputs, ALL_CHECKED);
    }
    // The call itself, as an undefined answer, stands for all that are left out.
    machine.setDelays(Atom.NIL);
    Term undefined = Restraints.builtIn(Atom.of("answer_count_restraint"));
    return addAfter(machine, undefined, table.index.newVariables(machine), LAST);
  }

  private int addAfter(Machine machine, Term goal, Term[] outputs, int stage) {
    Frame add = Frame.of(ADD_RESTRAINED, stage, outputs);
    add.next = this;
    Frame call = Machine.goalFrame(goal);
    call.next = add;
    return machine.jump(call);
  }

  private int encodeAndAdd(Machine machine, Term[] outputs) {
    Tables tables = table.tables;
    Term delays = machine.delays;
    if (delays != Atom.NIL) {
      Truth truth = Delays.truthOf(delays);
      if (truth == Truth.FALSE) {
        return Status.FAILED;
      }
      delays = truth == Truth.TRUE ? Atom.NIL : supportOf(machine, delays, outputs);
    }
    Tuple index = indexOf(machine, outputs);
    int position = table.evaluation().positions.get(index);
    if (position != TupleIndex.ABSENT) {
      if (table.modes.count() > 0) {
        return combine(machine, position);
      }
      table.addProof(position, delays);
    } else if (table.modes.count() == 0) {
      store(index, index, delays);
    } else {
      table.evaluation().charge(index.bytes());
      store(index, tables.encode(machine, outputs, outputs.length), delays);
    }
    if (outputs.length > 0 || delays != Atom.NIL) {
      return Status.FAILED;
    }
    // One proof is enough.
    return prune(machine);
  }

  /** Gives up the other proofs. Failing from a frame lets their cleanup handlers run. */
  private int prune(Machine machine) {
    machine.cut(barrierOrData);
    return machine.hasWokenGoals() ? jump(machine, Machine.goalFrame(Atom.FAIL)) : Status.FAILED;
  }

  /** The delays as a table keeps them, among the {@linkplain Literal#supports supports}. */
  private Term supportOf(Machine machine, Term delays, Term[] outputs) {
    // An answer that replaces others could not be taken back if it turned out to be false.
    if (table.modes.count() > 0) {
      throw Errors.permission("aggregate", "conditional_answer", table.qualifiedGoal(machine))
          .because("a table with answer modes cannot depend on a loop through tnot/1");
    }
    return Delays.haveVariables(delays)
        ? machine.copy(Lists.of(Lists.items(delays), Compound.of("head", table.call(outputs))))
        : delays;
  }

  private int combine(Machine machine, int position) {
    Term[] outputs = rest();
    Term[] kept = Objects.requireNonNull(table.answers.get(position)).terms(machine);
    // The indexes are variants, so this only joins their variables.
    for (int i = 0; i < kept.length - table.modes.count(); i++) {
      if (!machine.unify(kept[i], outputs[i])) {
        return Status.FAILED;
      }
    }
    Term goal = table.modes.combine(machine, kept, outputs);
    if (goal == Atom.TRUE) {
      return replace(machine, kept);
    }
    Frame replace = replacing(kept);
    replace.next = this;
    Frame call = Machine.goalFrame(goal);
    call.next = replace;
    return machine.jump(call);
  }

  private int replace(Machine machine, Term[] outputs) {
    Tables tables = table.tables;
    Tuple index = indexOf(machine, outputs);
    Tuple answer = tables.encode(machine, outputs, outputs.length);
    int position = table.evaluation().positions.get(index);
    if (position != TupleIndex.ABSENT) {
      Tuple old = Objects.requireNonNull(table.answers.get(position));
      if (old.equals(answer)) {
        return Status.FAILED;
      }
      table.answers.set(position, null);
      tables.charge(table, Integer.BYTES - old.bytes());
    }
    store(index, answer, Atom.NIL);
    return Status.FAILED;
  }

  private Tuple indexOf(Machine machine, Term[] outputs) {
    return table.tables.encode(machine, outputs, outputs.length - table.modes.count());
  }

  private void store(Tuple index, Tuple answer, Term delays) {
    Evaluation evaluation = table.evaluation();
    evaluation.positions.put(index, table.answers.size());
    table.add(answer, delays);
    evaluation.wakeConsumers();
  }

  private int jump(Machine machine, Frame frame) {
    frame.next = this;
    return machine.jump(frame);
  }

  private static Frame replacing(Term[] outputs) {
    Frame frame = new Frame(REPLACE, 0);
    frame.rest = outputs;
    return frame;
  }
}
