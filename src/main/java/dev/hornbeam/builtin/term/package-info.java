/** Builtins that test, compare, build, copy, sort and change terms. */
package dev.hornbeam.builtin.term;
