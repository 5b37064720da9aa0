/** Builtins that read and write terms: operators, {@code read_term/2} and {@code format/2}. */
package dev.hornbeam.builtin.syntax;
