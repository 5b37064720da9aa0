/**
 * The layer between the JDK's HTTP client and server and the libraries in {@code http/}. It moves
 * headers and bytes. What they mean is decided in Prolog.
 */
package dev.hornbeam.builtin.http;
