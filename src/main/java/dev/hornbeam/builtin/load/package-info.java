/** Builtins for loading source files, expanding their terms, and printing messages. */
package dev.hornbeam.builtin.load;
