package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.store.ArgumentSwitch;
import dev.hornbeam.engine.store.StoreLock;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * How the clauses of a predicate run. Called as a procedure, it interprets them and counts the
 * calls. Once they are hot, it has them compiled and links the session to that code.
 *
 * <p>The count starts again at each change to the clauses, so a dynamic predicate that has stopped
 * changing runs as a static one does.
 */
final class PredicateCode extends Procedure {
  /** The most clauses that one compiled method selects among. */
  private static final int MAX_COMPILED_CLAUSES = 32;

  /** The calls, beyond two for each clause, that repay the switch of a dynamic predicate. */
  private static final int CALLS_PER_SWITCH = 8;

  private static final int MAX_BACKOFF = 10;

  /** With more copies than this, most are for temporary modules that are gone. */
  private static final int MAX_CONTEXTS = 256;

  private final Predicate predicate;
  private @Nullable ClauseSwitch plainSwitch;
  private @Nullable ClauseSwitch checkingSwitch;
  private @Nullable Procedure plain;
  private @Nullable Procedure checking;
  private @Nullable Functions functions;

  /** The copies of a transparent predicate, by the module that each runs for. */
  private @Nullable Map<Atom, Predicate> contexts;

  private @Nullable Predicate countingDepth;

  private boolean tooLarge;
  private int calls;

  /** The count of calls after which to think of compiling again. */
  private int nextReview;

  /** How often compiled code has been discarded. Each time doubles the wait for the next. */
  private int backoff;

  /**
   * Cleared once there is nothing left to count calls for, since threads that write one counter
   * slow each other down.
   */
  private boolean counting = true;

  /** How often the code has been discarded, so that a thread keeps none that is outdated. */
  private int version;

  PredicateCode(Predicate predicate) {
    this.predicate = predicate;
    name = predicate.isAnonymous() ? null : predicate.functor();
  }

  /**
   * Counts a call, and returns the switch by which the interpreter can start it directly. Returns
   * null if it must go through {@link #call}.
   */
  @Nullable ClauseSwitch admit(Machine machine, int depth) {
    ClauseSwitch clauses = machine.checksBindings ? checkingSwitch : plainSwitch;
    return clauses == null
            || ++calls > nextReview
            || machine.tracer != null
            || !machine.countQuickCall(depth)
        ? null
        : clauses;
  }

  @Override
  public int call(Machine machine, Term[] arguments, int depth) {
    if ((counting && ++calls > nextReview) || machine.compileMode == CompileMode.ALWAYS) {
      Procedure code = review(machine, arguments);
      if (code != null) {
        machine.host().relink();
        return code.call(machine, arguments, depth);
      }
    }
    if (machine.mustYield(depth)) {
      return postpone(machine, arguments);
    }
    ClauseSwitch clauses = machine.checksBindings ? checkingSwitch : plainSwitch;
    if (clauses == null || machine.tracer != null) {
      clauses = newSwitch(machine);
      if (clauses == null) {
        return ClauseSearch.solve(machine, predicate.candidates(arguments), depth);
      }
    }
    Term[] environment = new Term[clauses.size];
    for (int i = 0; i < arguments.length; i++) {
      environment[i] = arguments[i];
    }
    return interpret(machine, clauses, environment, depth);
  }

  // The methods of fixed arity spare compiled callers an array. They also show HotSpot early that
  // each
  // has several implementations, so that a new class does not invalidate the code that calls it.

  @Override
  public int call0(Machine machine, int depth) {
    Term[] environment = new Term[sizeFor(machine, 0)];
    return enter(machine, environment, 0, depth);
  }

  @Override
  public int call1(Machine machine, Term a, int depth) {
    Term[] environment = new Term[sizeFor(machine, 1)];
    environment[0] = a;
    return enter(machine, environment, 1, depth);
  }

  @Override
  public int call2(Machine machine, Term a, Term b, int depth) {
    Term[] environment = new Term[sizeFor(machine, 2)];
    environment[0] = a;
    environment[1] = b;
    return enter(machine, environment, 2, depth);
  }

