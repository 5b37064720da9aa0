/**
 * The finite-domain solver behind {@code library(clpfd)}. {@link dev.hornbeam.constraint.Solver}
 * keeps domains and runs propagators, and {@link dev.hornbeam.constraint.Constraints} turns terms
 * into propagators.
 *
 * <p>All that changes is held in ordinary terms, in attributes. Backtracking, copying and the
 * memory limit therefore need to know nothing of constraints. Domains and rules are immutable.
 */
@NullMarked
package dev.hornbeam.constraint;

import org.jspecify.annotations.NullMarked;
