/** Writes a program to an object stream, and reads it back in another JVM. */
package dev.hornbeam.engine.image;
