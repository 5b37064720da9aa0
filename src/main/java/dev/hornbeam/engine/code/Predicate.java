package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.BuiltinProcedure;
import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.store.ClauseCursor;
import dev.hornbeam.engine.store.ClauseStore;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A predicate of a module: its declarations and clauses, or its Java code. Changes go through a
 * {@link dev.hornbeam.engine.session.Database}, which never makes them to a predicate that other
 * sessions see.
 */
public final class Predicate {

  private static final Atom ANONYMOUS = Atom.of("<meta-call>");

  private final Atom module;
  private final Functor functor;
  private final @Nullable BuiltinProcedure builtin;
  private final ClauseStore store = new ClauseStore();
  private final PredicateCode code;
  private PredicateDeclarations declarations = PredicateDeclarations.NONE;

  /** Caches {@link Property#DYNAMIC}, which each call asks for. */
  private boolean dynamic;

  private boolean shared;

  /** The caller's module, if this is the copy of a transparent predicate that runs for it. */
  private @Nullable Atom context;

  /** What runs after the clauses if they are {@linkplain SingleSidedRule single-sided rules}. */
  private @Nullable Clause lastResort;

  public Predicate(Atom module, Functor functor) {
    this(module, functor, null);
  }

  private Predicate(Atom module, Functor functor, @Nullable BuiltinProcedure builtin) {
    this.module = module;
    this.functor = functor;
    this.builtin = builtin;
    this.code = new PredicateCode(this);
  }

  /** A builtin, whose marked arguments arrive qualified with the module of the caller. */
  public static Predicate builtin(BuiltinProcedure procedure, boolean[] qualifiedArguments) {
    Predicate predicate = new Predicate(Atom.SYSTEM, procedure.functor, procedure);
    predicate.declarations = predicate.declarations.withMeta(null, qualifiedArguments);
    return predicate;
  }

  /** A predicate of one clause that belongs to no module's table, for {@code call/1}. */
  public static Predicate anonymous(Atom module, Term[] parameters, Term body, VarSource limits) {
    Predicate predicate = anonymous(module, parameters.length);
    Term head = predicate.functor.apply(parameters);
    predicate.add(
        new Clause(predicate, new SkeletonBuilder(true, limits), head, body, null, 0), false);
    return predicate;
  }

  /** The same, with no clauses yet. */
  static Predicate anonymous(Atom module, int arity) {
    return new Predicate(module, ANONYMOUS.functor(arity));
  }

  /** The module that defines this predicate; {@code system} for a builtin. */
  public Atom module() {
    return module;
  }

  /** The name and arity. */
  public Functor functor() {
    return functor;
  }

  /** Whether this is written in Java. */
  public boolean isBuiltin() {
    return builtin != null;
  }

  /** Whether it is declared dynamic. */
  public boolean isDynamic() {
    return dynamic;
  }

  /** Whether its clauses are rules of the form {@code Head => Body}. */
  public boolean isSingleSided() {
    return lastResort != null && store.size() > 0;
  }

  /** Whether it has this property. */
  public boolean has(Property property) {
    return declarations.has(property);
  }

  /**
   * Whether a call is not an unknown procedure: there are clauses, or a declaration allows none.
   */
  public boolean isDefined() {
    return isDefinedWithoutWrappers() || has(Property.WRAPPED);
  }

  /** As {@link #isDefined}, for the call that the innermost wrapper makes. */
  public boolean isDefinedWithoutWrappers() {
    return store.size() > 0 || builtin != null || declarations.allowsNoClauses();
  }

  /** The name and arity, with the module unless that is {@code user}. */
  public Term indicator() {
    return module == Atom.USER ? functor.indicator() : Qualified.term(module, functor.indicator());
  }

  /** The module that the goal arguments in the clauses are meant in. */
  public Atom context() {
    return context != null ? context : module;
  }

  /** Whether a call runs in its caller's module. A {@code meta_predicate} head overrules that. */
  public boolean isTransparent() {
    return has(Property.TRANSPARENT) && qualifiedArguments() == null;
  }

  /** A copy of this transparent predicate that runs for a module. */
  Predicate copyFor(Atom caller) {
    Predicate copy = new Predicate(module, functor);
    copy.declarations = declarations;
    copy.context = caller;
    for (Clause clause : clauses()) {
      copy.add(clause.copyFor(copy), false);
    }
    return copy;
  }

  /** Whether even its own calls must go through a link, since more than its clauses has to run. */
  public boolean isMeta() {
    return qualifiedArguments() != null || declarations.interceptsCalls();
  }

  /** Whether this argument, counted from 0, arrives qualified with the module of the caller. */
  public boolean isQualified(int argument) {
    boolean[] qualified = qualifiedArguments();
    return qualified != null && qualified[argument];
  }

  /** The head given to {@code meta_predicate/1}, or null. */
  public @Nullable Term metaSpecification() {
    return declarations.metaSpecification();
  }

  /** The number of clauses. */
  public int clauseCount() {
    return store.size();
  }

  /** The clauses as they are now. */
  public List<Clause> clauses() {
    return asClauses(store.clauses());
  }

  /** The clauses that may match these arguments, which are dereferenced in place. */
  public ClauseCursor select(Term[] arguments) {
    return store.select(arguments);
  }

  /** Whether the predicate as a whole has been compiled. */
  public boolean isCompiled() {
    return code.isCompiled();
  }

