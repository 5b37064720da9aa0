/** Builtins for atoms, strings and characters. */
package dev.hornbeam.builtin.text;
