package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/** A choice point on the heap: the frame to run on failure, and the state to restore first. */
public class Choice extends Frame {
  /** The choice point before this one. The oldest choice point refers to itself. */
  public Choice older = this;

  /** When the choice point was opened. Variables born earlier are trailed. */
  public long stamp;

  int trailTop;

  /** Whether a soft cut has removed this alternative, so that backtracking skips it. */
  boolean disabled;

  /** A choice point whose values are still to be filled in. */
  public Choice(Site site, long barrierOrData) {
    super(site, barrierOrData);
  }

  /** A choice point with all of its fields, for generated code. */
  public Choice(
      Site site,
      long barrierOrData,
      @Nullable Term v0,
      @Nullable Term v1,
      @Nullable Term v2,
      @Nullable Term v3,
      @Nullable Term v4,
      Term @Nullable [] rest) {
    super(site, barrierOrData, v0, v1, v2, v3, v4, rest);
  }
}
