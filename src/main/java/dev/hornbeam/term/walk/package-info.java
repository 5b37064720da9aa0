/**
 * Walks over whole terms: comparing, searching, measuring, and encoding them as keys.
 *
 * <p>Each runs a fast recursive version first, and hands over to one with an explicit stack and a
 * visited set, so that deep, cyclic and heavily shared terms all terminate.
 */
package dev.hornbeam.term.walk;
