/** Builtins that reach outside Prolog: files, processes, the clock and Java. */
package dev.hornbeam.builtin.os;
