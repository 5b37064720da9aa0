package dev.hornbeam.api;

import dev.hornbeam.bridge.JavaErrors;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.load.ErrorText;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what the engine throws into the API's exceptions, and back. */
final class Failures {
  private static final Term OUT_OF_MEMORY = Compound.of("resource_error", Atom.of("memory"));

  private Failures() {}

  /** The exception for a {@link PrologError}, an {@link Abort} or a {@link Halt}. */
  static HornbeamException of(RuntimeException thrown, Session session) {
    if (thrown instanceof Halt halt) {
      return new HaltException(halt.status());
    }
    if (thrown instanceof Abort abort) {
      return new LimitExceededException(
          String.valueOf(abort.getMessage()),
          LimitExceededException.Limit.valueOf(abort.reason().name()),
          nameOf(abort.running()),
          calls(abort.backtrace()));
    }
    PrologError error = (PrologError) thrown;
    Term ball = Values.detach(error.ball(session.engine), session.engine);
    List<Call> calls = calls(error.backtrace());
    Term message = ball.is(Functor.ERROR) ? ball : Compound.of("unhandled_exception", ball);
    Throwable cause = JavaErrors.causeOf(ball);
    String text = new ErrorText(session.engine).of(message);
    if (ball instanceof Compound both
        && both.is(Functor.ERROR)
        && StandardOrder.identical(both.arg(0), OUT_OF_MEMORY)) {
      String predicate = calls.isEmpty() ? nameOf(null) : calls.get(0).predicate();
      return new LimitExceededException(
          "memory limit exceeded in " + predicate + ": " + text,
          LimitExceededException.Limit.MEMORY,
          predicate,
          calls);
    }
    return new PrologException(text, Values.view(ball, session.syntax()), calls, cause);
  }

  /** What to throw into the engine for something that an embedder's builtin threw. */
  static RuntimeException toEngine(Throwable thrown, Machine machine) {
    if (thrown instanceof HaltException halt) {
      return new Halt(halt.status());
    }
    if (thrown instanceof LimitExceededException exceeded) {
      return machine.meter().abort(Abort.Reason.valueOf(exceeded.limit().name()));
    }
    if (thrown instanceof PrologException error) {
      return PrologError.ofBall(machine.copy(Values.termOf(error.term())));
    }
    return JavaErrors.of(thrown, machine);
  }

  private static String nameOf(@Nullable Functor predicate) {
    return String.valueOf(predicate == null ? Functor.CALL : predicate);
  }

  private static List<Call> calls(List<PrologError.Caller> callers) {
    List<Call> calls = new ArrayList<>();
    for (PrologError.Caller caller : callers) {
      Atom file = caller.file();
      String module = caller.module() == Atom.USER ? "" : caller.module().text() + ":";
      calls.add(
          new Call(module + caller.predicate(), file == null ? null : file.text(), caller.line()));
    }
    return calls;
  }
}
