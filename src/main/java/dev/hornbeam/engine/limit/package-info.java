/** What stops a query: the host's limits, the program's alarms, interrupts and the sandbox. */
package dev.hornbeam.engine.limit;
