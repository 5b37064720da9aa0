package bench;

import dev.hornbeam.api.LimitExceededException;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.Session;
import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** How long an endless query takes under a time limit. */
@State(Scope.Benchmark)
public class Overshoot {
  static final Duration LIMIT = Duration.ofMillis(10);

  private final Program program =
      Program.builder()
          .consultText(
              """
      loop :- loop.
      retries :- repeat, fail.
      recursion :- recursion, loop.
      asserts :- assertz(kept(1)), asserts.
      sorts :- numlist(1, 10000, List), repeat, msort(List, _), fail.
      handlers :- call_cleanup(loop, loop).
      """)
          .build();

  @Param({"loop", "retries", "recursion", "asserts", "sorts", "handlers"})
  public String goal;

  @Benchmark
  public LimitExceededException untilStopped() {
    try (Session session = program.newSession()) {
      session.query(goal).timeLimit(LIMIT).holds();
      throw new IllegalStateException(goal + " ended");
    } catch (LimitExceededException expected) {
      return expected;
    }
  }
}
