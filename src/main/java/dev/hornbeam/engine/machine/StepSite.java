package dev.hornbeam.engine.machine;

/** The site of a frame that runs the step given to {@link Machine#unwound}. */
final class StepSite extends Site {
  private final Machine.Step step;

  StepSite(Machine.Step step) {
    this.step = step;
  }

  @Override
  public int resume(Machine machine, Frame frame, int depth) {
    return machine.afterBuiltin(Status.of(step.run(machine)));
  }
}
