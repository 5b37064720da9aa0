package dev.hornbeam.api;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A goal that holds, with the reason and the proofs that it rests on. It is immutable. Subproofs
 * are made when they are asked for, so a proof of any size costs only what is visited.
 *
 * <pre>{@code
 * Proof proof = session.query("may_edit(ann, report)").explained().first().orElseThrow().proof();
 * System.out.println(proof.label().orElse("a rule") + ", since " + proof.subproofs());
 * }</pre>
 */
public final class Proof implements Explanation {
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
  private final Presentation shown;

  /** Takes a term as {@code proof_tree/2} gives it. */
  Proof(Term node, Presentation shown) {
    this.node = (Compound) node;
    this.shown = shown;
  }

  /** The proofs in a list, without those that are hidden or stand for what has been cut off. */
  static List<Proof> allOf(Term list, Presentation shown) {
    return Lists.items(list).stream()
        .map(each -> new Proof(each, shown))
        .filter(proof -> !proof.kind().equals("cut_off") && !proof.isHidden())
        .toList();
  }

  /** The goal, with the answer's bindings. */
  @Override
  public Value goal() {
    return shown.view(node.arg(0));
  }

  /** Why the goal holds. */
  @Override
  public Reason reason() {
    return Reason.valueOf(kind().toUpperCase(Locale.ROOT));
  }

  /** The place of the clause, for a fact or rule that was not asserted. */
  @Override
  public Optional<Place> place() {
    return node.arg(1) instanceof Compound clause
        ? Presentation.place(clause.arg(0))
        : Optional.empty();
  }

  @Override
  public Optional<String> label() {
    return shown.label(place());
  }

  /**
   * The proofs of the goals below this one, in order, without those that are {@linkplain
   * Program.Builder#hide hidden}.
   */
  public List<Proof> subproofs() {
    return shown.isHidden(node.arg(0)) ? List.of() : allOf(node.arg(2), shown);
  }

  /** The goal and its reason, without the subproofs. */
  @Override
  public String toString() {
    return Presentation.summary(this);
  }

  /** A builtin that calls a hidden predicate by its name alone has that one's arguments too. */
  private boolean isHidden() {
    return shown.mentionsHidden(node.arg(0))
        || (shown.hidesAnything()
            && kind().equals("builtin")
            && Lists.items(node.arg(2)).stream()
                .anyMatch(inner -> shown.isHidden(((Compound) inner).arg(0))));
  }

  private String kind() {
    return Functor.ofCallable(node.arg(1)).name.text();
  }
}
