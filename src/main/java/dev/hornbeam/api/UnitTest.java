package dev.hornbeam.api;

import dev.hornbeam.embedding.Inspection;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * One of a program's plunit tests. With JUnit:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> policy() {
 *   return program.tests().stream().map(t -> dynamicTest(t.name(), () -> assumeTrue(t.run())));
 * }
 * }</pre>
 */
public final class UnitTest {
  private final Program program;
  private final int number;
  private final String name;

  private UnitTest(Program program, int number, String name) {
    this.program = program;
    this.number = number;
    this.name = name;
  }

  static List<UnitTest> allOf(Program program) {
    List<UnitTest> tests = new ArrayList<>();
    try (Session session = Session.preparing(program.engine().newSession(), program.options())) {
      for (Term name : Lists.items(session.ask(Inspection.EMBEDDING, "test_names"))) {
        tests.add(new UnitTest(program, tests.size() + 1, ((Text) name).text()));
      }
    }
    return List.copyOf(tests);
  }

  /** The unit and the name, as in {@code access:owners_may_edit}. */
  public String name() {
    return name;
  }

  /**
   * Runs the test, with the setup and cleanup of its unit, in a new session and under the program's
   * limits.
   *
   * @return true if it passed, and false if it was skipped
   * @throws AssertionError if it failed. The message has its place, and what went wrong
   * @throws LimitExceededException if it passed a limit
   */
  public boolean run() {
    List<String> faults = new ArrayList<>();
    boolean passed = false;
    try (Session session = program.newSession()) {
      Term outcomes = session.ask(Inspection.EMBEDDING, "test_outcomes", Int.of(number));
      for (Term item : Lists.items(outcomes)) {
        Compound outcome = (Compound) item;
        passed |= outcome.arg(0) == Atom.of("passed");
        if (outcome.arg(0) == Atom.of("failed")) {
          faults.add(((Text) outcome.arg(1)).text());
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(String.join("\n", faults));
    }
    return passed;
  }

  @Override
  public String toString() {
    return name;
  }
}
