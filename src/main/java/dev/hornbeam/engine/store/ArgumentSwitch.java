package dev.hornbeam.engine.store;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells, for the term at one place of a call, which of a few clauses may match it. A set of clauses
 * is a {@code long}, with a bit for each.
 */
public final class ArgumentSwitch {
  /** The most clauses that a switch tells apart. */
  public static final int MAX_CLAUSES = Long.SIZE;

  private static final int MAX_DEPTH = 3;
  private static final ArgumentSwitch[] NONE = {};

  /** The argument that this looks at, from 0. */
  public final int argument;

  /** The clauses that may match whatever the term is. */
  public final long unkeyed;

  /** The keys, in the order of the clauses. */
  private final List<Object> order;

  /**
   * If there are at most two keys, which are atoms or functors and need no more switches: the
   * first.
   */
  private final @Nullable Object firstKey;

  private final Object secondKey;
  private final long firstClauses;
  private final long secondClauses;

  /** A hash table of the keys, at most half full. */
  private final @Nullable Object[] keys;

  /** The clauses for the key at each place of the table, or at an empty place for other keys. */
  private final long[] matching;

  /** For a functor that several clauses have, the switches on its arguments. */
  private final ArgumentSwitch[][] inner;

  private ArgumentSwitch(
      int argument, @Nullable Term[] patterns, Map<Object, Long> byKey, long unkeyed, int depth) {
    this.argument = argument;
    this.unkeyed = unkeyed;
    this.order = new ArrayList<>(byKey.keySet());
    int size = Integer.highestOneBit(byKey.size()) * 4;
    keys = new Object[size];
    matching = new long[size];
    inner = new ArgumentSwitch[size][];
    Arrays.fill(matching, unkeyed);
    Arrays.fill(inner, NONE);
    for (Map.Entry<Object, Long> entry : byKey.entrySet()) {
      int place = placeOf(entry.getKey());
      long clauses = entry.getValue();
      keys[place] = entry.getKey();
      matching[place] = clauses | unkeyed;
      if (entry.getKey() instanceof Functor functor
          && Long.bitCount(clauses) > 1
          && depth < MAX_DEPTH) {
        inner[place] = of(partsOf(patterns, clauses, functor), depth + 1);
      }
    }
    Object first = order.get(0);
    secondKey = order.get(order.size() - 1);
    firstKey =
        order.size() <= 2 && isUnique(first) && isUnique(secondKey) && !looksInside()
            ? first
            : null;
    firstClauses = clausesFor(first);
    secondClauses = clausesFor(secondKey);
  }

  private static boolean isUnique(Object key) {
    return key instanceof Atom || key instanceof Functor;
  }

  /**
   * The switches for the clauses of a predicate. They also look at the unifications with which a
   * body starts, unless matching a head may wake goals, which dropping the clause would skip.
   */
  public static ArgumentSwitch[] of(
      List<? extends StoredClause> clauses, int arity, boolean checksBindings) {
    Term[][] patterns =
        new Term[clauses.size() > 1 ? Math.min(arity, StoredClause.INDEXED_ARGUMENTS) : 0]
            [clauses.size()];
    for (int argument = 0; argument < patterns.length; argument++) {
      for (int i = 0; i < clauses.size(); i++) {
        StoredClause clause = clauses.get(i);
        patterns[argument][i] =
            checksBindings ? clause.headArgument(argument) : clause.pattern(argument);
      }
    }
    return of(patterns, 1);
  }

  /** The keys that some clause has here. */
  public List<Object> keys() {
    return order;
  }

  /** The clauses that may match a term with a key. */
  public long clausesFor(Object key) {
    return matching[placeOf(key)];
  }

  /** The switches on the arguments of a term with a key. */
  public ArgumentSwitch[] switchesInside(Object key) {
    return inner[placeOf(key)];
  }

  /** Whether a set has more than one clause. */
  public static boolean areSeveral(long candidates) {
    return (candidates & (candidates - 1)) != 0;
  }

  /**
   * Whether to look at a part of an argument. If that may be changed in place before a retry, it
   * decides only among many clauses, as in an index.
   */
  public static boolean looksFurther(long candidates, Machine machine) {
    return areSeveral(candidates)
        && (!machine.termsAreMutable || Long.bitCount(candidates) > IndexSearch.FEW);
  }

