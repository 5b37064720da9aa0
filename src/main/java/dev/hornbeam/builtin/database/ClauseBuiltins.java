package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.store.ClauseCursor;
import dev.hornbeam.load.ClauseTerm;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adding, finding and removing clauses (ISO/IEC 13211-1, 8.8.1 and 8.9). */
@Needs({})
public final class ClauseBuiltins {
  private static final Term[] NO_ARGUMENTS = {};

  private ClauseBuiltins() {}

  /** Adds `Clause` before the other clauses of its predicate, which is or becomes dynamic. */
  @Deterministic("asserta(:Clause)")
  public static boolean asserta(Machine machine, Term clause) {
    return add(machine, clause, true, null);
  }

  /** Adds `Clause` after the other clauses of its predicate, which is or becomes dynamic. */
  @Deterministic("assertz(:Clause)")
  public static boolean assertz(Machine machine, Term clause) {
    return add(machine, clause, false, null);
  }

  /** The same as `assertz/1`. */
  @Deterministic("assert(:Clause)")
  public static boolean assertLast(Machine machine, Term clause) {
    return assertz(machine, clause);
  }

  /** As `asserta/1`. `Reference` stands for the new clause, for `erase/1` and `clause/3`. */
  @Deterministic("asserta(:Clause, -Reference)")
  public static boolean asserta(Machine machine, Term clause, Term reference) {
    return add(machine, clause, true, Require.variable(reference));
  }

  /** As `assertz/1`. `Reference` stands for the new clause, for `erase/1` and `clause/3`. */
  @Deterministic("assertz(:Clause, -Reference)")
  public static boolean assertz(Machine machine, Term clause, Term reference) {
    return add(machine, clause, false, Require.variable(reference));
  }

  /** The same as `assertz/2`. */
  @Deterministic("assert(:Clause, -Reference)")
  public static boolean assertLast(Machine machine, Term clause, Term reference) {
    return assertz(machine, clause, reference);
  }

  private static boolean add(Machine machine, Term term, boolean atFront, @Nullable Var reference) {
    Session session = Session.of(machine);
    ClauseTerm clause = ClauseTerm.of(Atom.USER, term);
    Predicate predicate = Definitions.assertable(session, clause.module(), clause.functor());
    Clause added = clause.addTo(session, predicate, atFront, null, 0);
    if (!predicate.isDynamic()) {
      session.database().declare(predicate, Predicate.Property.DYNAMIC, true);
    }
    if (!Events.allow(session, predicate, atFront ? "asserta" : "assertz", added)) {
      session.database().erase(added);
      return false;
    }
    return reference == null || machine.unify(reference, added);
  }

  /**
   * `Head :- Body` is a clause. A fact's body is `true`. Under `--iso`, the predicate must be
   * dynamic.
   */
  @Backtracking("clause(:Head, ?Body)")
  public static Solutions clause(Machine machine, Term head, Term body) {
    return clauses(machine, head, body, null, machine.dialect() == Dialect.ISO);
  }

  /** As `clause/2`, for the clause that `Reference` stands for. */
  @Backtracking("clause(:Head, ?Body, ?Reference)")
  public static Solutions clause(Machine machine, Term head, Term body, Term reference) {
    if (reference instanceof Var) {
      return clauses(machine, head, body, reference, machine.dialect() == Dialect.ISO);
    }
    Clause clause = referenced(reference);
    Qualified wanted = Qualified.of(head);
    Predicate owner = clause.owner();
    Term general = owner.functor().mostGeneral(machine);
    boolean qualify =
        wanted.term().is(Functor.COLON)
            || (wanted.term() instanceof Var
                && Session.of(machine).database().resolve(wanted.module(), owner.functor(), false)
                    != owner);
    return Solutions.of(
        !Session.of(machine).database().isErased(clause)
            && machine.unify(
                wanted.term(), qualify ? Qualified.term(owner.module(), general) : general)
            && clause.unify(machine, argumentsOf(general), body));
  }

