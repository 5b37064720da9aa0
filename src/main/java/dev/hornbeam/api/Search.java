package dev.hornbeam.api;

import dev.hornbeam.embedding.Settings;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.tabling.Delays;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a query. The engine's own query begins when the first answer is asked for. */
final class Search implements Spliterator<Answer> {
  private static final Term[] NO_TERMS = {};

  private final Session session;
  private final Query query;
  private final Settings settings;
  private final Task task;
  private dev.hornbeam.engine.session.@Nullable Query solver;
  private Term[] instance = NO_TERMS;
  private boolean ended;
  private boolean abandoned;
  private long answerCount;
  private long nanos;
  private long inferences;

  Search(Session session, Query query, Settings settings) {
    session.requireOpen();
    this.session = session;
    this.query = query;
    this.settings = settings;
    task = new Task(session, settings);
  }

  /** What a reader makes of the first answer. */
  <T> Optional<T> once(Function<Search, T> reader) {
    return run(true, () -> advance() ? Optional.of(reader.apply(this)) : Optional.empty());
  }

  boolean holds() {
    return run(true, this::advance);
  }

  List<Answer> all() {
    return run(
        true,
        () -> {
          List<Answer> answers = new ArrayList<>();
          Footprint footprint = new Footprint(session.engine.nextFootprintMark());
          long room = settings.bytes != Limits.NONE ? settings.bytes : session.engine.memoryLimit();
          while (advance()) {
            Answer answer = answer();
            answer.addTo(footprint);
            if (footprint.bytes() > room) {
              throw task.limits.pass(Abort.Reason.MEMORY);
            }
            answers.add(answer);
            session.engine.meter().poll(0);
          }
          return Collections.unmodifiableList(answers);
        });
  }

  @Override
  public boolean tryAdvance(Consumer<? super Answer> action) {
    if (abandoned) {
      throw new IllegalStateException("the query is closed");
    }
    Optional<Answer> next =
        ended
            ? Optional.empty()
            : run(false, () -> advance() ? Optional.of(answer()) : Optional.empty());
    next.ifPresent(action);
    return next.isPresent();
  }

  /** Runs the pending cleanup handlers. */
  void close() {
    if (!ended && solver != null) {
      run(true, () -> true);
      abandoned = true;
    }
    ended = true;
  }

  /** Takes some steps, and tells the program's listener if the search has ended with them. */
  private <T> T run(boolean last, Supplier<T> steps) {
    Consumer<? super Query.Report> listener = session.options.listener;
    if (listener == null) {
      return step(last, steps);
    }
    nanos -= System.nanoTime();
    inferences -= session.engine.meter().inferences();
    RuntimeException failure = null;
    try {
      return step(last, steps);
    } catch (RuntimeException thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      nanos += System.nanoTime();
      inferences += session.engine.meter().inferences();
      if (ended) {
        listener.accept(report(failure));
      }
    }
  }

  private Query.Report report(@Nullable RuntimeException failure) {
    long found = settings.refusing && failure == null ? 1 - answerCount : answerCount;
    Query.Report.Outcome outcome =
        found > 0 ? Query.Report.Outcome.SUCCEEDED : Query.Report.Outcome.FAILED;
    if (failure != null) {
      outcome =
          failure instanceof LimitExceededException
              ? Query.Report.Outcome.LIMIT
              : Query.Report.Outcome.ERROR;
    }
    return new Query.Report(
        query.text(),
        outcome,
        found,
        Duration.ofNanos(nanos),
        inferences,
        Optional.ofNullable(failure),
        Optional.ofNullable(session.context));
  }

  /** Takes some steps. The search ends if they throw or find no answer, or if they are the last. */
  private <T> T step(boolean last, Supplier<T> steps) {
    return task.run(
        () -> {
          try {
            T result = steps.get();
            if (last || ended) {
              end();
            } else {
              session.open.add(this);
            }
            return result;
          } catch (RuntimeException failure) {
            if (failure instanceof Abort abort
                && instance.length > 0
                && instance[0].isCallable()
                && abort.running() == null) {
              abort.in(Functor.ofCallable(firstGoal()));
            }
            endAfterFailure();
            throw failure;
          }
        });
  }

  private Term firstGoal() {
    Term goal = instance[0];
    while (goal instanceof Compound both && both.is(Functor.COMMA) && both.rawArg(0).isCallable()) {
      goal = both.rawArg(0);
    }
    return goal;
  }

  private boolean advance() {
    if (solver == null) {
      instance = query.instantiate(session.engine);
      solver = new dev.hornbeam.engine.session.Query(session.engine, instance[0]);
    }
    ended = !solver.next();
    answerCount += ended ? 0 : 1;
    return !ended;
  }

  Refusal refusal() {
    Term failure = Values.detach(instance[instance.length - 1], session.engine);
    return new Refusal(failure, true, session.presentation());
  }

  Answer answer() {
    Term[] values = new Term[instance.length - 1];
    boolean allFlat = true;
    for (int i = 0; i < values.length; i++) {
      values[i] = instance[i + 1].deref();
      allFlat &= Values.isFlat(values[i]);
    }
    if (allFlat && Objects.requireNonNull(solver).delays() == Atom.NIL) {
      for (int i = 0; i < values.length; i++) {
        values[i] = Values.flatCopy(values[i]);
      }
      return new Answer(query.variables(), values, List.of(), List.of(), session.presentation());
    }
    Copier copier = new Copier(session.engine).droppingAttributes();
    for (int i = 0; i < values.length; i++) {
      values[i] = copier.copy(values[i]);
    }
    return copier.metAttributes()
        ? constrainedAnswer(delays(copier))
        : new Answer(query.variables(), values, List.of(), delays(copier), session.presentation());
  }

  private List<Term> delays(Copier copier) {
    Term delays = Objects.requireNonNull(solver).delays();
    return delays == Atom.NIL
        ? List.of()
        : Lists.items(copier.copy(Lists.of(Delays.goals(session.engine, delays, Atom.USER))));
  }

  private Answer constrainedAnswer(List<Term> delays) {
    Term values = Lists.of(Arrays.copyOfRange(instance, 1, instance.length));
    Term copy = session.engine.newVar();
    Term goals = session.engine.newVar();
    Term call = Qualified.term(Atom.SYSTEM, Compound.of("$answer_goals", values, copy, goals));
    List<Term> found =
        Lists.items(
            Objects.requireNonNull(
                dev.hornbeam.engine.session.Query.first(
                    session.engine, call, Lists.of(copy, goals))));
    return new Answer(
        query.variables(),
        Lists.items(found.get(0)).toArray(new Term[0]),
        Lists.items(found.get(1)),
        delays,
        session.presentation());
  }

  private void end() {
    ended = true;
    // The first hash of an object costs as much as a small query.
    if (!session.open.isEmpty()) {
      session.open.remove(this);
    }
    dev.hornbeam.engine.session.Query finished = solver;
    solver = null;
    instance = NO_TERMS;
    try {
      if (finished != null) {
        finished.close();
      }
    } finally {
      task.releaseSupplies();
    }
  }

  private void endAfterFailure() {
    try {
      end();
    } catch (PrologError | Abort | Halt later) {
      // The first failure is the one to report.
    }
  }

  @Override
  public @Nullable Spliterator<Answer> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
