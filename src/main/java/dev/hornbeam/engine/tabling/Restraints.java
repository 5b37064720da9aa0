package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.machine.Host;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The bounds on the tables of a predicate: on the size of a call, the size of an answer, and the
 * number of answers. Each comes from the predicate's declaration, or else from a flag.
 */
record Restraints(@Nullable Bound callSize, @Nullable Bound answerSize, @Nullable Bound count) {
  private static final Atom BOUNDED_RATIONALITY = Atom.of("bounded_rationality");

  /** The restraints of a predicate, or null if it has none. */
  static @Nullable Restraints of(AnswerModes modes, Host host) {
    Bound callSize = Bound.of(modes.option("subgoal_abstract"), "max_table_subgoal_size", host);
    Bound answerSize = null;
    Bound count = null;
    // An answer that stands for those left out is conditional, which a moded one cannot be.
    if (modes.count() == 0) {
      answerSize = Bound.of(modes.option("answer_abstract"), "max_table_answer_size", host);
      count =
          modes.option("max_answers") instanceof Int declared
              ? new Bound(declared.value, Atom.NIL, BOUNDED_RATIONALITY)
              : Bound.of(null, "max_answers_for_subgoal", host);
    }
    return callSize == null && answerSize == null && count == null
        ? null
        : new Restraints(callSize, answerSize, count);
  }

  /** The outputs of an answer, cut down to the bound on their size; or null if they are within. */
  Term @Nullable [] abstracted(Machine machine, Term[] outputs) {
    if (answerSize == null) {
      return null;
    }
    Term[] cut = new Term[outputs.length];
    boolean changed = false;
    for (int i = 0; i < cut.length; i++) {
      cut[i] = SizeAbstraction.of(machine, outputs[i], answerSize.limit);
      changed |= cut[i] != outputs[i];
    }
    return changed ? cut : null;
  }

  /** A goal of the module that has {@code undefined/0} and its kin. */
  static Term builtIn(Term goal) {
    return Qualified.term(ResidualProgram.BUILT_IN, goal);
  }

  /** A limit, the flag after which its tripwire is named, and what happens past it. */
  record Bound(long limit, Atom wire, Term action) {
    private static @Nullable Bound of(@Nullable Term declared, String flag, Host host) {
      Atom wire = Atom.of(flag);
      if (!((declared != null ? declared : host.flag(wire)) instanceof Int limit)) {
        return null;
      }
      Term action = host.flag(Atom.of(flag + "_action"));
      return new Bound(limit.value, wire, action != null ? action : Atom.of("error"));
    }

    /** Whether evaluation goes on within the bound, and marks what it leaves out as undefined. */
    boolean isRational() {
      return action == BOUNDED_RATIONALITY;
    }

    /** The goal that tells the program that a call has passed this bound. */
    Term tripwire(Term call) {
      return builtIn(Compound.of("tripwire", wire, action, call));
    }
  }
}
