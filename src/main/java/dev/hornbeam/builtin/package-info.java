/**
 * What every builtin is written with: the annotations that declare one, the checks of its
 * arguments, and the table that loads it. The builtins themselves are in the packages below this
 * one.
 */
package dev.hornbeam.builtin;
