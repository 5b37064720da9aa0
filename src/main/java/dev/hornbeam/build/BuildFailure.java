package dev.hornbeam.build;

import java.util.List;

/** Faults in the sources that stop the build. Each is a line that starts with its place. */
final class BuildFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  BuildFailure(String fault) {
    super(fault, null, false, false);
  }

  /** Stops the build if there is any fault. */
  static void unlessEmpty(List<String> faults) {
    if (!faults.isEmpty()) {
      throw new BuildFailure(String.join("\n", faults));
    }
  }
}
