package dev.hornbeam.engine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A predicate of a module: its declarations and clauses, or its Java code. Called as a procedure,
 * it interprets the clauses until it is hot. Changes go through a {@link Database}, which never
 * makes them to a predicate that other sessions see.
 */
public final class Predicate extends Procedure {
  /** The most clauses that one compiled method selects among. */
  private static final int MAX_COMPILED_CLAUSES = 32;

  private static final Atom ANONYMOUS = Atom.of("<meta-call>");

  private final Atom module;
  private final Functor functor;
  private final @Nullable Builtin builtin;
  private final ClauseStore store = new ClauseStore();
  private final Set<Property> properties = EnumSet.noneOf(Property.class);
  private boolean dynamic;
  private boolean @Nullable [] qualifiedArguments;
  private @Nullable Term metaSpecification;
  private @Nullable AnswerModes answerModes;
  private Tiering<Procedure> tiering = new Tiering<>();
  private boolean tooLarge;

  /** What runs after the clauses if they are {@linkplain SingleSidedRule single-sided rules}. */
  private @Nullable Clause lastResort;

  Predicate(Atom module, Functor functor) {
    this(module, functor, null);
  }

  private Predicate(Atom module, Functor functor, @Nullable Builtin builtin) {
    this.module = module;
    this.functor = functor;
    this.builtin = builtin;
    name = functor.name == ANONYMOUS ? null : functor;
  }

  /** A builtin, whose marked arguments arrive qualified with the module of the caller. */
  public static Predicate builtin(Builtin procedure, boolean[] qualifiedArguments) {
    Predicate predicate = new Predicate(Atom.SYSTEM, procedure.functor, procedure);
    predicate.qualify(qualifiedArguments);
    return predicate;
  }

  /** A predicate of one clause that belongs to no module's table, for {@code call/1}. */
  static Predicate anonymous(Atom module, Term[] parameters, Term body, VarSource limits) {
    Functor functor = ANONYMOUS.functor(parameters.length);
    Predicate predicate = new Predicate(module, functor);
    Term head = functor.apply(parameters);
    predicate.add(
        new Clause(predicate, new SkeletonBuilder(true, limits), head, body, null, 0), false);
    return predicate;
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
    return properties.contains(property);
  }

  /**
   * Whether a call is not an unknown procedure: there are clauses, or a declaration allows none.
   */
  public boolean isDefined() {
    return store.size() > 0 || builtin != null || !properties.isEmpty();
  }

  /** Whether even its own calls must go through a link, to be qualified or to find a table. */
  public boolean isMeta() {
    return qualifiedArguments != null || answerModes != null;
  }

  /** Whether this argument, counted from 0, arrives qualified with the module of the caller. */
  public boolean isQualified(int argument) {
    return qualifiedArguments != null && qualifiedArguments[argument];
  }

  /** The head given to {@code meta_predicate/1}, or null. */
  public @Nullable Term metaSpecification() {
    return metaSpecification;
  }

  /** The number of clauses. */
  public int clauseCount() {
    return store.size();
  }

  /** The clauses as they are now. */
  public List<Clause> clauses() {
    return store.clauses();
  }

  /** The clauses that may match these arguments, which are dereferenced in place. */
  public ClauseCursor select(Term[] arguments) {
    return store.select(arguments);
  }

  /** Whether the predicate as a whole has been compiled. */
  public boolean isCompiled() {
    return tiering.code(false) != null || tiering.code(true) != null;
  }

  @Override
  public int call(Machine machine, Term[] arguments, int depth) {
    if (!dynamic && !tooLarge) {
      Procedure code = compiled(machine);
      if (code != null) {
        machine.session().linker().relink();
        return code.call(machine, arguments, depth);
      }
    }
    if (machine.mustYield(depth)) {
      return postpone(machine, arguments);
    }
    ClauseCursor cursor = store.select(arguments);
    return Interpreter.solve(
        machine,
        lastResort == null || store.size() == 0 ? cursor : cursor.followedBy(lastResort),
        depth);
  }

  /** The best code that a session has for this predicate, short of qualifying arguments. */
  Procedure entry(Session session) {
    Procedure code = builtin != null ? builtin : tiering.code(session.isCareful());
    return code == null || (builtin == null && session.flags().compileMode() == CompileMode.NEVER)
        ? this
        : code;
  }

