package bench;

import dev.hornbeam.api.Program;
import dev.hornbeam.api.Session;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One change among many shared facts, and then one request, which needs an index. */
@State(Scope.Benchmark)
public class Derivation {
  private static final int FACTS = 200_000;

  public record Role(int user, int role) {}

  private final List<Role> roles = new ArrayList<>();
  private Program program;
  private int user;

  @Setup
  public void load() {
    for (int i = 0; i < FACTS; i++) {
      roles.add(new Role(i, 0));
    }
    program = built();
  }

  @Benchmark
  public Program rebuild() {
    Role changed = changeOne();
    return served(built(), changed);
  }

  /** Each program comes from the one before, so the mean time includes all merging of changes. */
  @Benchmark
  public Program derive() {
    Role now = changeOne();
    program = program.change().remove(new Role(now.user(), now.role() - 1)).add(now).build();
    return served(program, now);
  }

  private Program built() {
    return Program.builder()
        .strict()
        .consultText(":- dynamic role/2. has(User, Role) :- role(User, Role).")
        .facts(roles)
        .build();
  }

  private Role changeOne() {
    user = (user + 7919) % FACTS;
    roles.set(user, new Role(user, roles.get(user).role() + 1));
    return roles.get(user);
  }

  private static Program served(Program program, Role expected) {
    try (Session session = program.newSession()) {
      Integer role =
          session.query("has(U, R)").bind("U", expected.user()).first().get().get("R", Integer.class);
      Results.require(role == expected.role());
    }
    return program;
  }
}
