package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.Transparent;
import dev.hornbeam.engine.control.DeclaredProcedures;
import dev.hornbeam.engine.control.KeptArguments;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.machine.Tracer;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A session's table from links to procedures. It is filled as calls are made, so a call across
 * modules costs the same as any other. It is emptied whenever a link might refer to another
 * predicate.
 *
 * <p>Each thread has its own. The thread that changes a predicate empties them all, under the
 * session's lock, so that calls need no check.
 */
final class Linker {
  private static final int RECENT = 256;

  /**
   * The cache for meta-calls is allocated only after this many, so that a short session does not
   * pay for it.
   */
  private static final int UNCACHED = 16;

  /**
   * The table is emptied once it has this many links, since most of so many names were made up at
   * run time.
   */
  private static final int MAX_RESOLVED = 1 << 17;

  private static final Atom WARNING = Atom.of("warning");

  private final Session session;
  private int uncached;
  private @Nullable Procedure[] table = {};

  /** The links that the table has a procedure for. Holding one keeps its slot from being reused. */
  private final List<Link> resolved = new ArrayList<>();

  /** The names of those links, and of the predicates that their code calls directly. */
  private Set<Functor> names = new HashSet<>();

  /** A cache, indexed by hash, of the links that meta-calls have used lately. */
  private @Nullable Link @Nullable [] recent;

  Linker(Session session) {
    this.session = session;
  }

  @Nullable Procedure[] table() {
    return table;
  }

  void relink() {
    session.lock();
    try {
      for (int i = 0; i < resolved.size(); i++) {
        table[resolved.get(i).slot] = null;
      }
      if (!names.isEmpty()) {
        resolved.clear();
        names = new HashSet<>();
      }
    } finally {
      session.unlock();
    }
  }

  /** Whether the table has a procedure for this name, in any module. */
  boolean hasLinked(Functor name) {
    return names.contains(name);
  }

  /** Counts the memory of the names that have been called, which the links keep alive. */
  void addTo(Footprint footprint) {
    session.lock();
    try {
      for (Link link : resolved) {
        footprint.addName(link.module);
        footprint.addName(link.functor.name);
      }
    } finally {
      session.unlock();
    }
  }

  /** The link for a goal that is made at run time. */
  Link link(Atom module, Atom name, int arity) {
    @Nullable Link[] cache = recent;
    if (cache == null) {
      if (++uncached < UNCACHED) {
        return session.jit().links().get(module, name.functor(arity));
      }
      cache = new Link[RECENT];
      recent = cache;
    }
    int place = (name.hashCode() * 31 + arity * 7 + module.hashCode()) & (RECENT - 1);
    Link link = cache[place];
    if (link == null
        || link.functor.name != name
        || link.functor.arity != arity
        || link.module != module) {
      link = session.jit().links().get(module, name.functor(arity));
      cache[place] = link;
    }
    return link;
  }

  Procedure resolve(Link link) {
    session.lock();
    try {
      Procedure procedure = bind(link);
      Tracer tracer = session.tracer();
      if (tracer != null && !(procedure instanceof MetaCall)) {
        procedure = tracer.wrap(link, procedure);
      }
      if (link.slot >= table.length) {
        table = Arrays.copyOf(table, link.slot + link.slot / 2 + 16);
        session.scheduler().refreshMachine();
      }
      if (resolved.size() == MAX_RESOLVED) {
        relink();
      }
      table[link.slot] = procedure;
      resolved.add(link);
      names.add(link.functor);
      return procedure;
    } finally {
      session.unlock();
    }
  }

  /** The predicate that a link means, for code that calls it without the table. */
  @Nullable Predicate predicate(Link link) {
    session.lock();
    try {
      names.add(link.functor);
      Predicate found = session.database().resolve(link.module, link.functor, true);
      return found != null && StrictCalls.searchesList(session, link, found) ? null : found;
    } finally {
      session.unlock();
    }
  }

  private Procedure bind(Link link) {
    Database database = session.database();
    Predicate predicate = database.resolve(link.module, link.functor, true);
    if (link.functor.name == Functor.CALL.name
        && link.functor.arity > 0
        && (predicate == null || predicate.isBuiltin())) {
      return new MetaCall(link.context);
    }
    boolean strict = StrictCalls.checks(session, link);
    if (predicate == null || (strict && StrictCalls.isEmptyStatic(session, predicate))) {
      return new Unknown(link, strict);
    }
    Procedure procedure =
        predicate.isTransparent() && link.context != predicate.module()
            ? new Transparent(predicate, link.context)
            : predicate.link(session, session.checksBindings(), session.flags().compileMode());
    if (predicate.has(Predicate.Property.KEEPS_ARGUMENTS)) {
      procedure = KeptArguments.around(predicate, procedure);
    }
    if (predicate.has(Predicate.Property.INCREMENTAL) || predicate.has(Predicate.Property.TABLED)) {
      procedure = session.tables().around(predicate, procedure);
    }
    if (predicate.has(Predicate.Property.DET) || predicate.has(Predicate.Property.WRAPPED)) {
      procedure = DeclaredProcedures.around(predicate, procedure);
    }
    if (predicate.isBuiltin()
        && session.dialect() == Dialect.ISO
        && database.isBundled(link.module)) {
      procedure = new Lenient(procedure);
    }
    if (strict) {
      procedure = StrictCalls.around(session, link, predicate, procedure);
    }
    boolean[] qualified = predicate.qualifiedArguments();
    return qualified == null ? procedure : new Qualifier(link.context, qualified, procedure);
  }

