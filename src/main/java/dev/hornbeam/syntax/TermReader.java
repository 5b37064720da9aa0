package dev.hornbeam.syntax;

import dev.hornbeam.syntax.ReadTerm.Comment;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads clauses from a source. It keeps no text between reads and is cheap to make, so make a new
 * one whenever the syntax may have changed.
 */
public final class TermReader {
  private final Tokenizer tokenizer;
  private final Syntax syntax;
  private final VarSource variables;
  private boolean endIsOptional;
  private boolean keepsSpans;
  private boolean keepsSpansOfRules;
  private boolean keepsComments;

  /** A reader whose terms get their variables from {@code variables}. */
  public TermReader(CharacterSource source, Syntax syntax, VarSource variables) {
    this.tokenizer = new Tokenizer(source, syntax.dialect());
    if (syntax.naturalRationals()) {
      tokenizer.readNaturalRationals();
    }
    this.syntax = syntax;
    this.variables = variables;
  }

  /** A reader of the terms in a string, the last of which needs no full stop. */
  public static TermReader ofText(String text, Syntax syntax, VarSource variables) {
    TermReader reader = new TermReader(new StringSource(text), syntax, variables);
    reader.endIsOptional = true;
    return reader;
  }

  /** Replaces characters outside quotes, as the flag {@code char_conversion} asks. */
  public TermReader converting(CharacterConversions conversions) {
    tokenizer.convertBy(conversions);
    return this;
  }

  /** Reads a backslash in quoted text as itself. */
  public void ignoreEscapes() {
    tokenizer.ignoreEscapes();
  }

  /** Reads a word that starts with a capital as an atom, so that only {@code _} makes variables. */
  public void requireVariablePrefix() {
    tokenizer.requireVariablePrefix();
  }

  /** Gives each term its {@linkplain ReadTerm#span span}. */
  public void keepSpans() {
    keepsSpans = true;
  }

  /** Gives a span to each term that may be a rule or a directive, with no parts for its head. */
  public void keepSpansOfRules() {
    keepsSpansOfRules = true;
  }

  /** Gives each term its {@linkplain ReadTerm#comments comments}. */
  public void keepComments() {
    keepsComments = true;
  }

  /**
   * Consumes the next clause, up to and with its full stop.
   *
   * @throws SyntaxError after it has skipped to the end of the faulty clause
   */
  public ReadTerm read() {
    List<Comment> comments = List.of();
    if (keepsComments) {
      comments = new ArrayList<>();
      tokenizer.collectComments(comments);
    }
    SpanStack spans = keepsSpans ? new SpanStack() : null;
    Parser parser = new Parser(tokenizer, syntax, variables, spans);
    if (keepsSpansOfRules) {
      parser.keepSpansOfRules();
    }
    ReadTerm read = parser.clause(endIsOptional);
    read.comments = comments;
    return read;
  }
}
