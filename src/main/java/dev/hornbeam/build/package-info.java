/**
 * Programs that the build runs after compilation, and leaves out of the jar. They do ahead of time
 * what would otherwise slow every start: finding builtins, indexing libraries and loading classes.
 */
package dev.hornbeam.build;
