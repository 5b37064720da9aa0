package dev.hornbeam.syntax;

/**
 * A place in a text.
 *
 * @param offset how many characters lie before it
 * @param line its line, from 1
 * @param column how many columns lie before it on that line
 */
public record Place(long offset, int line, int column) {}
