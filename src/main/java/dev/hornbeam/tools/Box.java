package dev.hornbeam.tools;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One call that a {@link PortTracer} follows. It is the choice point under the call, so failure
 * comes out through it, and going back to it is how the call is retried.
 */
public final class Box extends Choice {
  final PortTracer tracer;
  final Procedure target;
  private final Link link;
  private final @Nullable Box parent;
  private final int level;

  /** Whether control has left by the exit port, and not come back. */
  boolean exited;

  /** Whether the call starts again when failure reaches this choice point. */
  boolean retrying;

  Box(Site site, PortTracer tracer, Link link, Procedure target, @Nullable Box parent) {
    super(site, 0);
    this.tracer = tracer;
    this.link = link;
    this.target = target;
    this.parent = parent;
    level = parent == null ? 1 : parent.level + 1;
  }

  /** What was called, and from which module. */
  public Link link() {
    return link;
  }

  /** The goal, with the bindings that it has now. */
  public Term goal() {
    return link.functor.apply(rest().clone());
  }

  /** The call that made this one, if it is followed too. */
  public @Nullable Box parent() {
    return parent;
  }

  /** How deep the call lies among those that are followed, from 1. */
  public int level() {
    return level;
  }
}
