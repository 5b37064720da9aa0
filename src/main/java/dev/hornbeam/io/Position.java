package dev.hornbeam.io;

/**
 * A place in a stream.
 *
 * @param characters the number of characters before it
 * @param line its line, counted from 1
 * @param linePosition its column, counted from 0 with a tab stop every 8
 * @param bytes the number of bytes before it
 */
public record Position(long characters, int line, int linePosition, long bytes) {}
