package dev.hornbeam.format;

/**
 * A comment, or a layout character that must not be lost, such as a form feed.
 *
 * @param text all of it, with its delimiters
 * @param newlines how many line ends part it from what comes before
 * @param gap how many blank columns lie directly in front of it
 * @param column where the author put it
 */
record Comment(String text, int newlines, int gap, int column) {
  boolean spansLines() {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }
}
