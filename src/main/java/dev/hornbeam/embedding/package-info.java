/**
 * The parts behind the Java API that need none of its types: a query's settings and streams, the
 * checks of a strict build, and the layers of facts in derived programs.
 */
package dev.hornbeam.embedding;
