package dev.hornbeam.format;

import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.StringSource;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Variant;
import java.util.ArrayList;
import java.util.List;

/**
 * A text that has been read.
 *
 * @param clauses its clauses and directives
 * @param tokens all their tokens. One more at the end carries the last comments, and its text is
 *     whatever the loader would not read: {@code end_of_file} and all that follows it
 */
record Document(List<Clause> clauses, List<Token> tokens) {
  /** A term, its tree and its full stop. */
  record Clause(Term term, Node tree, Token end) {}

  static Document read(String text, Notation notation) throws Refusal {
    StringSource source = Notation.source(text);
    Cursor cursor = new Cursor(text);
    List<Clause> clauses = new ArrayList<>();
    while (true) {
      ReadTerm read = next(notation.reader(source));
      cursor.expect(read.comments());
      Span span = read.span();
      if (span == null || read.term() == Atom.END_OF_FILE) {
        cursor.rest(read.start().offset());
        return new Document(clauses, cursor.tokens());
      }
      Node tree = new Trees(cursor, notation.operators()).of(span, 0);
      clauses.add(new Clause(read.term(), tree, cursor.punctuation()));
      notation.follow(read.term());
      if (notation.isDisguised()) {
        throw new Refusal(read.line(), "This flag changes what the characters after it mean");
      }
    }
  }

  private static ReadTerm next(TermReader reader) throws Refusal {
    reader.keepSpans();
    reader.keepComments();
    try {
      ReadTerm read = reader.read();
      if (read.strayDot() != null && read.term().is(Dict.DOT)) {
        throw read.strayDot();
      }
      return read;
    } catch (SyntaxError error) {
      throw new Refusal(error.line(), "Syntax error: " + error.getMessage());
    }
  }

  /** Refuses unless the other has the same terms, spelt alike, with each comment in its place. */
  void requireSameAs(Document other) throws Refusal {
    for (Token token : tokens) {
      if (token.index >= other.tokens.size() || !alike(token, other.tokens.get(token.index))) {
        throw new Refusal(token.line, "A new layout would change a token or a comment here");
      }
    }
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      if (i >= other.clauses.size() || !Variant.holds(clause.term, other.clauses.get(i).term)) {
        throw new Refusal(clause.tree.first().line, "A new layout would change this term");
      }
    }
  }

  private static boolean alike(Token one, Token other) {
    return one.is(other.text) && commentTexts(one).equals(commentTexts(other));
  }

  private static List<String> commentTexts(Token token) {
    return token.comments.isEmpty()
        ? List.of()
        : token.comments.stream().map(Comment::text).toList();
  }
}