  /** The clauses that a call tries: those that {@link #select} gives, and any last resort. */
  ClauseCursor candidates(Term[] arguments) {
    ClauseCursor cursor = store.select(arguments);
    return lastResort == null || store.size() == 0 ? cursor : cursor.followedBy(lastResort);
  }

  /** The clauses, followed by any last resort. */
  List<Clause> runningClauses() {
    List<Clause> clauses = clauses();
    if (lastResort != null && !clauses.isEmpty()) {
      clauses.add(lastResort);
    }
    return clauses;
  }

  /**
   * The best code for a session with these settings, short of qualifying arguments. It may depend
   * on other predicates, so it is good only until the session relinks.
   */
  public Procedure link(Jit.Provider session, boolean checksBindings, CompileMode mode) {
    return builtin != null ? builtin : code.link(session, checksBindings, mode);
  }

  /** The best code that depends on no other predicate, for the session that a machine runs in. */
  public Procedure entry(Machine machine) {
    return builtin != null ? builtin : code.best(machine.checksBindings, machine.compileMode);
  }

  PredicateCode code() {
    return code;
  }

  /** The {@linkplain StoredClause#size size} of all the clauses. */
  public long cells() {
    long cells = 0;
    for (Clause clause : clauses()) {
      cells += clause.size();
    }
    return cells;
  }

  /** Whether this belongs to a program, and not to one session. */
  boolean isShared() {
    return shared;
  }

  boolean isCompiledByClause() {
    return code.isCompiledByClause();
  }

  /** Whether this runs a goal that was made at run time. */
  public boolean isAnonymous() {
    return functor.name == ANONYMOUS;
  }

  public boolean @Nullable [] qualifiedArguments() {
    return declarations.qualified();
  }

  public void add(Clause clause, boolean atFront) {
    if (clause.isSingleSided() && lastResort == null) {
      lastResort = SingleSidedRule.lastResort(this, clause.file(), clause.line());
    } else if (!clause.isSingleSided() && store.size() == 0) {
      lastResort = null;
    }
    store.add(clause, atFront);
  }

  public void erase(Clause clause) {
    store.erase(clause, clause.owner() == this);
  }

  /** The clauses that no other version of this predicate has. */
  public List<Clause> ownClauses() {
    return asClauses(store.ownClauses());
  }

  private static List<Clause> asClauses(List<StoredClause> stored) {
    List<Clause> clauses = new ArrayList<>(stored.size());
    for (StoredClause clause : stored) {
      clauses.add((Clause) clause);
    }
    return clauses;
  }

  /** Whether so much of a shared predicate is erased that this version is better off as a copy. */
  public boolean isCheaperToCopy() {
    return store.isCheaperToCopy();
  }

  /** This predicate's live version of a clause from any version of it, or null. */
  public @Nullable Clause versionOf(Clause clause) {
    if (clause.owner() == this) {
      return clause.isErased() ? null : clause;
    }
    for (ClauseCursor candidates = store.select(clause.storedHead()); candidates.hasNext(); ) {
      Clause candidate = (Clause) candidates.next();
      if (candidate.equals(clause)) {
        return candidate;
      }
    }
    return null;
  }

  public void set(Property property, boolean value) {
    declarations = declarations.with(property, value);
    dynamic = has(Property.DYNAMIC);
  }

  /** How answers are kept, or null if the predicate is not tabled. */
  public @Nullable AnswerModes answerModes() {
    return declarations.answerModes();
  }

  public void declareTabled(@Nullable AnswerModes modes) {
    declarations = declarations.withAnswerModes(modes);
  }

  public void declareMeta(Compound specification, boolean[] qualified) {
    declarations = declarations.withMeta(specification, qualified);
  }

  /** Sends the predicate back to tier 0. Running calls finish in the code that they have. */
  public void discardCode() {
    code.discard();
  }

  public void freeze() {
    shared = true;
    store.freeze();
  }

  /** A version with the same declarations and clauses, which a session may change. */
  public Predicate copy() {
    return copy(dynamic && store.isWorthSharing());
  }

  /** The same, which either lies over this version's clauses or has copies of them all. */
  public Predicate copy(boolean sharing) {
    if (sharing) {
      return over(store);
    }
    Predicate copy = emptyCopy();
    for (Clause clause : clauses()) {
      copy.add(clause.copyFor(copy), false);
    }
    return copy;
  }

  /** A version with the same declarations, and no clauses. */
  public Predicate emptyCopy() {
    Predicate copy = new Predicate(module, functor);
    copy.declarations = declarations;
    copy.dynamic = dynamic;
    copy.lastResort = lastResort == null ? null : lastResort.copyFor(copy);
    return copy;
  }

  /** A version with the same declarations, which starts with the clauses of a store. */
  public Predicate over(ClauseStore base) {
    Predicate copy = emptyCopy();
    copy.store.layOver(base);
    return copy;
  }

  /** The store of the clauses, for threads and transactions to guard and to read. */
  public ClauseStore store() {
    return store;
  }

  /** What can be declared of a predicate. */
  public enum Property {
    DYNAMIC,
    MULTIFILE,
    DISCONTIGUOUS,
    TABLED,
    INCREMENTAL,
    SUBSUMPTIVE,
    DET,
    TRANSPARENT,
    WRAPPED,
    LISTENED,
    THREAD_LOCAL,
    KEEPS_ARGUMENTS
  }
}
