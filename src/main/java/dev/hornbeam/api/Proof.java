package dev.hornbeam.api;

import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A goal that holds, with the reason and the proofs that it rests on. It is immutable. Subproofs
 * are made when they are asked for, so a proof of any size costs only what is visited.
 */
public final class Proof {
  /** Why a goal holds. */
  public enum Reason {
    /** A clause without a body. */
    FACT,
    /** A clause, whose body the subproofs prove. */
    RULE,
    /** A builtin or library predicate. The subproofs are of the goals that it called. */
    BUILTIN,
    /** The goal denies another, which has no proof. */
    NEGATION,
    /** An answer from a table that no single clause gives, such as a sum. */
    TABLE,
    /** The root of a query that is not a single call. */
    QUERY,
    /** The goal is {@linkplain Truth#UNDEFINED undefined}, and so is all that rests on it. */
    UNDEFINED
  }

  /**
   * Where a clause is written.
   *
   * @param file the name of its source
   * @param line its first line, counted from 1
   */
  public record Place(String file, int line) {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  private final Compound node;
  private final Syntax syntax;

  /** Takes a term as {@code proof_tree/2} gives it. */
  Proof(Term node, Syntax syntax) {
    this.node = (Compound) node;
    this.syntax = syntax;
  }

  /** The goal, with the answer's bindings. */
  public Value goal() {
    return Values.view(node.arg(0), syntax);
  }

  /** Why the goal holds. */
  public Reason reason() {
    return Reason.valueOf(Functor.ofCallable(node.arg(1)).name.text().toUpperCase(Locale.ROOT));
  }

  /** The place of the clause, for a fact or rule that was not asserted. */
  public Optional<Place> place() {
    if (node.arg(1) instanceof Compound clause
        && clause.arg(0) instanceof Compound place
        && place.arg(0) instanceof Text file
        && place.arg(1) instanceof Int line) {
      return Optional.of(new Place(file.text(), (int) line.value));
    }
    return Optional.empty();
  }

  /** The proofs of the goals below this one, in order. */
  public List<Proof> subproofs() {
    return Lists.items(node.arg(2)).stream().map(each -> new Proof(each, syntax)).toList();
  }

  /** The goal and its reason, without the subproofs. */
  @Override
  public String toString() {
    String why = reason().name().toLowerCase(Locale.ROOT);
    return goal() + " (" + why + place().map(place -> ", " + place).orElse("") + ")";
  }
}
