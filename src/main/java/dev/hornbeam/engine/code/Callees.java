package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the compiler of {@linkplain Function functions} may ask of the session that is running. */
public final class Callees {
  private final Machine machine;
  private final Jit.Provider session;
  private final Term[] sample;

  Callees(Machine machine, Term[] sample) {
    this.machine = machine;
    this.session = (Jit.Provider) machine.host();
    this.sample = sample;
  }

  /** The predicate that a link means, or null if there is none. */
  public @Nullable Predicate predicate(Link link) {
    return session.predicate(link);
  }

  /**
   * Whether a predicate may run as a function that another calls. Code that sessions share must not
   * keep one session's own predicate alive.
   */
  public boolean mayCall(Predicate caller, Predicate callee) {
    return callee.code().mayBeFunction() && (callee.isShared() || !caller.isShared());
  }

  /** Whether the function in this mode has been tried, and gave up too often. */
  public boolean isRetired(Predicate predicate, Mode mode) {
    Function function = predicate.code().functions().find(mode);
    return function != null && function.isRetired();
  }

  /** The function in this mode, if it is compiled and holds in the session. */
  public @Nullable Function compiled(Predicate predicate, Mode mode) {
    Function function = predicate.code().functions().find(mode);
    return function != null && function.holdsIn(session) ? function : null;
  }

  /** Offers a new function to later callers. All that it calls must be compiled. */
  public void publish(Function function) {
    function.predicate.code().functions().add(function);
  }

  /** The bodies of the clauses that a call tries. */
  public List<Body> bodies(Predicate predicate) {
    return predicate.code().bodies(machine);
  }

  /** Whether a clause is likely to run. The mode {@code always} compiles before any has. */
  public boolean isLikely(Body clause) {
    return machine.compileMode == CompileMode.ALWAYS || clause.hasRun();
  }

  /** Whether a predicate is likely to be called. One that reports an error mostly is not. */
  public boolean isLikely(Predicate predicate) {
    return predicate.isBuiltin() || predicate.code().wasCalled();
  }

  /**
   * Whether the inputs of the call that made the predicate hot are ground. A predicate that is
   * given partial terms usually fills them in, which a function cannot do.
   */
  public boolean inputsAreGround() {
    for (Term argument : sample) {
      if (!(argument.deref() instanceof Var) && !Traversal.isGround(argument)) {
        return false;
      }
    }
    return true;
  }
}