  /** As `clause/3`, but reads static predicates under `--iso` too, as explaining them needs. */
  @Backtracking("$clause(:Head, ?Body, -Reference)")
  public static Solutions anyClause(Machine machine, Term head, Term body, Term reference) {
    return clauses(machine, head, body, reference, false);
  }

  private static Solutions clauses(
      Machine machine, Term qualifiedHead, Term body, @Nullable Term reference, boolean strict) {
    Qualified head = Qualified.of(qualifiedHead);
    Predicate predicate = readable(machine, head, strict);
    if (strict && !(body instanceof Var)) {
      Require.callable(body);
    }
    return predicate == null
        ? Solutions.of(false)
        : new Matches(predicate, head.term(), body, reference, false);
  }

  /** The predicate whose clauses are about to be read, or null if there is none. */
  private static @Nullable Predicate readable(Machine machine, Qualified head, boolean strict) {
    ClauseTerm.requireHead(head.term());
    Functor functor = Functor.ofCallable(head.term());
    Predicate predicate = Session.of(machine).database().resolve(head.module(), functor, true);
    if (predicate == null
        ? Definitions.isReserved(functor, machine.dialect())
        : !predicate.isDynamic()
            && (strict || predicate.isBuiltin() || Definitions.isProtected(functor))) {
      throw Errors.permission(
          "access",
          "private_procedure",
          Definitions.indicator(predicate == null ? head.module() : predicate.module(), functor));
    }
    if (predicate != null && predicate.has(Predicate.Property.INCREMENTAL)) {
      Session.of(machine).tables().noteRead(predicate, argumentsOf(head.term()));
    }
    return predicate;
  }

  /**
   * `Rule` is a clause of the predicate of `Head`, as it was written: a fact, `Head :- Body`, `Head
   * => Body` or `Head, Guard => Body`. The arguments of `Head` play no part.
   */
  @Backtracking("rule(:Head, -Rule)")
  public static Solutions rule(Machine machine, Term head, Term rule) {
    return rule(machine, head, rule, machine.newVar());
  }

  /** As `rule/2`, for the clause that `Reference` stands for. */
  @Backtracking("rule(:Head, -Rule, ?Reference)")
  public static Solutions rule(Machine machine, Term head, Term rule, Term reference) {
    if (!(reference instanceof Var)) {
      Clause clause = referenced(reference);
      return Solutions.of(
          !Session.of(machine).database().isErased(clause)
              && machine.unify(rule, clause.instantiate(machine)));
    }
    Qualified wanted = Qualified.of(head);
    ClauseTerm.requireHead(wanted.term());
    Term general = Functor.ofCallable(wanted.term()).mostGeneral(machine);
    Predicate predicate =
        readable(
            machine, new Qualified(wanted.module(), general), machine.dialect() == Dialect.ISO);
    return predicate == null ? Solutions.of(false) : new Rules(predicate, rule, reference, false);
  }

  /** Removes a clause that unifies with `Clause`, and on backtracking the next. */
  @Backtracking("retract(:Clause)")
  public static Solutions retract(Machine machine, Term clause) {
    Qualified whole = Qualified.of(clause);
    boolean isRule = whole.term().is(Functor.RULE);
    boolean singleSided = whole.term().is(SingleSidedRule.ARROW);
    Term left = isRule || singleSided ? ((Compound) whole.term()).arg(0) : whole.term();
    Qualified head =
        Qualified.of(
            whole.module(),
            singleSided && left.is(Functor.COMMA) ? ((Compound) left).arg(0) : left);
    ClauseTerm.requireHead(head.term());
    Session session = Session.of(machine);
    Predicate found =
        session.database().resolve(head.module(), Functor.ofCallable(head.term()), false);
    if (found == null) {
      if (Definitions.isProtected(Functor.ofCallable(head.term()))) {
        throw Definitions.notModifiable(Atom.SYSTEM, Functor.ofCallable(head.term()));
      }
      return Solutions.of(false);
    }
    if (!found.isDynamic()
        && machine.dialect() == Dialect.DEFAULT
        && !Definitions.isOurs(session.database(), found)
        && session.flags().get(Definitions.MODIFY_STATIC) != Atom.TRUE) {
      throw Errors.permission(
          "access", "private_procedure", Definitions.indicator(found.module(), found.functor()));
    }
    Definitions.requireModifiable(session, found);
    Predicate predicate = Definitions.assertable(session, found.module(), found.functor());
    if (singleSided) {
      Term written =
          left.is(Functor.COMMA)
              ? Compound.of(Functor.COMMA, head.term(), ((Compound) left).arg(1))
              : head.term();
      return new Rules(
          predicate,
          Compound.of(SingleSidedRule.ARROW, written, ((Compound) whole.term()).arg(1)),
          null,
          true);
    }
    return new Matches(
        predicate, head.term(), isRule ? ((Compound) whole.term()).arg(1) : Atom.TRUE, null, true);
  }

