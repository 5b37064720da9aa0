/**
 * Lays out source text, for {@code hornbeam --format} and the language server. Only the white space
 * between tokens ever changes.
 *
 * <p>A {@link dev.hornbeam.format.Document} cuts a text into tokens and trees, with Hornbeam's own
 * reader. {@link dev.hornbeam.format.Style} says for each token what should stand in front of it,
 * {@link dev.hornbeam.format.Placement} gives each a column and breaks long lines, and {@link
 * dev.hornbeam.format.Page} writes them out with the comments.
 */
package dev.hornbeam.format;
