package dev.hornbeam.engine;

/** A choice point on the heap: the frame to run on failure, and the state to restore first. */
public class Choice extends Frame {
  /** The choice point before this one. The oldest has itself. */
  Choice older = this;

  /** When the choice point was opened. Variables born earlier are trailed. */
  long stamp;

  int trailTop;

  /** Set by a soft cut: failure passes through. */
  boolean disabled;

  /** A choice point whose values are still to be filled in. */
  public Choice(Site site, long number) {
    super(site, number);
  }
}
