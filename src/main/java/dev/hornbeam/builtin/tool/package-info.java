/** Builtins for the debugger, the profiler and the toplevel. */
package dev.hornbeam.builtin.tool;
