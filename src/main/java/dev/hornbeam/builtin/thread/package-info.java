/** Builtins that run goals on worker threads. */
package dev.hornbeam.builtin.thread;
