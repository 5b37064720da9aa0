/**
 * The constraint store behind {@code library(chr)}. The rules are compiled to clauses, in Prolog.
 * Those clauses add and remove constraints here, and walk the lists that the indexes give them.
 */
package dev.hornbeam.builtin.chr;
