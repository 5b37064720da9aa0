/**
 * What a person uses to look into a program: the debugger, the profiler, coverage and the manual.
 */
package dev.hornbeam.tools;
