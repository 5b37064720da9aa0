package dev.hornbeam.api;

import dev.hornbeam.api.Values.Conversions;
import dev.hornbeam.bridge.JavaSolutions;
import dev.hornbeam.bridge.ToJava;
import dev.hornbeam.embedding.CallHistory;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.machine.BuiltinProcedure;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * A predicate that an embedder has written in Java. Each of its answers is one Java value, whose
 * term is unified with the {@linkplain #output output} of the call.
 */
abstract class JavaPredicate extends BuiltinProcedure {
  /** The one answer of a test that succeeds. */
  static final Value PASSED = new Value.Atom("true");

  final Conversions conversions;

  JavaPredicate(Functor functor, Conversions conversions) {
    super(functor);
    this.conversions = conversions;
  }

  /** Adds the predicates of a program's objects and lambdas to a session. */
  static void defineAll(Options options, dev.hornbeam.engine.session.Session session) {
    Map<Functor, JavaPredicate> defined = new HashMap<>();
    for (Object source : options.builtins) {
      List<? extends JavaPredicate> predicates =
          source instanceof LambdaCall.Definition lambda
              ? List.of(new LambdaCall(lambda, options.conversions))
              : MethodCall.allOf(source, options.conversions);
      for (JavaPredicate predicate : predicates) {
        JavaPredicate earlier = defined.put(predicate.functor, predicate);
        if (earlier != null || Definitions.isProtected(predicate.functor)) {
          throw new IllegalArgumentException(
              predicate.origin()
                  + " cannot define "
                  + predicate.functor
                  + ", which "
                  + (earlier != null ? earlier.origin() : "Prolog")
                  + " defines");
        }
        session.database().define(Atom.USER, predicate);
      }
    }
  }

  /** What defines this predicate, for a message. */
  abstract String origin();

  /** How many of the leading arguments the embedder's code can see. */
  abstract int inputs();

  /** The term that each answer is unified with. For a test it is {@code true}. */
  abstract Term output(Term[] arguments);

  /** Runs the embedder's code, and returns a stream of answers, one answer, or null for none. */
  abstract @Nullable Object invoke(Session session, Machine machine, Term[] arguments)
      throws Exception;

  /** The term for an answer. */
  Term termOf(@Nullable Object answer) {
    try {
      return Values.toTerm(answer, conversions);
    } catch (ConversionException unfit) {
      throw new ConversionException("an answer of " + functor + ": " + unfit.getMessage());
    }
  }

  /** What converts the arguments of one call. */
  final ToJava inbound(Session session, Machine machine) {
    return new Values.Inbound(session.syntax(), conversions) {
      @Override
      protected void progress() {
        machine.poll();
      }
    };
  }

  @Override
  public final int call(Machine machine, Term[] arguments, int depth) {
    return machine.afterBuiltin(solve(machine, arguments, depth));
  }

  private int solve(Machine machine, Term[] arguments, int depth) {
    Session session = Session.of(dev.hornbeam.engine.session.Session.of(machine));
    Term output = output(arguments);
    boolean explaining = session.task != null && session.task.isExplaining();
    BaseStream<?, ?> replayed = explaining ? session.calls.replay(functor, arguments) : null;
    if (replayed != null) {
      return new Elements(replayed, output, session.task, null, true).enumerate(machine, depth);
    }
    CallHistory.Answers history = null;
    if (explaining) {
      history = session.calls.begin(functor, arguments, inputs());
    } else {
      session.calls.noteGap();
    }
    Object result = guarded(machine, () -> invoke(session, machine, arguments));
    if (result instanceof BaseStream<?, ?> stream) {
      return new Elements(stream, output, session.task, history, false).enumerate(machine, depth);
    }
    poll(machine);
    Term answer = result == null ? null : guarded(machine, () -> termOf(result));
    if (history != null) {
      history.add(answer);
      history.add(null);
    }
    return Status.of(answer != null && machine.unify(output, machine.copy(answer)));
  }

  private void poll(Machine machine) {
    try {
      machine.poll();
    } catch (Abort abort) {
      throw abort.in(functor);
    }
  }

  /** Runs the embedder's code, which may throw anything and take any time. */
  private <T> @Nullable T guarded(Machine machine, Callable<@Nullable T> code) {
    try {
      try {
        return code.call();
      } catch (InvocationTargetException wrapper) {
        throw Failures.toEngine(Objects.requireNonNull(wrapper.getCause()), machine);
      } catch (Exception | AssertionError | LinkageError thrown) {
        throw Failures.toEngine(thrown, machine);
      }
    } catch (PrologError error) {
      throw error.in(functor);
    } catch (Abort abort) {
      throw abort.in(functor);
    }
  }

  /** The answers in a stream. */
  private final class Elements extends JavaSolutions {
    private final BaseStream<?, ?> stream;
    private final Term output;
    private final @Nullable Task task;
    private final CallHistory.@Nullable Answers history;
    private final boolean holdsTerms;
    private @Nullable Iterator<?> rest;

    Elements(
        BaseStream<?, ?> stream,
        Term output,
        @Nullable Task task,
        CallHistory.@Nullable Answers history,
        boolean holdsTerms) {
      this.stream = stream;
      this.output = output;
      this.task = task;
      this.history = history;
      this.holdsTerms = holdsTerms;
      if (task != null) {
        task.openStreams().add(stream);
      }
    }

    @Override
    public boolean tryNext(Machine machine) {
      Term element = guarded(machine, this::draw);
      if (history != null) {
        history.add(element);
      }
      if (element == null) {
        close(machine);
        return false;
      }
      poll(machine);
      return machine.unify(output, machine.copy(element));
    }

    private @Nullable Term draw() {
      rest = rest != null ? rest : stream.iterator();
      if (!rest.hasNext()) {
        return null;
      }
      return holdsTerms ? (Term) rest.next() : termOf(rest.next());
    }

    @Override
    protected void release(Machine machine) {
      if (task == null || task.openStreams().remove(stream)) {
        guarded(
            machine,
            () -> {
              stream.close();
              return null;
            });
      }
    }
  }
}
