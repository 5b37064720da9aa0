package dev.hornbeam.load.position;

import dev.hornbeam.engine.code.GoalSpans;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The goals in the text of a rule or directive, from which its clauses get their spans. */
public final class WrittenGoals {
  static final Functor EVALUATION = Functor.of(".", 3);

  private static final Functor GRAMMAR_RULE = Functor.of("-->", 2);

  private final Span whole;
  private final Atom file;
  private final long modified;
  private final boolean isGrammar;

  /** What stands before the neck, or else the whole. */
  private final Span head;

  /** In the order of the text. The neck after a guard counts as a goal, since it is a cut. */
  private final List<Span> goals = new ArrayList<>();

  /** The goals of a term from a file, which was last changed at a time. */
  public WrittenGoals(Span whole, Atom file, long modified) {
    this.whole = whole;
    this.file = file;
    this.modified = modified;
    Span rule = whole;
    while (rule.shape() == Span.Shape.PARENTHESES
        || (rule.term().is(Functor.COLON) && rule.partCount() > 0)) {
      rule = rule.lastPart();
    }
    isGrammar = rule.term().is(GRAMMAR_RULE);
    head = rule.partCount() == 2 ? rule.firstPart() : rule;
    if (rule.term().is(SingleSidedRule.ARROW)
        && head.term().is(Functor.COMMA)
        && head.partCount() == 2) {
      addGoals(head.lastPart());
      goals.add(rule.nameAs(Atom.CUT));
    }
    if (rule.partCount() > 0) {
      addGoals(rule.lastPart());
    }
  }

  private void addGoals(Span body) {
    List<Span> pending = new ArrayList<>();
    pending.add(body);
    while (!pending.isEmpty()) {
      Span span = pending.remove(pending.size() - 1);
      if (!isConstruct(span)) {
        goals.add(span);
        continue;
      }
      pending.add(span.lastPart());
      if (span.partCount() == 2 && !span.term().is(Functor.COLON)) {
        pending.add(span.firstPart());
      }
    }
  }

  private boolean isConstruct(Span span) {
    return switch (span.shape()) {
      case PARENTHESES -> true;
      case CURLY -> isGrammar;
      case COMPOUND -> GoalSpans.isConstruct(span.term());
      default -> false;
    };
  }

  /** Whether a clause is the very term that was read, and has just these goals. */
  public boolean isWrittenAs(Term clause) {
    return clause == whole.term() && clause.is(Functor.RULE);
  }

  /** The spans of the goals as they were written. */
  public GoalSpans spans() {
    GoalSpans.Builder builder = new GoalSpans.Builder(whole.line(), whole.column());
    for (Span goal : goals) {
      add(builder, goal.term(), goal);
    }
    return builder.build(file, modified);
  }

  /**
   * The spans for a clause that the term has been expanded into.
   *
   * @param guard null or {@code true}, unless the clause has a guard
   * @param originals the variable of the text that each copy in the clause stands for
   */
  public GoalSpans spansOf(@Nullable Term guard, Term body, Map<Term, Term> originals) {
    List<Term> stored = new ArrayList<>();
    if (guard != null && guard != Atom.TRUE) {
      GoalSpans.addGoals(guard, stored);
      stored.add(Atom.CUT);
    }
    GoalSpans.addGoals(body, stored);
    Span[] origins = new GoalAlignment(head, goals, isGrammar, originals).originsOf(stored);
    GoalSpans.Builder builder = new GoalSpans.Builder(whole.line(), whole.column());
    for (int i = 0; i < origins.length; i++) {
      add(builder, stored.get(i), origins[i]);
    }
    return builder.build(file, modified);
  }

  private void add(GoalSpans.Builder builder, Term goal, Span span) {
    builder.startGoal(span.line(), span.column(), span.endLine(), span.endColumn());
    addName(builder, goal, span);
    if (span != head && !span.term().is(Dict.DOT)) {
      for (Span part = span.nextIn(span); part != null; part = part.nextIn(span)) {
        Span.Shape shape = part.shape();
        if (shape == Span.Shape.COMPOUND
            || (shape == Span.Shape.PRIMITIVE && part.term() instanceof Atom)) {
          addName(builder, part.term(), part);
        }
      }
    }
    builder.endGoal();
  }

  private static void addName(GoalSpans.Builder builder, Term term, Span span) {
    if (term instanceof Atom name) {
      builder.name(name, 0, span.nameLine(), span.nameColumn());
    } else {
      Functor written = term instanceof Compound compound ? compound.functor() : Functor.CALL;
      Functor called = written == Dict.DOT ? EVALUATION : written;
      builder.name(called.name, called.arity, span.nameLine(), span.nameColumn());
    }
  }
}
