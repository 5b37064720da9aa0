/** Conversion between Java values and terms, which the API and {@code java_call/4} share. */
package dev.hornbeam.bridge;
