/**
 * Prolog inside a Java program. Load a {@link dev.hornbeam.api.Program} once, open a {@link
 * dev.hornbeam.api.Session} for each piece of work, and ask it a {@link dev.hornbeam.api.Query}.
 *
 * <p>This is the only package that stays compatible from one version to the next. All its
 * exceptions are unchecked.
 */
package dev.hornbeam.api;
