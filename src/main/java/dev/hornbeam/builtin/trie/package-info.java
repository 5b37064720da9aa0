/** Builtins for tries, which map terms to values outside the database. */
package dev.hornbeam.builtin.trie;
