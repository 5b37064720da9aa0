/**
 * Prolog's data: atoms, numbers, strings, variables and compounds, with their order, copying and
 * traversal.
 *
 * <p>No walk here recurses on the Java stack without a bound. Each runs a fast recursive version on
 * a budget and hands over to one with an explicit stack and a visited set, so that deep, cyclic and
 * heavily shared terms all terminate.
 */
package dev.hornbeam.term;
