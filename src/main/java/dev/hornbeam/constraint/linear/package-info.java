/**
 * The solver of linear constraints behind {@code library(clpq)} and {@code library(clpr)}. {@link
 * dev.hornbeam.constraint.linear.LinearSolver} is the way in.
 *
 * <p>The tableau of the simplex method is held in attributes, so that backtracking, copying and the
 * memory limit need to know nothing of it. Each operation decodes just the part that it touches,
 * works on Java objects, and writes back what has changed.
 */
@NullMarked
package dev.hornbeam.constraint.linear;

import org.jspecify.annotations.NullMarked;
