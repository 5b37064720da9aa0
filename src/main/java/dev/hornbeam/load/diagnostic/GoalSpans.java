package dev.hornbeam.load.diagnostic;

import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.Place;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Call;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The span of each goal of a clause in a file. The clause is read again when a message needs it, so
 * that loading spends no time on spans and clauses take no memory for them.
 */
public final class GoalSpans {
  private static final Functor GRAMMAR_RULE = Functor.of("-->", 2);
  private static final Functor QUERY = Functor.of("?-", 1);
  private static final Functor ONCE = Functor.of("once", 1);
  private static final Functor EVALUATION = Functor.of(".", 3);

  /** A goal, which in a grammar rule is called with two more arguments than it is written with. */
  private record Goal(Span span, int added) {
    boolean calls(Functor callee) {
      Functor written = span.term().isCallable() ? Functor.ofCallable(span.term()) : null;
      return written != null
          && written.name == callee.name
          && written.arity + added == callee.arity;
    }
  }

  private final Passage passage;

  /** In the order of the text. */
  private final List<Goal> goals = new ArrayList<>();

  private @Nullable Place start;

  /** The goals of the clauses that start on a line, which is most often one clause. */
  public GoalSpans(Session session, Atom module, String file, int line) {
    passage = FilePassages.clauseAt(session, file, line);
    TermReader reader = TermReader.ofText(passage.text(), session.syntax(module), session);
    reader.keepSpans();
    while (readsOnFirstLine(reader)) {
      session.meter().poll(0);
    }
  }

  private boolean readsOnFirstLine(TermReader reader) {
    try {
      ReadTerm clause = reader.read();
      Span span = clause.span();
      if (span == null || clause.line() > 1) {
        return false;
      }
      start = start != null ? start : clause.start();
      addGoalsOfClause(span);
      return true;
    } catch (SyntaxError error) {
      // The line may start with the end of the clause before.
      return error.line() == 1 && !error.reason().equals("end_of_file");
    }
  }

  private void addGoalsOfClause(Span clause) {
    Term term = clause.term();
    if (clause.shape() == Span.Shape.PARENTHESES || term.is(Functor.COLON)) {
      clause.parts().stream().skip(clause.parts().size() - 1L).forEach(this::addGoalsOfClause);
    } else if (term.is(Functor.DIRECTIVE) || term.is(QUERY)) {
      addGoals(clause.parts().get(0), 0);
    } else if (term.is(Functor.RULE) || term.is(GRAMMAR_RULE) || term.is(SingleSidedRule.ARROW)) {
      Span left = clause.parts().get(0);
      if (term.is(SingleSidedRule.ARROW) && left.term().is(Functor.COMMA)) {
        addGoals(left.parts().get(left.parts().size() - 1), 0);
      }
      addGoals(clause.parts().get(1), term.is(GRAMMAR_RULE) ? 2 : 0);
    }
  }

  private void addGoals(Span body, int added) {
    ArrayDeque<Goal> pending = new ArrayDeque<>();
    pending.push(new Goal(body, added));
    while (!pending.isEmpty()) {
      Goal goal = pending.pop();
      List<Span> parts = goal.span().parts();
      Term term = goal.span().term();
      boolean escapes = goal.added() > 0 && goal.span().shape() == Span.Shape.CURLY;
      if (escapes || goal.span().shape() == Span.Shape.PARENTHESES || isConstruct(term)) {
        int first = term.is(Functor.COLON) ? parts.size() - 1 : 0;
        for (int i = parts.size() - 1; i >= first; i--) {
          pending.push(new Goal(parts.get(i), escapes ? 0 : goal.added()));
        }
      } else {
        goals.add(goal);
      }
    }
  }

  private static boolean isConstruct(Term term) {
    return (term.key() instanceof Functor functor && Functor.isConnective(functor))
        || term.is(Functor.NOT)
        || term.is(ONCE)
        || term.is(Functor.COLON);
  }

  /** Moves a message to the first call of a predicate, or else to the start of the clause. */
  public Diagnostic atFirstCall(Diagnostic diagnostic, @Nullable Functor callee) {
    List<Goal> calls = callee == null ? List.of() : callsOf(callee);
    List<Span> uses = callee == null ? List.of() : uses(callee, goals);
    Place place =
        !calls.isEmpty() ? calls.get(0).span().name() : uses.isEmpty() ? start : uses.get(0).name();
    return place == null ? passage.pointAtText(diagnostic) : at(diagnostic, place);
  }

  /**
   * Moves a message to the call that led to an error, or returns null if that could be several.
   *
   * @param raiser the predicate that raised the error, if the error says
   * @param running the goal that the clause was at, which may have the raiser among its arguments
   */
  public @Nullable Diagnostic atCause(
      Diagnostic diagnostic, @Nullable Functor raiser, @Nullable Call running) {
    List<Goal> calls = running == null ? List.of() : callsOf(running.callee());
    // If the counts differ, expansion has added or removed some calls.
    Goal goal =
        running != null && calls.size() == running.count() ? calls.get(running.index()) : null;
    List<Span> uses =
        raiser == null ? List.of() : uses(raiser, goal == null ? goals : List.of(goal));
    Span cause = uses.size() == 1 ? uses.get(0) : goal == null ? null : goal.span();
    return cause == null ? null : at(diagnostic, cause.name());
  }

  private List<Goal> callsOf(Functor callee) {
    return goals.stream().filter(goal -> goal.calls(callee)).toList();
  }

  /** The subterms of some goals that may become calls of a predicate, innermost first. */
  private static List<Span> uses(Functor callee, List<Goal> within) {
    ArrayDeque<Span> uses = new ArrayDeque<>();
    ArrayDeque<Span> pending = new ArrayDeque<>();
    within.forEach(goal -> pending.push(goal.span()));
    while (!pending.isEmpty()) {
      Span span = pending.pop();
      if (mayCall(span, callee)) {
        uses.push(span);
      }
      span.parts().forEach(pending::push);
    }
    return List.copyOf(uses);
  }

  private static boolean mayCall(Span span, Functor callee) {
    if (span.shape() != Span.Shape.COMPOUND && span.shape() != Span.Shape.PRIMITIVE) {
      return false;
    }
    Functor written = span.term().isCallable() ? Functor.ofCallable(span.term()) : null;
    return callee == EVALUATION
        ? written == Dict.DOT
        : written != null && written.name == callee.name && written.arity <= callee.arity;
  }

  private Diagnostic at(Diagnostic diagnostic, Place place) {
    return diagnostic
        .at(diagnostic.file(), passage.firstLine() + place.line() - 1, place.column() + 1)
        .showing(passage);
  }
}
