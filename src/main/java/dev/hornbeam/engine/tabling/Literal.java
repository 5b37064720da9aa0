package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Tuple;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a proof has assumed without knowing it to be true: a conditional answer of a
 * table, or that a table has no answer. The {@linkplain Machine#delays delays} of a proof are a
 * list of these.
 */
public final class Literal extends Handle {
  final Table table;

  /** The conditional answer, or null if this is the negation of the table's call. */
  final @Nullable Tuple answer;

  /** The delays of each proof of the answer. Any one list would make it true. */
  final List<Term> supports;

  /** Once the table is complete, this does not change. */
  Truth truth = Truth.UNDEFINED;

  /** What is known of this literal while its table is being simplified. */
  Simplification.@Nullable Node node;

  Literal(Table table, @Nullable Tuple answer) {
    this.table = table;
    this.answer = answer;
    this.supports = answer == null ? List.of() : new ArrayList<>(1);
  }

  /** Adds this literal to the delays of the running proof. */
  void assume(Machine machine) {
    if (!(machine.delays instanceof Cons latest && latest.head == this)) {
      machine.setDelays(new Cons(this, machine.delays));
    }
  }

  /** The truth of a conjunction of literals, as far as it is known. */
  static Truth truthOf(Term delays) {
    Truth all = Truth.TRUE;
    for (Term rest = delays; rest instanceof Cons cell; rest = cell.tail) {
      Truth truth = ((Literal) cell.head).truth;
      if (truth == Truth.FALSE) {
        return truth;
      }
      all = truth == Truth.UNDEFINED ? truth : all;
    }
    return all;
  }

  /** The members of a list of delays that are not known to be true. */
  public static List<Literal> openIn(Term delays) {
    List<Literal> open = new ArrayList<>();
    for (Term rest = delays; rest instanceof Cons cell; rest = cell.tail) {
      if (cell.head instanceof Literal literal && literal.truth != Truth.TRUE) {
        open.add(literal);
      }
    }
    return open;
  }

  /**
   * The literal as {@code Goal} or {@code tnot(Goal)}, with new variables. The goal names its
   * module unless that is {@code context}.
   */
  public Term goal(VarSource source, Atom context) {
    Term goal = answer == null ? table.goal(source) : table.instance(source, answer);
    Atom module = table.predicate.module();
    Term named =
        module == context || module == ResidualProgram.BUILT_IN
            ? goal
            : Qualified.term(module, goal);
    return answer == null ? Compound.of("tnot", named) : named;
  }

  @Override
  public String kind() {
    return "literal";
  }

  enum Truth {
    FALSE,
    UNDEFINED,
    TRUE
  }
}
