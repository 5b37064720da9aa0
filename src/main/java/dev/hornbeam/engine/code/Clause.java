package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.PrologError.Goals;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import org.jspecify.annotations.Nullable;

/** A clause of a predicate, with its source and its goals. As a term, it is a reference. */
public sealed class Clause extends StoredClause permits SingleSidedRule {

  private final Predicate owner;

  /**
   * Null, the name of a file, {@link GoalSpans}, which have that, or {@link ClauseCounters}, which
   * have both. One field keeps facts small.
   */
  private @Nullable Object source;

  private final int line;

  /** Made on the first call. Threads may race to make it, which only wastes the work. */
  private @Nullable Body goals;

  /** The clause {@code head :- body}, converted by a new builder. */
  public Clause(
      Predicate owner,
      SkeletonBuilder builder,
      Term head,
      Term body,
      @Nullable Atom file,
      int line) {
    super(builder, head, body);
    this.owner = owner;
    this.source = file;
    this.line = line;
  }

  /** The same clause, for a session's own version of a shared predicate. */
  Clause(Predicate owner, Clause original) {
    super(original);
    this.owner = owner;
    this.source = original.source;
    this.line = original.line;
    this.goals = owner.context() == original.owner.context() ? original.goals : null;
  }

  /** The same clause, for another version of its predicate. */
  public Clause copyFor(Predicate version) {
    return new Clause(version, this);
  }

  /** The predicate that this is a clause of. */
  public Predicate owner() {
    return owner;
  }

  /** The source that the clause was loaded from, or null if it was asserted. */
  public @Nullable Atom file() {
    if (source instanceof ClauseCounters counters) {
      return counters.file;
    }
    return source instanceof GoalSpans spans ? spans.file() : (Atom) source;
  }

  /** Where its goals stand, if it is a rule that was read from a source. */
  public @Nullable GoalSpans spans() {
    if (source instanceof ClauseCounters counters) {
      return counters.spans;
    }
    return source instanceof GoalSpans spans ? spans : null;
  }

  @Nullable ClauseCounters counters() {
    return source instanceof ClauseCounters counters ? counters : null;
  }

  void setCounters(ClauseCounters counters) {
    source = counters;
  }

  /** Whether matching the head is all there is to do. A fact under {@link Coverage} has more. */
  public boolean hasEmptyBody() {
    return isFact() && !(source instanceof ClauseCounters);
  }

  /** Tells a rule that has just been stored where its goals stand. */
  public void setSpans(GoalSpans spans) {
    source = spans;
  }

  @Override
  public void addTo(Footprint footprint) {
    super.addTo(footprint);
    GoalSpans spans = spans();
    if (spans != null) {
      footprint.add(spans.bytes());
    }
  }

  /** The line on which the clause starts in its source. */
  public int line() {
    return line;
  }

  /** This clause as a line of a backtrace, or null if its predicate has no name. */
  @Nullable Caller location() {
    return location(null);
  }

  /** The same, while one of its goals runs. */
  @Nullable Caller location(Goal.@Nullable Call call) {
    GoalSpans spans = spans();
    Goals running = spans == null ? null : spans.during(call);
    return owner.isAnonymous()
        ? null
        : new Caller(owner.module(), owner.functor(), file(), line, running);
  }

  /** Whether this is a rule of the form {@code Head => Body}. */
  public boolean isSingleSided() {
    return false;
  }

  /** A new instance of the clause as it was written: a fact, or a rule of either form. */
  public Term instantiate(Machine machine) {
    @Nullable Term[] environment = new Term[variableCount()];
    Term[] arguments = storedHead();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Skeleton.build(arguments[i], environment, machine);
    }
    Term liveHead = owner.functor().apply(arguments);
    return isFact()
        ? liveHead
        : Compound.of(Functor.RULE, liveHead, Skeleton.build(storedBody(), environment, machine));
  }

  @Override
  public String kind() {
    return "clause";
  }

  /** The body as goals. */
  Body body(Machine machine) {
    Body known = goals;
    if (known == null) {
      known = new BodyBuilder(this, machine).build();
      goals = known;
    }
    return known;
  }
}
