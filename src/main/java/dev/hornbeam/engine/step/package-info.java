/**
 * The single goals of a clause, ready to run: operands that build and match terms, the builtins
 * that run in line, and calls. The classes named {@code ...Routines} serve compiled code as well.
 */
package dev.hornbeam.engine.step;
