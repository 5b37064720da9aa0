package dev.hornbeam.builtin.os;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import java.util.UUID;

/** The source of the identifiers of `library(uuid)`. */
@Needs({})
public final class UuidBuiltins {
  private UuidBuiltins() {}

  /** `UUID` is a new random identifier. */
  @Deterministic("$random_uuid(-UUID)")
  public static boolean randomUuid(Machine machine, Term uuid) {
    return machine.unify(uuid, Atom.of(UUID.randomUUID().toString()));
  }
}
