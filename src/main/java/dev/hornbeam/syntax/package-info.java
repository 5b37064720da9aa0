/**
 * Prolog's text: the tokenizer, operator tables, the reader and the writer, in both dialects.
 *
 * <p>A fixed grammar cannot express {@code op/3}, so terms are put together by operator precedence.
 * Reader and writer keep their own stacks, so the depth of a term is bounded by memory alone.
 */
package dev.hornbeam.syntax;
