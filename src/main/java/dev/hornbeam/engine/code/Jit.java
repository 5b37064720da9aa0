package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Host;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Links;
import dev.hornbeam.engine.machine.Machine;
import org.jspecify.annotations.Nullable;

/**
 * What the predicates of one program share in order to become code: their links and the compiler.
 */
public final class Jit {
  private final Links links = new Links();
  private final CodeGenerator generator;
  private final CostModel costs;
  private @Nullable Coverage coverage;

  /** For a program that compiles with this generator. */
  public Jit(CodeGenerator generator, CostModel costs) {
    this.costs = costs;
    this.generator = generator;
  }

  /** The instance for the program that a machine runs. */
  public static Jit of(Machine machine) {
    return ((Provider) machine.host()).jit();
  }

  /** The program's links. */
  public Links links() {
    return links;
  }

  /** The compiler. */
  public CodeGenerator generator() {
    return generator;
  }

  /** What counts the clauses and goals that run, or null. */
  public @Nullable Coverage coverage() {
    return coverage;
  }

  /** Has the clauses that are loaded from now on counted. No session may be running yet. */
  public void setCoverage(Coverage coverage) {
    this.coverage = coverage;
  }

  CostModel costs() {
    return costs;
  }

  /** A host that runs clauses. */
  public interface Provider extends Host {
    /** The instance for the host's program. */
    Jit jit();

    /**
     * The predicate that a link means, if any. The host relinks when that changes, or its clauses
     * do.
     */
    @Nullable Predicate predicate(Link link);
  }
}
