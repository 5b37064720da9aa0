/**
 * Streams and encodings, and the doors to the outside world.
 *
 * <p>An {@link dev.hornbeam.io.Input} or {@link dev.hornbeam.io.Output} buffers bytes and converts
 * them one character at a time, so its encoding can change in mid-stream and its position is exact.
 * A session finds its streams in {@link dev.hornbeam.io.Streams}. Only {@link dev.hornbeam.io.Disk}
 * touches files, and only {@link dev.hornbeam.io.Environment} touches processes and environment
 * variables. Every failure is a Prolog error.
 */
package dev.hornbeam.io;
