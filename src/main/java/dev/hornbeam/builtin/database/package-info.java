/** Builtins that change and inspect clauses, predicates, modules and flags. */
package dev.hornbeam.builtin.database;