  private @Nullable Procedure compiled(Machine machine) {
    if (!tiering.becomesHot(machine, Tiering.PREDICATE_THRESHOLD, true)) {
      return null;
    }
    Procedure code = tiering.code(machine.careful);
    if (code == null) {
      if (store.size() > 0 && store.size() + (lastResort == null ? 0 : 1) <= MAX_COMPILED_CLAUSES) {
        List<Body> bodies = new ArrayList<>();
        for (Clause clause : store.clauses()) {
          bodies.add(clause.body(machine));
        }
        if (lastResort != null) {
          bodies.add(lastResort.body(machine));
        }
        code = machine.session().generator().predicate(this, bodies, machine.careful);
      }
      if (code != null) {
        code.name = name;
      }
      tiering.record(machine.careful, code);
      tooLarge = code == null;
    }
    return code;
  }

  boolean isCompiledByClause() {
    return dynamic || tooLarge;
  }

  boolean isAnonymous() {
    return functor.name == ANONYMOUS;
  }

  boolean @Nullable [] qualifiedArguments() {
    return qualifiedArguments;
  }

  void add(Clause clause, boolean atFront) {
    if (clause.isSingleSided() && lastResort == null) {
      lastResort = SingleSidedRule.lastResort(this, clause.file(), clause.line());
    } else if (!clause.isSingleSided() && store.size() == 0) {
      lastResort = null;
    }
    store.add(clause, atFront);
  }

  void erase(Clause clause) {
    store.erase(clause, clause.owner() == this);
  }

  /** The clauses that no other version of this predicate has. */
  List<Clause> ownClauses() {
    return store.ownClauses();
  }

  /** Whether so much of a shared predicate is erased that this version is better off as a copy. */
  boolean isWornOut() {
    return store.isWornOut();
  }

  /** This predicate's live version of a clause from any version of it, or null. */
  @Nullable Clause versionOf(Clause clause) {
    if (clause.owner() == this) {
      return clause.isErased() ? null : clause;
    }
    for (ClauseCursor candidates = store.select(clause.storedHead()); candidates.hasNext(); ) {
      Clause candidate = candidates.next();
      if (candidate.equals(clause)) {
        return candidate;
      }
    }
    return null;
  }

  void set(Property property, boolean value) {
    if (value) {
      properties.add(property);
    } else {
      properties.remove(property);
    }
    dynamic = has(Property.DYNAMIC);
  }

  /** How answers are kept, or null if the predicate is not tabled. */
  @Nullable AnswerModes answerModes() {
    return answerModes;
  }

  void declareTabled(@Nullable AnswerModes modes) {
    answerModes = modes;
    set(Property.TABLED, modes != null);
  }

  void declareMeta(Compound specification, boolean[] qualified) {
    metaSpecification = specification;
    qualify(qualified);
  }

  private void qualify(boolean[] qualified) {
    qualifiedArguments = null;
    for (boolean argument : qualified) {
      if (argument) {
        qualifiedArguments = qualified;
      }
    }
  }

  /** Sends the predicate back to tier 0. Running calls finish in the code that they have. */
  void discardCode() {
    tiering = new Tiering<>();
    tooLarge = false;
  }

  void freeze() {
    store.freeze();
  }

  /** A version with the same declarations and clauses, which a session may change. */
  Predicate copy() {
    Predicate copy = new Predicate(module, functor);
    copy.properties.addAll(properties);
    copy.dynamic = dynamic;
    copy.qualifiedArguments = qualifiedArguments;
    copy.metaSpecification = metaSpecification;
    copy.answerModes = answerModes;
    copy.lastResort = lastResort == null ? null : lastResort.copyFor(copy);
    if (dynamic && store.isWorthSharing()) {
      copy.store.layOver(store);
      return copy;
    }
    for (Clause clause : store.clauses()) {
      copy.add(clause.copyFor(copy), false);
    }
    return copy;
  }

  /** The declarations that make a predicate exist without clauses. */
  public enum Property {
    DYNAMIC,
    MULTIFILE,
    DISCONTIGUOUS,
    TABLED,
    INCREMENTAL
  }
}
