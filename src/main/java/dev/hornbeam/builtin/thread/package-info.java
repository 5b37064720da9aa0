/** Builtins for threads, message queues, mutexes, alarms, engines and transactions. */
package dev.hornbeam.builtin.thread;
