package dev.hornbeam.outline;

/** A request that cannot be met. The message tells the user why. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A refusal with this cause. */
  public Refusal(String cause) {
    super(cause, null, false, false);
  }
}
