/**
 * The solver of Boolean constraints behind {@code library(clpb)}, on ordered binary decision
 * diagrams. {@link dev.hornbeam.constraint.bool.BooleanSolver} is the way in.
 *
 * <p>Variables that constrain each other share one immutable diagram, in their attributes. Each
 * operation builds the diagrams that it needs again in a table of its own, with the values that
 * their variables have by then, and stores the result in their place.
 */
@NullMarked
package dev.hornbeam.constraint.bool;

import org.jspecify.annotations.NullMarked;
