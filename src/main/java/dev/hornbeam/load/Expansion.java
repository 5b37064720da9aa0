package dev.hornbeam.load;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.position.SubtermPositions;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a term that was read into the clauses and directives that it stands for. */
public final class Expansion {
  static final Functor TERM_HOOK = Functor.of("term_expansion", 2);
  static final Functor PLACED_TERM_HOOK = Functor.of("term_expansion", 4);
  static final Functor GOAL_HOOK = Functor.of("goal_expansion", 2);
  static final Functor PLACED_GOAL_HOOK = Functor.of("goal_expansion", 4);

  /** Rewrites a module's clauses after all expansion. A unit of tests collects its tests so. */
  private static final Functor STORING_HOOK = Functor.of("$stored_as", 2);

  /** After this many compounds, a search notes those that it meets, since they may come again. */
  private static final int TREE_BUDGET = 1000;

  private Expansion() {}

  /** The modules whose hooks apply to the source that is being loaded, innermost first. */
  public static List<Atom> modules(Session session) {
    Database database = session.database();
    List<Atom> modules = new ArrayList<>();
    for (Atom module = session.sourceModule(); module != null; module = database.baseOf(module)) {
      // A library's hooks are for the programs that use it.
      if (hasHooks(database, module) && !database.isBundled(module)) {
        modules.add(module);
      }
    }
    if (hasHooks(database, Atom.SYSTEM)) {
      modules.add(Atom.SYSTEM);
    }
    modules.addAll(session.state(Sources.class).expanders());
    return modules;
  }

  static boolean hasHooks(Database database, Atom module) {
    return hasHook(database, module, TERM_HOOK)
        || hasHook(database, module, PLACED_TERM_HOOK)
        || hasGoalHook(database, module);
  }

  /** Whether a module has clauses of its own for {@code goal_expansion}. */
  public static boolean hasGoalHook(Database database, Atom module) {
    return hasHook(database, module, GOAL_HOOK) || hasHook(database, module, PLACED_GOAL_HOOK);
  }

  /** Whether a module has clauses of its own for a hook. */
  public static boolean hasHook(Database database, Atom module, Functor hook) {
    Predicate predicate = database.local(module, hook);
    return predicate != null && predicate.clauseCount() > 0;
  }

  /** The condition of an {@code :- if}, after goal expansion. */
  static Term condition(Session session, Term goal) {
    return modules(session).isEmpty() && !hasDot(goal)
        ? goal
        : rewritten(session, Atom.SYSTEM, "expand_goal", goal);
  }

  /** A query whose quasi-quotations are parsed, and whose functional notation has become calls. */
  public static ReadTerm query(Session session, ReadTerm typed) {
    ReadTerm read = QuasiQuotations.parsed(session, typed, Atom.USER, Atom.NIL);
    if (!read.hasDots()) {
      return read;
    }
    Term goal = session.newVar();
    return solved(session, read, Compound.of("$goal_without_dots", read.term(), goal), goal);
  }

  /** What a goal makes of a term that was read. It is a copy, with the same names of variables. */
  static ReadTerm solved(Session session, ReadTerm read, Term goal, Term result) {
    Term named = Lists.of(new ArrayList<>(read.variableNames().values()));
    Iterator<Term> copies =
        Lists.items(Objects.requireNonNull(Query.first(session, goal, new Cons(result, named))))
            .iterator();
    Term term = copies.next();
    Map<String, Var> names = new LinkedHashMap<>();
    for (String name : read.variableNames().keySet()) {
      if (copies.next() instanceof Var variable) {
        names.put(name, variable);
      }
    }
    return read.replaced(term, names, hasDot(term));
  }

  /** Whether a term has functional notation. One that is cyclic is taken to have none. */
  public static boolean hasDot(Term term) {
    Set<Compound> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(term.deref());
    for (int budget = TREE_BUDGET; !pending.isEmpty(); ) {
      if (pending.pop() instanceof Compound compound && (budget > 0 || seen.add(compound))) {
        if (compound.is(Dict.DOT)) {
          return Traversal.isAcyclic(term);
        }
        budget -= budget > 0 ? 1 : 0;
        for (int i = 0; i < compound.arity(); i++) {
          pending.push(compound.arg(i));
        }
      }
    }
    return false;
  }

  /** The form in which the source module stores a clause that has been expanded. */
  static Term stored(Session session, Term clause) {
    Atom module = session.sourceModule();
    return hasHook(session.database(), module, STORING_HOOK)
        ? rewritten(session, module, STORING_HOOK.name.text(), clause)
        : clause;
  }

  private static Term rewritten(Session session, Atom module, String relation, Term term) {
    Term result = session.newVar();
    Term goal = Qualified.term(module, Compound.of(relation, term, result));
    return Objects.requireNonNullElse(Query.first(session, goal, result), term);
  }

  /** Whether some hook that applies now takes positions. */
  static boolean wantsPositions(Session session) {
    for (Atom module : modules(session)) {
      if (hasHook(session.database(), module, PLACED_TERM_HOOK)
          || hasHook(session.database(), module, PLACED_GOAL_HOOK)) {
        return true;
      }
    }
    return false;
  }

  /**
   * What a term stands for.
   *
   * @param originals the variable of the term for each of the copies that Prolog code has made
   */
  record Result(List<Term> terms, Map<Term, Term> originals) {}

  /**
   * Unless a hook may apply, this only translates grammar rules, and needs no Prolog code.
   *
   * @param read what the term was read as, if it was
   * @param isPlaced whether the hooks are to get the positions of that
   */
  static Result expand(Session session, Term term, @Nullable ReadTerm read, boolean isPlaced) {
    boolean hasDots = read != null && read.hasDots();
    HookFilter filter = new HookFilter(session);
    if (!hasDots && (!filter.hasHooks() || (isOrdinary(term) && !filter.mayExpandTerm(term)))) {
      Term clause =
          term.is(Grammar.RULE)
              ? new Grammar(session, session.dialect()).clause((Compound) term)
              : term;
      if (!filter.hasHooks() || !hasGoals(clause) || !filter.mayExpandGoalsIn(clause)) {
        return new Result(List.of(clause), Map.of());
      }
    }
    return byHooks(
        session, term, isPlaced && read != null ? SubtermPositions.of(read) : session.newVar());
  }

  private static Result byHooks(Session session, Term term, Term positions) {
    Term expanded = session.newVar();
    Term goal = Compound.of("expand_term", term, positions, expanded, session.newVar());
    List<Var> variables = Traversal.variables(term);
    Term template = new Cons(expanded, Lists.of(variables));
    if (!(Query.first(session, Qualified.term(Atom.SYSTEM, goal), template) instanceof Cons copy)) {
      return new Result(List.of(term), Map.of());
    }
    Map<Term, Term> originals = new IdentityHashMap<>();
    List<Term> copies = Lists.items(copy.arg(1));
    for (int i = 0; i < copies.size(); i++) {
      if (copies.get(i) instanceof Var variable) {
        originals.put(variable, variables.get(i));
      }
    }
    Term result = copy.arg(0);
    return new Result(Lists.isProper(result) ? Lists.items(result) : List.of(result), originals);
  }

  /** Whether a term is one clause or directive, with no module or location in front of it. */
  private static boolean isOrdinary(Term term) {
    return term.isCallable()
        && term != Atom.NIL
        && !term.is(Functor.LIST)
        && !term.is(Functor.COLON);
  }

  private static boolean hasGoals(Term clause) {
    return clause.is(Functor.RULE)
        || clause.is(SingleSidedRule.ARROW)
        || Loader.isDirective(clause);
  }
}
