/** Builtins that open streams, and that move bytes and characters through them. */
package dev.hornbeam.builtin.stream;
