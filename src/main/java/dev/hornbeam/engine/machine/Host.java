package dev.hornbeam.engine.machine;

import dev.hornbeam.engine.limit.Meter;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.Random;

/** What a {@link Machine} needs from the session that it runs in. */
public interface Host {
  /** What a link means in this session. The answer is entered in the machine's table. */
  Procedure resolve(Link link);

  /** Forgets what links mean, because better code has been compiled for one of them. */
  void relink();

  /** Proves a goal as {@code call/1} does, and returns a {@link Status}. */
  int call(Machine machine, Term goal, int depth);

  /** The dialect of the user's code. */
  Dialect dialect();

  /** The count of inferences, and the limits. */
  Meter meter();

  /** The generator behind the arithmetic function {@code random/1}. */
  Random random();

  /** How many calls may nest on the Java stack before it is unwound. */
  int javaDepth();

  /** The value of the flag {@code stack_limit}, in bytes. */
  long stackLimit();

  /** Counts the memory that the session holds outside its queries, with or without its clauses. */
  void addTo(Footprint footprint, boolean withClauses);

  /** A mark for a new {@link Footprint}. */
  byte nextFootprintMark();

  /** Stops sharing the ground terms of clauses, because the program changes terms in place. */
  void makeTermsMutable();
}
