package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A term as it was read. At the end of the text the term is {@code end_of_file}. The parser fills
 * it in, and it does not change afterwards.
 */
public final class ReadTerm {
  /** A comment, with its delimiters. A line that starts with {@code %} continues the one above. */
  public record Comment(Place start, String text) {}

  /**
   * A <code>{|Syntax||Text|}</code> whose text has not been parsed.
   *
   * @param start where the text starts
   * @param result the variable that stands for the quotation in the term
   */
  public record QuasiQuotation(Term syntax, String text, Place start, Var result) {}

  private final Place start;
  private @Nullable Map<String, Var> names;
  final NamedVariables named;
  Term term = Atom.END_OF_FILE;
  boolean hasDots;
  @Nullable SyntaxError strayDot;
  List<QuasiQuotation> quotations = List.of();
  List<Comment> comments = List.of();
  @Nullable Span span;

  ReadTerm(Place start, NamedVariables named) {
    this.start = start;
    this.named = named;
  }

  /** Another term in place of this one, whose quasi-quotations have been parsed. */
  public ReadTerm replaced(Term other, Map<String, Var> otherNames, boolean otherHasDots) {
    ReadTerm read = new ReadTerm(start, named);
    read.names = new LinkedHashMap<>(otherNames);
    read.term = other;
    read.span = span;
    read.hasDots = otherHasDots;
    return read;
  }

  public Term term() {
    return term;
  }

  /** The named variables, in the order of their first occurrences. */
  public Map<String, Var> variableNames() {
    if (names == null) {
      names = named.byName();
    }
    return names;
  }

  /** The names that occur once, in order, those that start with {@code _} included. */
  public Set<String> singletons() {
    return named.singletons().keySet();
  }

  /** Where one of the {@link #singletons} stands. */
  public Place placeOf(String singleton) {
    return Objects.requireNonNull(named.singletons().get(singleton)).place();
  }

  /** Where the first token starts. */
  public Place start() {
    return start;
  }

  /** The line of the first token, from 1. */
  public int line() {
    return start.line();
  }

  /** How many columns lie before the first token. */
  public int column() {
    return start.column();
  }

  /** Whether the term has functional notation, as in {@code Dict.key}. */
  public boolean hasDots() {
    return hasDots;
  }

  /** The error for the first dot, if any, that follows something that cannot be a dict. */
  public @Nullable SyntaxError strayDot() {
    return strayDot;
  }

  /** The quasi-quotations, each of which has an unbound variable in its place. */
  public List<QuasiQuotation> quotations() {
    return quotations;
  }

  /** The comments in front of the term and inside it, if the reader was asked to keep them. */
  public List<Comment> comments() {
    return comments;
  }

  /** The span of the term, if the reader was asked to keep spans and the text had not ended. */
  public @Nullable Span span() {
    return span;
  }

  /** The list of {@code Name = Variable} for each named variable. */
  public Term bindings() {
    return bindings(variableNames().keySet());
  }

  /** The list of {@code Name = Variable} for those variables that have one of the names. */
  public Term bindings(Collection<String> wanted) {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<String, Var> entry : variableNames().entrySet()) {
      if (wanted.contains(entry.getKey())) {
        pairs.add(Compound.of(Functor.EQUALS, Atom.of(entry.getKey()), entry.getValue()));
      }
    }
    return Lists.of(pairs);
  }
}
