package bench;

import dev.hornbeam.api.Program;
import dev.hornbeam.api.Session;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cost of a request: a new session, the parsing of one query, its answer, and closing. */
public class Sessions {
  /** One program for all threads. */
  @State(Scope.Benchmark)
  public static class Facts {
    @Param({"1000", "1000000"})
    public int facts;

    Program program;

    @Setup
    public void load() {
      program =
          Program.builder()
              .consultText(
                  ":- forall(between(1, " + facts + ", K), (V is 2 * K, assertz(fact(K, V)))).")
              .build();
    }

    int anyKey() {
      return 1 + ThreadLocalRandom.current().nextInt(facts);
    }
  }

  /** The yardstick's data. */
  @State(Scope.Benchmark)
  public static class Entries {
    final Map<String, Integer> map = new HashMap<>();

    @Setup
    public void fill() {
      for (int i = 0; i < 100; i++) {
        map.put("key" + i, i);
      }
    }
  }

  @Benchmark
  public Map<String, Integer> copyHashMap(Entries entries) {
    return new HashMap<>(entries.map);
  }

  @Benchmark
  public long query(Facts facts) {
    return request(facts, "fact(K, V)");
  }

  @Benchmark
  public long change(Facts facts) {
    return request(facts, "retract(fact(K, V)), assertz(fact(K, 0))");
  }

  private static long request(Facts facts, String goal) {
    try (Session session = facts.program.newSession()) {
      return session
          .query(goal)
          .bind("K", facts.anyKey())
          .first()
          .orElseThrow()
          .get("V", Long.class);
    }
  }
}