  @Override
  public int call3(Machine machine, Term a, Term b, Term c, int depth) {
    Term[] environment = new Term[sizeFor(machine, 3)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    return enter(machine, environment, 3, depth);
  }

  @Override
  public int call4(Machine machine, Term a, Term b, Term c, Term d, int depth) {
    Term[] environment = new Term[sizeFor(machine, 4)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    environment[3] = d;
    return enter(machine, environment, 4, depth);
  }

  @Override
  public int call5(Machine machine, Term a, Term b, Term c, Term d, Term e, int depth) {
    Term[] environment = new Term[sizeFor(machine, 5)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    environment[3] = d;
    environment[4] = e;
    return enter(machine, environment, 5, depth);
  }

  @Override
  public int call6(Machine machine, Term a, Term b, Term c, Term d, Term e, Term f, int depth) {
    Term[] environment = new Term[sizeFor(machine, 6)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    environment[3] = d;
    environment[4] = e;
    environment[5] = f;
    return enter(machine, environment, 6, depth);
  }

  @Override
  public int call7(
      Machine machine, Term a, Term b, Term c, Term d, Term e, Term f, Term g, int depth) {
    Term[] environment = new Term[sizeFor(machine, 7)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    environment[3] = d;
    environment[4] = e;
    environment[5] = f;
    environment[6] = g;
    return enter(machine, environment, 7, depth);
  }

  @Override
  public int call8(
      Machine machine, Term a, Term b, Term c, Term d, Term e, Term f, Term g, Term h, int depth) {
    Term[] environment = new Term[sizeFor(machine, 8)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    environment[3] = d;
    environment[4] = e;
    environment[5] = f;
    environment[6] = g;
    environment[7] = h;
    return enter(machine, environment, 8, depth);
  }

  @Override
  public int call9(
      Machine machine,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Term f,
      Term g,
      Term h,
      Term i,
      int depth) {
    Term[] environment = new Term[sizeFor(machine, 9)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    environment[3] = d;
    environment[4] = e;
    environment[5] = f;
    environment[6] = g;
    environment[7] = h;
    environment[8] = i;
    return enter(machine, environment, 9, depth);
  }

  @Override
  public int call10(
      Machine machine,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Term f,
      Term g,
      Term h,
      Term i,
      Term j,
      int depth) {
    Term[] environment = new Term[sizeFor(machine, 10)];
    environment[0] = a;
    environment[1] = b;
    environment[2] = c;
    environment[3] = d;
    environment[4] = e;
    environment[5] = f;
    environment[6] = g;
    environment[7] = h;
    environment[8] = i;
    environment[9] = j;
    return enter(machine, environment, 10, depth);
  }

  private static int interpret(
      Machine machine, ClauseSwitch clauses, Term[] environment, int depth) {
    long barrier = machine.newest;
    return Interpreter.run(
        machine, clauses.enter(machine, environment, depth), environment, barrier, depth);
  }

  private int sizeFor(Machine machine, int arity) {
    ClauseSwitch clauses = machine.checksBindings ? checkingSwitch : plainSwitch;
    return clauses == null ? arity : clauses.size;
  }

  private int enter(Machine machine, Term[] environment, int arity, int depth) {
    ClauseSwitch clauses = admit(machine, depth);
    if (clauses == null || clauses.size > environment.length) {
      return call(
          machine,
          environment.length == arity ? environment : Arrays.copyOf(environment, arity),
          depth);
    }
    return interpret(machine, clauses, environment, depth);
  }

  private @Nullable ClauseSwitch newSwitch(Machine machine) {
    int count = predicate.clauseCount();
    if (count >= ArgumentSwitch.MAX_CLAUSES
        || (predicate.isDynamic() && calls < CALLS_PER_SWITCH + 2 * count)
        || machine.tracer != null) {
      return null;
    }
    int begun = version;
    List<Clause> clauses = predicate.runningClauses();
    if (clauses.size() > ArgumentSwitch.MAX_CLAUSES) {
      return null;
    }
    ClauseSwitch made =
        new ClauseSwitch(clauses, predicate.functor().arity, machine.checksBindings);
    keepIfCurrent(
        begun, machine.checksBindings ? () -> checkingSwitch = made : () -> plainSwitch = made);
    return made;
  }

  /** Keeps new code by this action, unless another thread has changed the clauses meanwhile. */
  private void keepIfCurrent(int begun, Runnable keeping) {
    StoreLock lock = predicate.store().lock();
    if (lock == null) {
      if (begun == version) {
        keeping.run();
      }
      return;
    }
    lock.lock();
    try {
      if (begun == version) {
        keeping.run();
      }
    } finally {
      lock.unlock();
    }
  }

  /** The compiled code for a session with these settings, or else this. */
  Procedure best(boolean checksBindings, CompileMode mode) {
    Procedure code = checksBindings ? checking : plain;
    return code == null || mode == CompileMode.NEVER ? this : code;
  }

  /** As {@link #best}, but a function if there is one that holds in the session. */
  Procedure link(Jit.Provider session, boolean checksBindings, CompileMode mode) {
    Functions known = functions;
    Procedure function =
        known == null || mode == CompileMode.NEVER ? null : known.entry(session, checksBindings);
    return function != null ? function : best(checksBindings, mode);
  }

  /** Whether the clauses alone say what a call does, and are few and not expected to change. */
  boolean mayBeFunction() {
    return predicate.clauseCount() > 0
        && predicate.clauseCount() <= MAX_COMPILED_CLAUSES
        && !predicate.isDynamic()
        && !predicate.isMeta()
        && !predicate.isSingleSided()
        && !predicate.isAnonymous();
  }

  /** The functions in all modes. Threads may race to make the first, which only wastes work. */
  Functions functions() {
    Functions known = functions;
    if (known == null) {
      known = new Functions();
      functions = known;
    }
    return known;
  }

  /** The copy that runs for a module. Threads may race to make it, which only wastes work. */
  Predicate inContext(Atom caller) {
    Map<Atom, Predicate> known = contexts;
    Predicate copy = known == null ? null : known.get(caller);
    if (copy == null) {
      copy = predicate.copyFor(caller);
      if (known == null || known.size() >= MAX_CONTEXTS) {
        known = new ConcurrentHashMap<>();
        contexts = known;
      }
      known.put(caller, copy);
    }
    return copy;
  }

  Predicate countingDepth(Machine machine) {
    Predicate known = countingDepth;
    if (known != null) {
      return known;
    }
    int begun = version;
    Predicate made = DepthCounting.copy(predicate, machine);
    keepIfCurrent(begun, () -> countingDepth = made);
    return made;
  }

  boolean wasCalled() {
    return nextReview > 0 || isCompiled();
  }

  boolean isCompiled() {
    Functions known = functions;
    return plain != null || checking != null || (known != null && !known.isEmpty());
  }

  /** Whether each clause is compiled by itself, since the predicate changes or is large. */
  boolean isCompiledByClause() {
    return predicate.isDynamic() || tooLarge;
  }

  /**
   * Starts afresh after a change. Running calls finish with the clauses and code that they have.
   */
  void discard() {
    if (isCompiled()) {
      backoff = Math.min(backoff + 1, MAX_BACKOFF);
    }
    functions = null;
    contexts = null;
    countingDepth = null;
    plainSwitch = null;
    checkingSwitch = null;
    plain = null;
    checking = null;
    tooLarge = false;
    counting = true;
    version++;
    calls = 0;
    nextReview = 0;
  }

  /** Returns compiled code if there is some by now, and else sets when to look again. */
  private @Nullable Procedure review(Machine machine, Term[] arguments) {
    Procedure code = best(machine.checksBindings, machine.compileMode);
    if (code != this) {
      return code;
    }
    tooLarge |=
        predicate.clauseCount() + (predicate.isSingleSided() ? 1 : 0) > MAX_COMPILED_CLAUSES;
    if (machine.compileMode == CompileMode.ALWAYS && !isCompiledByClause()) {
      return compile(machine, arguments);
    }
    if (calls <= nextReview) {
      return null;
    }
    CostModel costs = Jit.of(machine).costs();
    if (nextReview == 0 || tooLarge || machine.compileMode != CompileMode.AUTO) {
      counting = predicate.clauseCount() < ArgumentSwitch.MAX_CLAUSES;
      nextReview = costs.threshold(0);
      calls = Math.min(calls, nextReview / 2);
      return null;
    }
    long threshold = costs.threshold(predicate.cells());
    nextReview = (int) Math.min(threshold << backoff, CostModel.MAX_RUNS);
    return calls > nextReview ? compile(machine, arguments) : null;
  }

  List<Body> bodies(Machine machine) {
    List<Body> bodies = new ArrayList<>();
    for (Clause clause : predicate.runningClauses()) {
      bodies.add(clause.body(machine));
    }
    return bodies;
  }

  /** The first time, this tries a function. General code follows if other calls get hot too. */
  private @Nullable Procedure compile(Machine machine, Term[] arguments) {
    // A function that gives up starts again, so coverage would count its goals twice.
    Procedure function =
        !mayBeFunction() || Jit.of(machine).coverage() != null
            ? null
            : functions().compileEntry(predicate, machine, arguments);
    if (function != null) {
      calls = 0;
      return function;
    }
    int begun = version;
    List<Body> bodies = bodies(machine);
    Procedure code =
        bodies.isEmpty() || bodies.size() > MAX_COMPILED_CLAUSES
            ? null
            : Jit.of(machine).generator().predicate(predicate, bodies, machine.checksBindings);
    tooLarge = code == null;
    if (code != null) {
      code.name = name;
      keepIfCurrent(begun, machine.checksBindings ? () -> checking = code : () -> plain = code);
    }
    return code;
  }
}
