/** Builtins that call goals: control constructs, exceptions, all solutions and tabling. */
package dev.hornbeam.builtin.control;
