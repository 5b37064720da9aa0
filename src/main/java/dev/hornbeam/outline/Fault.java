package dev.hornbeam.outline;

import dev.hornbeam.load.diagnostic.Diagnostic;

/** A message of the checker, with the token that it points at. */
public record Fault(Region region, Diagnostic diagnostic) {}
