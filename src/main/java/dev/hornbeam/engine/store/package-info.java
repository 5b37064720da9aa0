/** How clauses are stored and found: skeletons, lists with the logical update view, and indexes. */
package dev.hornbeam.engine.store;
