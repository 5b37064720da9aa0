/**
 * The satisfiability solver that the reasoning libraries share, and the support of rules that makes
 * its models stable.
 *
 * <p>Prolog code writes a literal as a variable's number or its negation. Here a literal is {@code
 * 2 * variable}, plus 1 if it is negative, so that it can index an array.
 */
package dev.hornbeam.builtin.solver;
