/** Builtins for arithmetic and finite domains. */
package dev.hornbeam.builtin.number;
