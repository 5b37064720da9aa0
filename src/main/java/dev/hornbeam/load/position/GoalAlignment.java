package dev.hornbeam.load.position;

import dev.hornbeam.syntax.Span;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Finds the written goal that each goal of an expanded clause came from. A hook may return any term
 * and tells nothing of where its parts came from, so the two sequences are compared as a diff would
 * compare them. Of all the ways that keep their order, the one is taken in which most names and
 * arguments agree, and most written goals are used.
 */
final class GoalAlignment {
  private static final int SAME_GOAL = 16;
  private static final int ANOTHER_GOAL = 4;

  /** No more arguments than this are compared. */
  private static final int ARGUMENTS = 8;

  /** A long clause is aligned so many goals at a time, which keeps the time linear. */
  private static final int WINDOW = 64;

  private final Span head;
  private final boolean isGrammar;
  private final Map<Term, Term> originals;

  /**
   * The goals, each after its uses of {@code Dict.key}. The head is at both ends, for goals that
   * replace nothing.
   */
  private final List<Span> written = new ArrayList<>();

  GoalAlignment(Span head, List<Span> goals, boolean isGrammar, Map<Term, Term> originals) {
    this.head = head;
    this.isGrammar = isGrammar;
    this.originals = originals;
    written.add(head);
    for (Span goal : goals) {
      int first = written.size();
      for (Span part = goal; part != null; part = part.nextIn(goal)) {
        if (part.shape() == Span.Shape.COMPOUND && part.term().is(Dict.DOT)) {
          written.add(part);
        }
      }
      if (written.size() > first + 1) {
        Collections.reverse(written.subList(first, written.size()));
      }
      written.add(goal);
    }
    written.add(head);
  }

  Span[] originsOf(List<Term> goals) {
    Span[] origins = new Span[goals.size()];
    if (pairsOff(goals, origins)) {
      return origins;
    }
    int from = 0;
    for (int done = 0; done < origins.length; ) {
      int count = Math.min(origins.length - done, 2 * WINDOW);
      int[] path = bestPath(goals.subList(done, done + count), from);
      // The second half of a window only helps to decide the first.
      int kept = done + count == origins.length ? count : WINDOW;
      for (int i = 0; i < kept; i++) {
        origins[done++] = written.get(from + path[i]);
      }
      from += path[kept - 1];
    }
    return origins;
  }

  /**
   * Fills in the origins if the goals are the written ones in their order, as after most
   * expansions. A grammar rule also unifies its two ends after a cut or a goal in curly brackets.
   */
  private boolean pairsOff(List<Term> goals, Span[] origins) {
    int last = written.size() - 2;
    int reached = 0;
    for (int i = 0; i < origins.length; i++) {
      Term goal = goals.get(i);
      if (reached < last && isSameGoal(goal, written.get(reached + 1).term())) {
        reached++;
      } else if (reached == 0 || !isGrammar || !joinsVariables(goal)) {
        return false;
      }
      origins[i] = written.get(reached);
    }
    return reached == last;
  }

  private boolean isSameGoal(Term goal, Term text) {
    return goal instanceof Compound call
        ? !text.is(Dict.DOT) && isSame(call, text)
        : original(goal) == text;
  }

  private static boolean joinsVariables(Term goal) {
    return goal instanceof Compound call
        && call.is(Functor.EQUALS)
        && call.arg(0) instanceof Var
        && call.arg(1) instanceof Var;
  }

  /** For each goal, how far its origin lies after the written goal {@code from}. */
  private int[] bestPath(List<Term> goals, int from) {
    int width = Math.min(written.size() - from, 4 * WINDOW);
    int[] totals = new int[width];
    int[] previous = new int[goals.size() * width];
    for (int i = 0; i < goals.size(); i++) {
      int best = 0;
      int bestTotal = totals[0];
      for (int j = 0; j < width; j++) {
        Span origin = written.get(from + j);
        int staying = totals[j];
        int moving = bestTotal + (origin == head ? 0 : ANOTHER_GOAL);
        boolean moves = j > 0 && (i == 0 || moving >= staying);
        previous[i * width + j] = moves ? best : j;
        totals[j] = (moves ? moving : staying) + likeness(goals.get(i), origin);
        if (i > 0 && staying > bestTotal) {
          best = j;
          bestTotal = staying;
        }
      }
    }
    int[] path = new int[goals.size()];
    int at = 0;
    for (int j = 1; j < width; j++) {
      at = totals[j] > totals[at] ? j : at;
    }
    for (int i = path.length - 1; i >= 0; i--) {
      path[i] = at;
      at = previous[i * width + at];
    }
    return path;
  }

  private int likeness(Term goal, Span origin) {
    Term text = origin.term();
    if (origin == head) {
      return goal.is(WrittenGoals.EVALUATION) ? ANOTHER_GOAL + ARGUMENTS : -1;
    }
    if (!(goal instanceof Compound call)) {
      return original(goal) == text ? SAME_GOAL : 0;
    }
    if (text.is(Dict.DOT) && !call.is(WrittenGoals.EVALUATION)) {
      return -2 * ANOTHER_GOAL;
    }
    boolean sameName = text instanceof Compound compound && compound.name() == call.name();
    return (isSame(call, text) ? SAME_GOAL : sameName ? 1 : 0) + 2 * sharedArguments(call, text);
  }

  private boolean isSame(Compound call, Term text) {
    if (isGrammar && call.is(Functor.EQUALS) && !text.is(Functor.EQUALS)) {
      return call.arg(1) instanceof Cons
          ? text instanceof Cons || text instanceof Str
          : text == Atom.NIL;
    }
    if (!(text instanceof Compound compound)) {
      return call.name() == text;
    }
    boolean same = call.name() == compound.name() || text.is(Dict.DOT);
    int count = Math.min(Math.min(call.arity(), compound.arity()), ARGUMENTS);
    for (int i = 0; same && i < count; i++) {
      same = compound.arg(i).is(Dict.DOT) || agrees(compound.arg(i), original(call.arg(i)));
    }
    return same;
  }

  private Term original(Term term) {
    return term instanceof Var ? originals.getOrDefault(term, term) : term;
  }

  /** Compounds are compared by their names alone. */
  private static boolean agrees(Term text, Term term) {
    return term instanceof Compound compound ? text.is(compound.functor()) : text.equals(term);
  }

  private int sharedArguments(Compound call, Term text) {
    int shared = 0;
    for (int i = Math.min(call.arity(), ARGUMENTS) - 1; i >= 0; i--) {
      Term original = original(call.arg(i));
      shared += original == text || hasArgument(text, original) ? 1 : 0;
    }
    return shared;
  }

  private static boolean hasArgument(Term text, Term wanted) {
    if (text instanceof Compound compound) {
      for (int i = Math.min(compound.arity(), ARGUMENTS) - 1; i >= 0; i--) {
        if (agrees(compound.arg(i), wanted)) {
          return true;
        }
      }
    }
    return false;
  }
}
