package dev.hornbeam.engine.store;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Footprint;
import org.jspecify.annotations.Nullable;

/** The head and body of a clause, as immutable skeletons with numbered variables. */
public abstract class StoredClause extends Handle {
  /** Arguments after this many, which is a power of two, are not indexed. */
  public static final int INDEXED_ARGUMENTS = 16;

  private static final int OVERHEAD_BYTES = 128;

  private static final Term[] NO_VARIABLES = {};

  private static final long LIVE = Long.MAX_VALUE;

  private final Term[] head;

  private final Term body;

  private final int variableCount;
  private final int singletonCount;

  /** The generation of its predicate in which the clause was erased. */
  long erasedAt = LIVE;

  /** The number of the thread that erased the clause, if its session has several. */
  public int erasedBy;

  /** Orders the clauses of one store, also when they come from different lists. */
  long position;

  /** The clause {@code head :- body}, converted by a new builder. */
  protected StoredClause(SkeletonBuilder builder, Term head, Term body) {
    this.head = builder.arguments(head);
    this.body = builder.body(body);
    this.variableCount = builder.variableCount();
    this.singletonCount = builder.singletonCount();
  }

  /** The same clause, for another store. */
  protected StoredClause(StoredClause original) {
    this.head = original.head;
    this.body = original.body;
    this.variableCount = original.variableCount;
    this.singletonCount = original.singletonCount;
  }

  /** The {@linkplain Term#key key} of a stored or live argument. */
  public static @Nullable Object keyOf(Term argument) {
    if (argument instanceof Skeleton.Bulk bulk) {
      return bulk.functor();
    }
    return argument instanceof Skeleton ? Skeleton.functorOf(argument) : argument.key();
  }

  /** Whether its owner has removed the clause. A session asks its database. */
  public boolean isErased() {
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

  /** What an argument is unified with: in the head, or else at the start of the body. */
  public Term pattern(int index) {
    Term stored = head[index];
    Term rest = body;
    for (int i = 0; i < INDEXED_ARGUMENTS && stored instanceof Skeleton.Slot; i++) {
      boolean more = Skeleton.functorOf(rest) == Functor.COMMA;
      Term goal = more ? Skeleton.argumentOf(rest, 0) : rest;
      if (Skeleton.functorOf(goal) != Functor.EQUALS) {
        break;
      }
      Term left = Skeleton.argumentOf(goal, 0);
      Term right = Skeleton.argumentOf(goal, 1);
      stored = left == stored ? right : right == stored ? left : stored;
      rest = more ? Skeleton.argumentOf(rest, 1) : Atom.TRUE;
    }
    return stored;
  }

  /**
   * The number of variables, constants and compounds in the clause. A ground part counts as one.
   */
  public long size() {
    long cells = Skeleton.size(body);
    for (Term argument : head) {
      cells += Skeleton.size(argument);
    }
    return cells;
  }

  /** Unifies a new instance of the clause with the arguments of a head, and with a body. */
  public boolean unify(Machine machine, Term[] arguments, Term liveBody) {
    @Nullable Term[] environment = new Term[variableCount];
    return matchHead(machine, arguments, environment)
        && Skeleton.match(body, liveBody, environment, machine);
  }

  /** Unifies a new instance of the head with the arguments of a goal. */
  public boolean unifyHead(Machine machine, Term[] arguments) {
    return matchHead(
        machine, arguments, variableCount == 0 ? NO_VARIABLES : new Term[variableCount]);
  }

  public int variableCount() {
    return variableCount;
  }

  /** The number of variables that occur more than once. */
  public int repeatedCount() {
    return variableCount - singletonCount;
  }

  public Term storedBody() {
    return body;
  }

  public Term[] storedHead() {
    return head.clone();
  }

  /** The versions of a clause in a program and in its sessions are one reference. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredClause clause && clause.head == head;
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
  public void addTo(Footprint footprint) {
    footprint.add(OVERHEAD_BYTES);
    for (Term argument : head) {
      Skeleton.addTo(footprint, argument);
    }
    Skeleton.addTo(footprint, body);
  }

  public boolean matchHead(Machine machine, Term[] arguments, @Nullable Term[] environment) {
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
      if (stored == argument || stored instanceof Skeleton.Slot || argument instanceof Var) {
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
