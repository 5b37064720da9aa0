package dev.hornbeam.bridge;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Java exceptions as Prolog errors: {@code error(java_exception(Class, Message, Handle), _)}. */
public final class JavaErrors {
  private static final Functor FORMAL = Functor.of("java_exception", 3);

  private JavaErrors() {}

  /**
   * What to throw for something that Java code threw. An interrupt and a full heap keep their
   * meaning.
   */
  public static RuntimeException of(Throwable thrown, Machine machine) {
    if (thrown instanceof VirtualMachineError exhausted) {
      throw exhausted;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    machine.poll();
    if (thrown instanceof Mismatch mismatch) {
      return mismatch.toError();
    }
    if (thrown instanceof PrologError || thrown instanceof Abort) {
      return (RuntimeException) thrown;
    }
    Term message = Atom.of(Objects.requireNonNullElse(thrown.getMessage(), ""));
    return PrologError.of(
        Compound.of(FORMAL, Atom.of(thrown.getClass().getName()), message, new JavaObject(thrown)));
  }

  /** The exception that a ball stands for, or null. */
  public static @Nullable Throwable causeOf(Term ball) {
    return ball instanceof Compound error
            && error.is(Functor.ERROR)
            && error.arg(0) instanceof Compound formal
            && formal.is(FORMAL)
            && formal.arg(2) instanceof JavaObject handle
            && handle.object() instanceof Throwable cause
        ? cause
        : null;
  }
}
