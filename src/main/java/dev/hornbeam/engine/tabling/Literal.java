package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Tuple;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a proof has assumed without knowing it to be true: a conditional answer of a
 * table, or that a table has no answer. See {@link Delays}.
 */
public final class Literal extends Handle {
  final Table table;

  /** The conditional answer, or null if this is the negation of the table's call. */
  final @Nullable Tuple answer;

  /**
   * The delays of each proof of the answer. Any one list would make it true. A list that has
   * variables ends in {@code head(Answer)}, which shares them, and not in {@code []}.
   */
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

  /**
   * The literal as {@code Goal} or {@code tnot(Goal)}, with new variables. The goal names its
   * module unless that is {@code context}.
   */
  public Term goal(VarSource source, Atom context) {
    return named(call(source), context);
  }

  /** The answer, or the call that is negated. */
  Term call(VarSource source) {
    return answer == null ? table.goal(source) : table.instance(source, answer);
  }

  /** As {@link #goal}, for a given instance of the table's call. */
  Term named(Term goal, Atom context) {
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
