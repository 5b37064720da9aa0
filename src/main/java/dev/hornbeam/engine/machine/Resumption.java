package dev.hornbeam.engine.machine;

/** Code that carries on from a frame. */
public abstract class Resumption {
  /** For sites and generated code. */
  protected Resumption() {}

  /**
   * Does the work that the frame stands for, but not that of the frames after it.
   *
   * @return a {@link Status}
   */
  public abstract int resume(Machine machine, Frame frame, int depth);
}
