/** The automaton that JavaCC generates from {@code Lexicon.jj}, and the stream that it reads. */
package dev.hornbeam.syntax.lexicon;
