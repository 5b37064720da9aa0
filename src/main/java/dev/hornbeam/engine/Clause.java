package dev.hornbeam.engine;

import dev.hornbeam.engine.Skeleton.Bulk;
import dev.hornbeam.engine.Skeleton.Slot;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Footprint;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import org.jspecify.annotations.Nullable;

/** A stored clause: immutable skeletons with numbered variables. As a term, it is a reference. */
public sealed class Clause extends Handle permits SingleSidedRule {
  /** Arguments after this many, which is a power of two, are not indexed. */
  public static final int INDEXED_ARGUMENTS = 16;

  private static final int OVERHEAD_BYTES = 128;
  private static final long LIVE = Long.MAX_VALUE;

  private final Predicate owner;
  private final Term[] head;
  private final Term body;
  private final int variableCount;
  private final @Nullable Atom file;
  private final int line;

  /** The generation of its predicate in which the clause was erased. */
  long erasedAt = LIVE;

  /** Orders the clauses of one store, also when they come from different lists. */
  long position;

  /** Made on the first call. Threads may race to make it, which only wastes the work. */
  private @Nullable Body goals;

  /** The clause {@code head :- body}, converted by a new builder. */
  Clause(
      Predicate owner,
      SkeletonBuilder builder,
      Term head,
      Term body,
      @Nullable Atom file,
      int line) {
    this.owner = owner;
    this.head = builder.arguments(head);
    this.body = builder.body(body);
    this.variableCount = builder.variableCount();
    this.file = file;
    this.line = line;
  }

  /** The same clause, for a session's own version of a shared predicate. */
  Clause(Predicate owner, Clause original) {
    this.owner = owner;
    this.head = original.head;
    this.body = original.body;
    this.variableCount = original.variableCount;
    this.file = original.file;
    this.line = original.line;
    this.goals = original.goals;
  }

  /** The same clause, for another version of its predicate. */
  Clause copyFor(Predicate version) {
    return new Clause(version, this);
  }

  /**
   * What tells a stored or live argument from those that it cannot unify with: the functor of a
   * compound, or an atomic term itself. A variable has no key.
   */
  public static @Nullable Object keyOf(Term argument) {
    if (argument instanceof Var || argument instanceof Slot) {
      return null;
    }
    Functor functor = argument instanceof Bulk bulk ? bulk.functor() : Skeleton.functorOf(argument);
    return functor != null ? functor : argument;
  }

  /** The predicate that this is a clause of. */
  public Predicate owner() {
    return owner;
  }

  /** The source that the clause was loaded from, or null if it was asserted. */
  public @Nullable Atom file() {
    return file;
  }

  /** The line on which the clause starts in its source. */
  public int line() {
    return line;
  }

  /** Whether its owner has removed the clause. A session asks {@link Database#isErased}. */
  boolean isErased() {
    return erasedAt != LIVE;
  }

  /** Whether the body is {@code true}. */
  public boolean isFact() {
    return body == Atom.TRUE;
  }

  /** The skeleton of an argument of the head. */
  public Term headArgument(int index) {
    return head[index];
  }

  /** Unifies a new instance of the clause with the arguments of a head, and with a body. */
  public boolean unify(Machine machine, Term[] arguments, Term liveBody) {
    @Nullable Term[] environment = new Term[variableCount];
    return matchHead(machine, arguments, environment)
        && Skeleton.match(body, liveBody, environment, machine);
  }

  /** Unifies a new instance of the head with the arguments of a goal. */
  public boolean unifyHead(Machine machine, Term[] arguments) {
    return matchHead(machine, arguments, new Term[variableCount]);
  }

  /** Whether this is a rule of the form {@code Head => Body}. */
  public boolean isSingleSided() {
    return false;
  }

  /** A new instance of the clause as it was written: a fact, or a rule of either form. */
  public Term instantiate(Machine machine) {
    @Nullable Term[] environment = new Term[variableCount];
    Term[] arguments = new Term[head.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Skeleton.build(head[i], environment, machine);
    }
    Term liveHead = owner.functor().apply(arguments);
    return isFact()
        ? liveHead
        : Compound.of(Functor.RULE, liveHead, Skeleton.build(body, environment, machine));
  }

  @Override
  public String kind() {
    return "clause";
  }

  int variableCount() {
    return variableCount;
  }

  Term storedBody() {
    return body;
  }

  Term[] storedHead() {
    return head.clone();
  }

  /** The versions of a clause in a program and in its sessions are one reference. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clause clause && clause.head == head;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(head);
  }

  @Override
  public long serial() {
    return hashCode();
  }

  /** Counts the memory of this clause, with its share of its predicate's lists and indexes. */
  void addTo(Footprint footprint) {
    footprint.add(OVERHEAD_BYTES);
    for (Term argument : head) {
      Skeleton.addTo(footprint, argument);
    }
    Skeleton.addTo(footprint, body);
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

  boolean matchHead(Machine machine, Term[] arguments, @Nullable Term[] environment) {
    for (int i = 0; i < head.length; i++) {
      if (!Skeleton.match(head[i], arguments[i], environment, machine)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the keys of the head agree with those of a call's dereferenced arguments. */
  boolean mayMatch(Term[] arguments) {
    int count = Math.min(head.length, INDEXED_ARGUMENTS);
    for (int i = 0; i < count; i++) {
      Term stored = head[i];
      Term argument = arguments[i];
      if (stored == argument || stored instanceof Slot || argument instanceof Var) {
        continue;
      }
      if (stored instanceof Atom) {
        return false;
      }
      if (stored instanceof Int integer) {
        if (!integer.equals(argument)) {
          return false;
        }
        continue;
      }
      Object mine = keyOf(stored);
      Object theirs = keyOf(argument);
      if (mine != theirs && (mine instanceof Functor || !stored.equals(argument))) {
        return false;
      }
    }
    return true;
  }
}
