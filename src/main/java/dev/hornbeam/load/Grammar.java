package dev.hornbeam.load;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Translates grammar rules into clauses that pass a list along. */
public final class Grammar {
  public static final Functor RULE = Functor.of("-->", 2);

  /** The deepest that control constructs may nest, other than to the right of a conjunction. */
  private static final int MAX_NESTING = 2000;

  /** How many goals are translated between two looks at the limits. */
  private static final int POLL_INTERVAL = 1 << 12;

  /** About what the translation of one goal takes. */
  private static final int GOAL_BYTES = 120;

  private final VarSource variables;
  private final boolean strict;
  private int nesting;
  private long goalCount;

  /** A translator that takes its new variables from here. */
  public Grammar(VarSource variables, Dialect dialect) {
    this.variables = variables;
    strict = dialect == Dialect.ISO;
  }

  /** The clause for {@code Head --> Body} or {@code Head, Pushback --> Body}. */
  public Term clause(Compound rule) {
    Term start = variables.newVar();
    Term end = variables.newVar();
    Term head = rule.arg(0);
    if (!head.is(Functor.COMMA)) {
      return Compound.of(Functor.RULE, head(head, start, end), body(rule.arg(1), start, end));
    }
    Compound both = (Compound) head;
    Term middle = variables.newVar();
    Term body =
        Compound.of(
            Functor.COMMA, body(rule.arg(1), start, middle), terminals(both.arg(1), end, middle));
    return Compound.of(Functor.RULE, head(both.arg(0), start, end), body);
  }

  private static Term head(Term head, Term start, Term end) {
    if (head instanceof Compound colon && colon.is(Functor.COLON)) {
      Qualified inner = Qualified.of(colon);
      ClauseTerm.requireHead(inner.term());
      return Qualified.term(inner.module(), head(inner.term(), start, end));
    }
    if (head instanceof Cons
        || head == Atom.NIL
        || head == Atom.CUT
        || head.is(Functor.CURLY)
        || head.is(Dict.DOT)) {
      throw Errors.permission("define", "dcg_nonterminal", head);
    }
    return extended(head, start, end);
  }

  /** The goal that holds if the body describes the list {@code start} up to {@code end}. */
  public Term body(Term body, Term start, Term end) {
    if (++nesting > MAX_NESTING) {
      throw Errors.resource("nesting").because("a grammar body nests deeper than " + MAX_NESTING);
    }
    if (++goalCount % POLL_INTERVAL == 0) {
      variables.reserve(GOAL_BYTES * goalCount);
      variables.poll();
    }
    Term goal = body.is(Functor.COMMA) ? sequence(body, start, end) : item(body, start, end);
    nesting--;
    return goal;
  }

  private Term sequence(Term body, Term start, Term end) {
    List<Term> goals = new ArrayList<>();
    Term from = start;
    Term rest = body;
    while (rest instanceof Compound both && both.is(Functor.COMMA)) {
      if (goals.size() == MAX_NESTING && !Traversal.isAcyclic(both)) {
        throw Errors.representation("acyclic_term");
      }
      Term first = both.arg(0);
      if (first == Atom.CUT || first.is(Functor.CURLY)) {
        // A goal that consumes no input needs no new list variable, unless it is the last goal.
        goals.add(first instanceof Compound curly ? curly.arg(0) : first);
      } else {
        Term to = variables.newVar();
        goals.add(body(first, from, to));
        from = to;
      }
      rest = both.arg(1);
    }
    Term goal = body(rest, from, end);
    for (int i = goals.size() - 1; i >= 0; i--) {
      goal = Compound.of(Functor.COMMA, goals.get(i), goal);
    }
    return goal;
  }

  private Term item(Term body, Term start, Term end) {
    if (body instanceof Var || body.is(Dict.DOT)) {
      return Compound.of("phrase", body, start, end);
    } else if (body instanceof Cons || body == Atom.NIL || body instanceof Str) {
      return terminals(body, start, end);
    } else if (body == Atom.CUT || body == Atom.CURLY) {
      return thenSame(body == Atom.CUT ? body : Atom.TRUE, start, end);
    }
    if (!(body instanceof Compound construct)) {
      return extended(body, start, end);
    }
    Functor functor = construct.functor();
    if (functor == Functor.OR || functor == Functor.BAR) {
      return Compound.of(
          Functor.OR, body(construct.arg(0), start, end), body(construct.arg(1), start, end));
    } else if (functor == Functor.IF || functor == Functor.SOFT_IF) {
      Term middle = variables.newVar();
      return Compound.of(
          functor, body(construct.arg(0), start, middle), body(construct.arg(1), middle, end));
    } else if (functor == Functor.NOT) {
      return thenSame(Compound.of(functor, negated(construct.arg(0), start)), start, end);
    } else if (functor == Functor.CURLY) {
      return thenSame(construct.arg(0), start, end);
    } else if (functor == Functor.COLON) {
      return Compound.of(functor, construct.arg(0), body(construct.arg(1), start, end));
    }
    return extended(body, start, end);
  }

  /**
   * In the standard a negated body is a call of phrase/3, so a bad one is an error when reached.
   */
  private Term negated(Term body, Term start) {
    Term end = variables.newVar();
    return strict && body instanceof Num
        ? Compound.of("phrase", body, start, end)
        : body(body, start, end);
  }

  private static Term thenSame(Term goal, Term start, Term end) {
    return Compound.of(Functor.COMMA, goal, Compound.of(Functor.EQUALS, start, end));
  }

  private Term terminals(Term list, Term start, Term end) {
    List<Term> items = new ArrayList<>();
    if (list instanceof Str string) {
      for (int i = 0; i < string.length(); i++) {
        items.add(Int.of(string.codeAt(i)));
      }
    } else if (!strict && Lists.spine(list).end() instanceof Var) {
      return Qualified.term(Atom.of("lists"), Compound.of("append", list, end, start));
    } else {
      items = Lists.items(list);
    }
    return Compound.of(Functor.EQUALS, start, Lists.of(items, end));
  }

  private static Term extended(Term nonterminal, Term start, Term end) {
    if (!nonterminal.isCallable()) {
      throw Errors.expected("callable", nonterminal);
    }
    Functor functor = Functor.ofCallable(nonterminal);
    Term[] arguments =
        nonterminal instanceof Compound compound
            ? Arrays.copyOf(compound.arguments(), functor.arity + 2)
            : new Term[2];
    arguments[functor.arity] = start;
    arguments[functor.arity + 1] = end;
    return Compound.of(functor.name.functor(arguments.length), arguments);
  }
}