  /** Removes every clause whose head unifies with `Head`. An unknown predicate becomes dynamic. */
  @Deterministic("retractall(:Head)")
  public static boolean retractall(Machine machine, Term qualifiedHead) {
    Qualified head = Qualified.of(qualifiedHead);
    ClauseTerm.requireHead(head.term());
    Database database = Session.of(machine).database();
    Functor functor = Functor.ofCallable(head.term());
    Predicate visible = database.resolve(head.module(), functor, false);
    Atom module =
        visible != null && visible.isDynamic() && visible.functor() == functor
            ? visible.module()
            : head.module();
    Predicate predicate = Definitions.assertable(Session.of(machine), module, functor);
    database.declare(predicate, Predicate.Property.DYNAMIC, true);
    if (!predicate.has(Predicate.Property.LISTENED)) {
      return eraseMatches(machine, predicate, head.term());
    }
    Session session = Session.of(machine);
    Term pattern = Qualified.term(module, head.term());
    return Events.allow(session, predicate, "retractall", Compound.of("start", pattern))
        && eraseMatches(machine, predicate, head.term())
        && Events.allow(session, predicate, "retractall", Compound.of("end", pattern));
  }

  private static boolean eraseMatches(Machine machine, Predicate predicate, Term head) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    for (ClauseCursor cursor = predicate.select(argumentsOf(head)); cursor.hasNext(); ) {
      Clause clause = (Clause) cursor.next();
      machine.openChoice();
      boolean matches = clause.unifyHead(machine, cursor.arguments());
      machine.backtrack(barrier, mark);
      if (matches) {
        Session session = Session.of(machine);
        if (!Events.allow(session, predicate, "retract", clause)) {
          return false;
        }
        // It is no failure if another thread has removed the clause first.
        session.database().erase(clause);
      }
    }
    return true;
  }

  /** Removes a predicate with its declarations. `retractall/1` keeps a dynamic one defined. */
  @Deterministic("abolish(:Indicator)")
  public static boolean abolish(Machine machine, Term indicator) {
    Qualified name = Qualified.of(indicator);
    Functor functor = Require.indicator(name.term(), machine.dialect());
    Database database = Session.of(machine).database();
    Predicate predicate = database.local(name.module(), functor);
    boolean strict = machine.dialect() == Dialect.ISO;
    if (Definitions.isProtected(functor)
        || (predicate != null
            && predicate.isDefined()
            && !predicate.isDynamic()
            && (strict || database.isBundled(name.module())))) {
      throw Definitions.notModifiable(name.module(), functor);
    }
    if (predicate != null) {
      database.abolish(name.module(), functor);
    }
    return true;
  }

  /** The same as `abolish(Name/Arity)`. */
  @Deterministic("abolish(:Name, +Arity)")
  public static boolean abolish(Machine machine, Term name, Term arity) {
    Qualified qualified = Qualified.of(name);
    return abolish(
        machine,
        Qualified.term(qualified.module(), Compound.of(Functor.SLASH, qualified.term(), arity)));
  }

  /** Removes the clause or record that `Reference` stands for. It fails if that is gone already. */
  @Deterministic("erase(+Reference)")
  public static boolean erase(Machine machine, Term reference) {
    Clause clause = referenced(reference);
    Session session = Session.of(machine);
    Definitions.requireModifiable(session, clause.owner());
    Predicate owner = session.database().edit(clause.owner().module(), clause.owner().functor());
    if (owner.versionOf(clause) == null || !Events.allow(session, owner, "retract", clause)) {
      return false;
    }
    Events.announce(session, "erase", clause);
    return session.database().erase(clause);
  }

  /**
   * The clause that `Reference` stands for has a `Property`: `file(F)`, `line_count(L)`,
   * `predicate(P)`, `module(M)`, `fact` or `erased`.
   */
  @Backtracking("clause_property(+Reference, ?Property)")
  public static Solutions clauseProperty(Machine machine, Term reference, Term property) {
    Clause clause = referenced(reference);
    Predicate owner = clause.owner();
    List<Term> properties = new ArrayList<>();
    Atom file = clause.file();
    if (file != null) {
      properties.add(Compound.of("file", file));
      properties.add(Compound.of("source", file));
      properties.add(Compound.of("line_count", Int.of(clause.line())));
    }
    properties.add(
        Compound.of("predicate", Qualified.term(owner.module(), owner.functor().indicator())));
    properties.add(Compound.of("module", owner.module()));
    if (clause.isFact()) {
      properties.add(Atom.of("fact"));
    }
    if (Session.of(machine).database().isErased(clause)) {
      properties.add(Atom.of("erased"));
    }
    return Solutions.among(property, properties);
  }

  private static Clause referenced(Term reference) {
    if (reference instanceof Clause clause) {
      return clause;
    }
    throw Errors.expected("db_reference", reference);
  }

  private static Term[] argumentsOf(Term head) {
    return head instanceof Compound compound ? compound.arguments() : NO_ARGUMENTS;
  }

  /** The clauses of a predicate that unify, as they were written, with a term. */
  private static final class Rules implements Solutions {
    private final Iterator<Clause> clauses;
    private final Term rule;
    private final @Nullable Term reference;
    private final @Nullable Predicate erasingFrom;

    Rules(Predicate predicate, Term rule, @Nullable Term reference, boolean erasing) {
      this.clauses = predicate.clauses().iterator();
      this.rule = rule;
      this.reference = reference;
      this.erasingFrom = erasing ? predicate : null;
    }

    @Override
    public boolean hasNext() {
      return clauses.hasNext();
    }

    @Override
    public boolean tryNext(Machine machine) {
      Clause clause = clauses.next();
      return machine.unify(rule, clause.instantiate(machine))
          && accept(machine, clause, reference, erasingFrom);
    }
  }

  /** Gives the reference of a clause that has matched, or erases it. */
  private static boolean accept(
      Machine machine, Clause clause, @Nullable Term reference, @Nullable Predicate erasingFrom) {
    if (erasingFrom != null) {
      if (!Events.allow(Session.of(machine), erasingFrom, "retract", clause)) {
        return false;
      }
      if (!Session.of(machine).database().retract(clause)) {
        return false;
      }
    }
    return reference == null || machine.unify(reference, clause);
  }

  /** The clauses that unify with a head and a body, as they were when the search began. */
  private static final class Matches implements Solutions {
    private final ClauseCursor cursor;
    private final Term body;
    private final @Nullable Term reference;
    private final @Nullable Predicate erasingFrom;

    Matches(Predicate predicate, Term head, Term body, @Nullable Term reference, boolean erasing) {
      this.cursor = predicate.select(argumentsOf(head));
      this.body = body;
      this.reference = reference;
      this.erasingFrom = erasing ? predicate : null;
    }

    @Override
    public boolean hasNext() {
      return cursor.hasNext();
    }

    @Override
    public boolean tryNext(Machine machine) {
      Clause clause = (Clause) cursor.next();
      return clause.unify(machine, cursor.arguments(), body)
          && accept(machine, clause, reference, erasingFrom);
    }
  }
}
