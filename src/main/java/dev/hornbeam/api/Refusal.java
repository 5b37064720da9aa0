package dev.hornbeam.api;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.List;
import java.util.Optional;

/**
 * A goal that has no answer, with the reason and its causes. It is immutable, and holds no facts
 * but those that the search used.
 *
 * <pre>{@code
 * Refusal refusal = session.query("may_edit(bob, report)").whyNot().orElseThrow();
 * for (Refusal rule : refusal.causes()) {
 *   System.out.println(rule.label().orElse("a rule") + " stopped at " + rule.causes());
 * }
 * }</pre>
 */
public final class Refusal implements Explanation {
  /** Why a goal has no answer. */
  public enum Reason {
    /** Clauses match the goal, and each cause is about one of them. */
    CLAUSES,
    /** One clause was tried. The causes are the goals at which it got furthest. */
    RULE,
    /** A cut kept one clause from being tried. */
    PRUNED,
    /** No clause matches the goal. */
    NO_MATCH,
    /** A builtin or library predicate failed. The causes are of the goals that it called. */
    BUILTIN,
    /** The goal denies another, which {@linkplain Refusal#proofs() holds}. */
    NEGATION,
    /** The goal raised an {@linkplain Refusal#error() error}. */
    ERROR,
    /** The goal is of a {@linkplain Program.Builder#hide hidden} predicate, or has one inside. */
    HIDDEN,
    /** The root of a query that is not a single call. */
    QUERY
  }

  private static final Term HIDDEN_GOAL = Atom.of("hidden");

  private final Term goal;
  private final Term cause;
  private final boolean isRoot;
  private final Presentation shown;

  /** Takes a term as {@code failure_tree/2} gives it. */
  Refusal(Term failure, boolean isRoot, Presentation shown) {
    this(((Compound) failure).arg(0), ((Compound) failure).arg(1), isRoot, shown);
  }

  private Refusal(Term goal, Term cause, boolean isRoot, Presentation shown) {
    this.goal = goal;
    this.cause = cause;
    this.isRoot = isRoot;
    this.shown = shown;
  }

  /**
   * The goal as it was called, abridged if it is huge. If it is hidden, the atom {@code hidden}.
   */
  @Override
  public Value goal() {
    return shown.view(isHidden() ? HIDDEN_GOAL : goal);
  }

  /** Why the goal has no answer. */
  @Override
  public Reason reason() {
    if (isHidden()) {
      return Reason.HIDDEN;
    }
    return switch (kind()) {
      case "clauses" -> Reason.CLAUSES;
      case "tried" -> Reason.RULE;
      case "pruned" -> Reason.PRUNED;
      case "no_match", "not_in_table", "undefined" -> Reason.NO_MATCH;
      case "proved" -> Reason.NEGATION;
      case "raised" -> Reason.ERROR;
      default -> isQuery() ? Reason.QUERY : Reason.BUILTIN;
    };
  }

  @Override
  public Optional<Proof.Place> place() {
    Reason reason = reason();
    return reason == Reason.RULE || reason == Reason.PRUNED
        ? Presentation.place(part(0))
        : Optional.empty();
  }

  @Override
  public Optional<String> label() {
    return shown.label(place());
  }

  /** The refusals below this one, in order. */
  public List<Refusal> causes() {
    return isHidden() ? List.of() : allCauses();
  }

  private List<Refusal> allCauses() {
    return switch (kind()) {
      case "clauses" ->
          Lists.items(part(0)).stream().map(each -> new Refusal(goal, each, false, shown)).toList();
      case "tried" -> failures(part(1));
      case "within" -> failures(part(0));
      default -> List.of();
    };
  }

  /** For a negation, the proofs of the goals that it denies. A large one is cut short. */
  public List<Proof> proofs() {
    return reason() == Reason.NEGATION ? Proof.allOf(part(0), shown) : List.of();
  }

  /** The ball, if the goal raised one. */
  public Optional<Value> error() {
    return reason() == Reason.ERROR ? Optional.of(shown.view(part(0))) : Optional.empty();
  }

  /** The goal and its reason, without the causes. */
  @Override
  public String toString() {
    return Presentation.summary(this);
  }

  private List<Refusal> failures(Term list) {
    return Lists.items(list).stream().map(each -> new Refusal(each, false, shown)).toList();
  }

  /** A builtin that calls a hidden predicate by its name alone has that one's arguments too. */
  private boolean isHidden() {
    if (!shown.hidesAnything() || isQuery()) {
      return false;
    }
    return shown.mentionsHidden(goal)
        || (kind().equals("within")
            && allCauses().stream().anyMatch(inner -> shown.isHidden(inner.goal)));
  }

  private boolean isQuery() {
    return isRoot && kind().equals("within");
  }

  private String kind() {
    return Functor.ofCallable(cause).name.text();
  }

  private Term part(int index) {
    return ((Compound) cause).arg(index);
  }
}
