package dev.hornbeam.builtin;

import dev.hornbeam.engine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import java.util.UUID;

/** The source of the identifiers of `library(uuid)`. */
@Reaches({})
public final class UuidBuiltins {
  private UuidBuiltins() {}

  /** `UUID` is a new random identifier. */
  @Deterministic("$random_uuid(-UUID)")
  public static boolean randomUuid(Machine machine, Term uuid) {
    return machine.unify(uuid, Atom.of(UUID.randomUUID().toString()));
  }
}
