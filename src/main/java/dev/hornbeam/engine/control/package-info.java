/**
 * Control that is put together at run time: called conjunctions and lambdas, {@code findall/4}, and
 * delimited continuations.
 */
package dev.hornbeam.engine.control;
