package dev.hornbeam.cli;

import java.util.List;

/**
 * How one test ended.
 *
 * @param file the file that was being run
 * @param name its unit and name, or what else was being done
 * @param status whether it passed
 * @param raised whether it failed by an unexpected error, and not by a wrong result
 * @param reason why it was skipped, or nothing
 * @param output what it printed, if that is being kept
 * @param report what there is to say of it, which may be nothing
 * @param seconds how long it took
 */
record Outcome(
    String file,
    String name,
    Status status,
    boolean raised,
    String reason,
    String output,
    String report,
    double seconds) {
  enum Status {
    PASSED,
    FAILED,
    SKIPPED
  }

  static long count(List<Outcome> outcomes, Status status) {
    return outcomes.stream().filter(outcome -> outcome.status() == status).count();
  }
}
