package dev.hornbeam.engine.machine;

/**
 * Code that continues a computation from a frame: an interpreted {@link Site}, or generated code.
 */
public abstract class Resumption {
  protected Resumption() {}

  /**
   * Does the work that the frame stands for, but not that of the frames after it.
   *
   * @return a {@link Status}
   */
  public abstract int resume(Machine machine, Frame frame, int depth);
}