  /** Passes the goal arguments of a meta-predicate with the module of its caller. */
  private static final class Qualifier extends Procedure {
    private final Atom module;
    private final boolean[] qualified;
    private final Procedure target;

    Qualifier(Atom module, boolean[] qualified, Procedure target) {
      this.module = module;
      this.qualified = qualified;
      this.target = target;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      for (int i = 0; i < qualified.length; i++) {
        if (qualified[i]) {
          Term argument = arguments[i].deref();
          arguments[i] = qualify(argument);
        }
      }
      return target.call(machine, arguments, depth);
    }

    @Override
    public int call1(Machine machine, Term a, int depth) {
      return target.call1(machine, pass(0, a), depth);
    }

    @Override
    public int call2(Machine machine, Term a, Term b, int depth) {
      return target.call2(machine, pass(0, a), pass(1, b), depth);
    }

    @Override
    public int call3(Machine machine, Term a, Term b, Term c, int depth) {
      return target.call3(machine, pass(0, a), pass(1, b), pass(2, c), depth);
    }

    @Override
    public int call4(Machine machine, Term a, Term b, Term c, Term d, int depth) {
      return target.call4(machine, pass(0, a), pass(1, b), pass(2, c), pass(3, d), depth);
    }

    private Term pass(int position, Term argument) {
      return qualified[position] ? qualify(argument.deref()) : argument;
    }

    /** The argument with exactly one module, which is its innermost. */
    private Term qualify(Term argument) {
      if (!(argument instanceof Struct2 colon
          && colon.functor == Functor.COLON
          && colon.arg0.deref() instanceof Atom)) {
        return Qualified.term(module, argument);
      }
      if (!colon.arg1.deref().is(Functor.COLON)) {
        return argument;
      }
      Qualified innermost = Qualified.of(argument);
      return Qualified.term(innermost.module(), innermost.term());
    }
  }

  /** Runs a builtin in the default dialect, for a library in an ISO session. */
  private static final class Lenient extends Procedure {
    private final Procedure target;

    Lenient(Procedure target) {
      this.target = target;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      machine.lenient = true;
      try {
        return target.call(machine, arguments, depth);
      } finally {
        machine.lenient = false;
      }
    }
  }

  /** Does what the flag {@code unknown} says, which a strict program cannot change. */
  private static final class Unknown extends Procedure {
    private final Link link;
    private final boolean strict;

    Unknown(Link link, boolean strict) {
      this.link = link;
      this.strict = strict;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      Atom action =
          Session.of(machine).moduleSettings().moduleFlag(link.module, ModuleSettings.UNKNOWN);
      if (action == Atom.FAIL && !strict) {
        return Status.FAILED;
      }
      Term indicator = link.functor.indicator();
      Term name = link.module == Atom.USER ? indicator : Qualified.term(link.module, indicator);
      ExceptionHook.Action wanted =
          strict
              ? ExceptionHook.Action.ERROR
              : ExceptionHook.ask(Session.of(machine), "undefined_predicate", name);
      if (wanted == ExceptionHook.Action.FAIL) {
        return Status.FAILED;
      } else if (wanted == ExceptionHook.Action.RETRY
          && Session.of(machine).database().resolve(link.module, link.functor, true) != null) {
        Term goal =
            link.functor.arity == 0
                ? link.functor.name
                : Compound.of(link.functor, Arrays.copyOf(arguments, link.functor.arity));
        return machine.call(Qualified.term(link.module, goal), depth - 1);
      }
      Term formal = Compound.of("existence_error", Atom.of("procedure"), name);
      Term ball = Compound.of(Functor.ERROR, formal, name);
      if (action != WARNING || strict) {
        throw PrologError.ofBall(ball);
      }
      Term warn = Qualified.term(Atom.SYSTEM, Compound.of("print_message", WARNING, ball));
      return machine.call(Compound.of(Functor.COMMA, warn, Atom.FAIL), depth - 1);
    }
  }
}
