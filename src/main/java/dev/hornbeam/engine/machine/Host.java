package dev.hornbeam.engine.machine;

import dev.hornbeam.engine.limit.Meter;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What a {@link Machine} needs from the session that it runs in. */
public interface Host {
  /**
   * Finds the procedure that a link refers to in this session, and caches it in the machine's
   * table.
   */
  Procedure resolve(Link link);

  /**
   * Empties the table of resolved links, because compiled code has replaced one of the procedures.
   */
  void relink();

  /** Proves a goal as {@code call/1} does, and returns a {@link Status}. */
  int call(Machine machine, Term goal, int depth);

  Dialect dialect();

  Meter meter();

  /** The value that the program has given to a plain flag, or null. */
  @Nullable Term flag(Atom name);

  /** The generator behind the arithmetic function {@code random/1}. */
  Random random();

  /** How many calls may nest on the Java stack before it is unwound. */
  int javaDepth();

  /** The value of the flag {@code stack_limit}, in bytes. */
  long stackLimit();

  /** Counts the memory that the session's thread holds for itself, outside its queries. */
  void addTo(Footprint footprint);

  /** Counts the memory that all threads of the session share, with or without the clauses. */
  void addSharedTo(Footprint footprint, boolean withClauses);

  /** A new mark, by which a {@link Footprint} recognises the objects that it has counted. */
  byte nextFootprintMark();

  /** Stops sharing the ground terms of clauses, because the program changes terms in place. */
  void makeTermsMutable();
}