  /** The patterns are by argument and then by clause, with null for a clause that is ruled out. */
  private static ArgumentSwitch[] of(@Nullable Term[][] patterns, int depth) {
    List<ArgumentSwitch> switches = new ArrayList<>();
    for (int argument = 0; argument < patterns.length; argument++) {
      Map<Object, Long> byKey = new LinkedHashMap<>();
      long unkeyed = 0;
      long open = 0;
      for (int i = 0; i < patterns[argument].length; i++) {
        Term pattern = patterns[argument][i];
        Object key = pattern == null ? null : StoredClause.keyOf(pattern);
        if (key == null) {
          unkeyed |= 1L << i;
          open |= pattern == null ? 0 : 1L << i;
        } else {
          byKey.put(key, byKey.getOrDefault(key, 0L) | 1L << i);
        }
      }
      ArgumentSwitch made =
          byKey.isEmpty()
              ? null
              : new ArgumentSwitch(argument, patterns[argument], byKey, unkeyed, depth);
      if (made != null && (byKey.size() > 1 || open != 0 || made.looksInside())) {
        switches.add(made);
      }
    }
    return switches.toArray(NONE);
  }

  private boolean looksInside() {
    for (ArgumentSwitch[] switches : inner) {
      if (switches.length > 0) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Term[][] partsOf(
      @Nullable Term[] patterns, long clauses, Functor functor) {
    @Nullable Term[][] parts =
        new Term[Math.min(functor.arity, StoredClause.INDEXED_ARGUMENTS)][patterns.length];
    for (int i = 0; i < patterns.length; i++) {
      Term pattern = patterns[i];
      if (pattern != null && (clauses >>> i & 1) != 0 && Skeleton.functorOf(pattern) != null) {
        for (int part = 0; part < parts.length; part++) {
          parts[part][i] = Skeleton.argumentOf(pattern, part);
        }
      }
    }
    return parts;
  }

  /**
   * The candidates that are left after a call's argument has been looked at. That is dereferenced
   * in place.
   */
  public long narrow(long candidates, Term[] arguments, Machine machine) {
    Term term = arguments[argument];
    if (term instanceof Var) {
      term = term.deref();
      if (term instanceof Var) {
        return candidates;
      }
      arguments[argument] = term;
    }
    return narrowBy(candidates, term, machine);
  }

  private long narrowBy(long candidates, Term term, Machine machine) {
    if (firstKey != null) {
      Object key = term instanceof Compound compound ? compound.functor() : term;
      return candidates
          & (key == firstKey ? firstClauses : key == secondKey ? secondClauses : unkeyed);
    }
    int place;
    if (term instanceof Compound compound) {
      Functor functor = compound.functor();
      place = placeOfUnique(functor, functor.hashCode());
      long left = candidates & matching[place];
      return inner[place].length == 0 ? left : narrowInside(left, inner[place], compound, machine);
    }
    place = term instanceof Atom atom ? placeOfUnique(atom, atom.hashCode()) : placeOf(term);
    return candidates & matching[place];
  }

  private static long narrowInside(
      long candidates, ArgumentSwitch[] switches, Compound term, Machine machine) {
    long left = candidates;
    for (int i = 0; i < switches.length && looksFurther(left, machine); i++) {
      Term part = term.arg(switches[i].argument);
      if (!(part instanceof Var)) {
        left = switches[i].narrowBy(left, part, machine);
      }
    }
    return left;
  }

  private int placeOfUnique(Object key, int hash) {
    int place = hash & (keys.length - 1);
    for (Object other = keys[place]; other != key && other != null; other = keys[place]) {
      place = (place + 1) & (keys.length - 1);
    }
    return place;
  }

  private int placeOf(Object key) {
    int place =
        (key instanceof Int integer ? integer.hashCode() : key.hashCode()) & (keys.length - 1);
    while (keys[place] != null
        && !(key instanceof Int integer ? integer.equals(keys[place]) : key.equals(keys[place]))) {
      place = (place + 1) & (keys.length - 1);
    }
    return place;
  }
}
