package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.List;

/**
 * An engine is a goal that gives its answers on request. It shares the database, and has its own
 * global variables, tables and `thread_local` clauses. It needs no thread, and is freed when
 * nothing refers to it.
 */
@Needs({})
public final class EngineBuiltins {
  private EngineBuiltins() {}

  /**
   * `Engine` will give an instance of `Template` for each answer of a copy of `Goal`. If `Engine`
   * is an atom, that is its alias.
   */
  @Deterministic("engine_create(+Template, :Goal, ?Engine)")
  public static boolean create(Machine machine, Term template, Term goal, Term engine) {
    return create(machine, template, goal, engine, Atom.NIL);
  }

  /** The same, with the options `alias(Name)` and `stack_limit(Bytes)`, or `stack(Bytes)`. */
  @Deterministic("engine_create(+Template, :Goal, -Engine, +Options)")
  public static boolean create(Machine machine, Term template, Term goal, Term name, Term list) {
    Options options = new Options(list);
    Atom alias = name instanceof Atom given ? given : options.alias();
    if (!(name instanceof Atom)) {
      Require.variable(name);
    }
    long memory = ThreadBuiltins.memoryLimit(machine, options);
    Message job = new Message(Compound.of(Functor.PAIR, template, goal), machine);
    PrologThread thread = PrologThread.create(Session.of(machine), "engine", alias);
    thread.session().flags().setMemoryLimit(memory);
    thread.engine = new Engine(thread, job);
    thread.threads().enginesCreated.incrementAndGet();
    return machine.unify(name, thread.term());
  }

  /**
   * `Term` is the next answer of `Engine`. It fails once if there is none, and an exception of the
   * goal is raised here. After either, the engine has ended.
   */
  @Deterministic("engine_next(+Engine, -Term)")
  public static boolean next(Machine machine, Term engine, Term term) {
    Term answer = require(machine, engine).next(machine, null);
    return answer != null && machine.unify(term, answer);
  }

  /** As `engine_next/2`, but `Reply` is `the(Term)`, `no` or `exception(Ball)`. */
  @Deterministic("engine_next_reified(+Engine, -Reply)")
  public static boolean nextReified(Machine machine, Term engine, Term reply) {
    Term outcome;
    try {
      Term answer = require(machine, engine).next(machine, null);
      outcome = answer == null ? Atom.of("no") : Compound.of("the", answer);
    } catch (PrologError error) {
      outcome = Compound.of("exception", error.ball(machine));
    }
    return machine.unify(reply, outcome);
  }

  /** Leaves a copy of `Term` for `engine_fetch/1`. Only one term can wait. */
  @Deterministic("engine_post(+Engine, +Term)")
  public static boolean post(Machine machine, Term engine, Term term) {
    require(machine, engine).post(machine, new Message(term, machine));
    return true;
  }

  /** `engine_post/2` and then `engine_next/2`, with no other thread between them. */
  @Deterministic("engine_post(+Engine, +Term, -Reply)")
  public static boolean post(Machine machine, Term engine, Term term, Term reply) {
    Term answer = require(machine, engine).next(machine, new Message(term, machine));
    return answer != null && machine.unify(reply, answer);
  }

  /** Inside an engine, gives `Term` as an answer, and goes on when the next is asked for. */
  @Control("engine_yield(+Term)")
  public static int pause(Machine machine, Term term, int depth) {
    PrologThread self = PrologThread.of(machine);
    if (self.engine == null) {
      throw Errors.permission("execute", "vmi", Atom.of("I_YIELD")).because("not in an engine");
    }
    return self.engine.pause(machine, term);
  }

  /** Inside an engine, takes the `Term` that was posted. It is an existence error if none was. */
  @Deterministic("engine_fetch(-Term)")
  public static boolean fetch(Machine machine, Term term) {
    PrologThread self = PrologThread.of(machine);
    Term posted = self.engine == null ? null : self.engine.fetch();
    if (posted == null) {
      throw PrologError.of(
          Compound.of("existence_error", Atom.of("term"), Atom.of("delivery"), self.term()));
    }
    return machine.unify(term, posted);
  }

  /** `Engine` is the one that is running. It fails outside an engine. */
  @Deterministic("engine_self(-Engine)")
  public static boolean self(Machine machine, Term engine) {
    PrologThread self = PrologThread.of(machine);
    return self.engine != null && machine.unify(engine, self.term());
  }

  /** Frees `Engine`, and runs the cleanup handlers of its goal. */
  @Deterministic("engine_destroy(+Engine)")
  public static boolean destroy(Machine machine, Term engine) {
    require(machine, engine).destroy(machine);
    return true;
  }

  /** `Term` names an engine that has not been destroyed. */
  @Deterministic("is_engine(@Term)")
  public static boolean isEngine(Machine machine, Term term) {
    PrologThread thread = Threads.of(machine).find(term);
    return thread != null && thread.engine != null;
  }

  /** `Engine` has not been destroyed. */
  @Backtracking("current_engine(?Engine)")
  public static Solutions current(Machine machine, Term engine) {
    if (!(engine instanceof Var)) {
      return Solutions.of(isEngine(machine, engine));
    }
    List<PrologThread> all = Threads.of(machine).threads.all();
    return Solutions.unifying(
        engine, all.stream().filter(each -> each.engine != null).map(Named::term).toList());
  }

  private static boolean isThreadHandle(Term term) {
    return term instanceof Name name && name.kind().equals("thread");
  }

  private static Engine require(Machine machine, Term term) {
    Threads threads = Threads.of(machine);
    PrologThread thread = threads.find(term);
    if (thread == null && threads.threads.isName(term) && !isThreadHandle(term)) {
      throw Errors.existence("engine", term);
    } else if (thread == null || thread.engine == null) {
      throw Errors.expected("engine", term);
    }
    return thread.engine;
  }
}
