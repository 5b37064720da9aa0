package dev.hornbeam.tools;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Tracer;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts the calls of each predicate, and charges it the time for which it is the innermost one
 * that runs. It adds no frames, so a last call stays one, and a long loop can be profiled.
 */
public final class Profiler extends Tracer {
  private final Session session;
  private final @Nullable Tracer outer;
  private final Map<Predicate, Account> accounts = new LinkedHashMap<>();
  private Account current = new Account();
  private Account lastCalled = current;
  private long since = System.nanoTime();

  private Profiler(Session session) {
    this.session = session;
    outer = session.tracer();
  }

  /** Starts a profile. The debugger, or a profile around this one, waits until it ends. */
  public static void start(Session session) {
    session.setTracer(new Profiler(session));
  }

  /** Ends the profile, and gives a list of {@code row(Predicate, Calls, Nanoseconds)}. */
  public static Term stop(Session session) {
    if (!(session.tracer() instanceof Profiler profiler)) {
      return Atom.NIL;
    }
    session.setTracer(profiler.outer);
    List<Term> rows = new ArrayList<>();
    profiler.accounts.forEach(
        (predicate, account) -> {
          Atom module = predicate.module();
          boolean builtin = module == Atom.SYSTEM || BundledLibrary.isSystem(module);
          Term name = Definitions.indicator(builtin ? Atom.USER : module, predicate.functor());
          if (account.calls > 0) {
            rows.add(Compound.of("row", name, Int.of(account.calls), Int.of(account.nanos)));
          }
        });
    return Lists.of(rows);
  }

  @Override
  public Procedure wrap(Link link, Procedure target) {
    Predicate predicate = session.database().resolve(link.module, link.functor, true);
    if (predicate == null || link.functor.name.text().startsWith("$")) {
      return target;
    }
    Account account = accountOf(predicate);
    return new Procedure() {
      @Override
      public int call(Machine machine, Term[] arguments, int depth) {
        Account caller = current;
        account.calls++;
        lastCalled = account;
        turnTo(account);
        int status = target.call(machine, arguments, depth);
        turnTo(caller);
        return status;
      }
    };
  }

  @Override
  public int resume(Machine machine, Frame frame, int depth) {
    Caller location = locationOf(frame);
    Predicate owner =
        location == null ? null : session.database().local(location.module(), location.predicate());
    if (owner != null) {
      turnTo(accountOf(owner));
    } else if (isPostponedCall(frame)) {
      turnTo(lastCalled);
    }
    return super.resume(machine, frame, depth);
  }

  private Account accountOf(Predicate predicate) {
    return accounts.computeIfAbsent(predicate, unseen -> new Account());
  }

  private void turnTo(Account next) {
    if (next != current) {
      long now = System.nanoTime();
      current.nanos += now - since;
      since = now;
      current = next;
    }
  }

  private static final class Account {
    long calls;
    long nanos;
  }
}
