package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Resumption;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.store.ClauseCursor;
import dev.hornbeam.engine.store.ClauseList;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The site of a compiled predicate's choice points. Such a frame holds the arguments. Its {@code
 * barrierOrData} has a bit for each clause still to try, or is 0 for a call that has not begun. If
 * the session has begun to check bindings since, the interpreter tries those clauses.
 */
public final class ClauseSite extends Site {
  private final List<Body> clauses;

  /** The link by which the code calls itself directly, if it does. */
  private @Nullable Link selfLink;

  /** The site for a predicate with these clauses. */
  public ClauseSite(List<Body> clauses) {
    this.clauses = clauses;
  }

  @Override
  protected @Nullable Functor callee() {
    Predicate owner = clauses.get(0).clause.owner();
    return owner.isAnonymous() ? null : owner.functor();
  }

  @Override
  protected @Nullable Caller location(Frame frame) {
    return clauses.get(0).clause.location();
  }

  @Override
  public boolean triesClauses() {
    return true;
  }

  /** Sets the code that retries, once it is generated. */
  public void resumeWith(Resumption code, boolean checksBindings) {
    if (checksBindings) {
      checking = code;
    } else {
      plain = code;
    }
  }

  /** Notes that the code calls itself without looking at what this link means by then. */
  public void assume(Link link) {
    selfLink = link;
  }

  @Override
  public int resume(Machine machine, Frame frame, int depth) {
    Term[] arguments = new Term[clauses.get(0).clause.owner().functor().arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = frame.value(i);
    }
    if (frame.barrierOrData == 0 && selfLink != null) {
      return machine.procedure(selfLink).call(machine, arguments, depth);
    }
    List<Clause> all = new ArrayList<>();
    for (Body body : clauses) {
      all.add(body.clause);
    }
    return retry(
        machine, all, frame.barrierOrData == 0 ? -1 : frame.barrierOrData, arguments, depth);
  }

  /** Interprets each clause whose bit is set in {@code candidates}. */
  static int retry(
      Machine machine, List<Clause> clauses, long candidates, Term[] arguments, int depth) {
    ClauseList remaining = new ClauseList();
    for (int i = 0; i < clauses.size(); i++) {
      if ((candidates >>> i & 1) != 0) {
        remaining.add(clauses.get(i).copyFor(clauses.get(i).owner()), false);
      }
    }
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i].deref();
    }
    return ClauseSearch.solve(machine, new ClauseCursor(arguments, remaining, 0), depth);
  }
}
