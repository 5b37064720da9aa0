package dev.hornbeam.load.position;

import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Turns spans into the terms that the option {@code subterm_positions} gives. */
public final class SubtermPositions {
  private SubtermPositions() {}

  /** The positions of a term that was read with spans. */
  public static Term of(ReadTerm read) {
    Span whole = read.span();
    if (whole == null) {
      // As in SWI-Prolog, the word end_of_file is taken to start at the last character.
      long last = read.start().offset() - 1;
      return range(last, last + Atom.END_OF_FILE.length());
    }
    // Spans nest as deeply as their terms, so they are listed level by level and built backwards.
    List<Span> spans = new ArrayList<>(List.of(whole));
    for (int i = 0; i < spans.size(); i++) {
      spans.addAll(spans.get(i).parts());
    }
    Term[] positions = new Term[spans.size()];
    int firstPart = spans.size();
    for (int i = spans.size() - 1; i >= 0; i--) {
      Span span = spans.get(i);
      firstPart -= span.parts().size();
      positions[i] = position(span, positions, firstPart);
    }
    return positions[0];
  }

  /** The positions of the span's parts are in an array, from an index on. */
  private static Term position(Span span, Term[] parts, int first) {
    Term from = Int.of(span.start().offset());
    Term to = Int.of(span.end());
    int end = first + span.parts().size();
    return switch (span.shape()) {
      case PRIMITIVE, KEY -> Compound.of(Functor.PAIR, from, to);
      case TEXT -> Compound.of("string_position", from, to);
      case CURLY -> Compound.of("brace_term_position", from, to, parts[first]);
      case PARENTHESES -> Compound.of("parentheses_term_position", from, to, parts[first]);
      case LIST ->
          Compound.of(
              "list_position", from, to, Lists.of(parts, first, end, Atom.NIL), Atom.of("none"));
      case LIST_WITH_TAIL ->
          Compound.of(
              "list_position", from, to, Lists.of(parts, first, end - 1, Atom.NIL), parts[end - 1]);
      case COMPOUND ->
          Compound.of(
              "term_position",
              from,
              to,
              Int.of(span.name().offset()),
              Int.of(span.nameEnd()),
              Lists.of(parts, first, end, Atom.NIL));
      case DICT ->
          Compound.of(
              "dict_position", from, to, from, Int.of(span.nameEnd()), entries(span, parts, first));
      case QUASI_QUOTATION ->
          Compound.of(
              "quasi_quotation_position",
              from,
              to,
              span.parts().get(0).term(),
              parts[first],
              range(span.name().offset(), span.nameEnd()));
    };
  }

  private static Term entries(Span dict, Term[] parts, int first) {
    List<Term> entries = new ArrayList<>();
    for (int i = 1; i < dict.parts().size(); i += 2) {
      Span key = dict.parts().get(i);
      entries.add(
          Compound.of(
              "key_value_position",
              Int.of(key.start().offset()),
              Int.of(dict.parts().get(i + 1).end()),
              Int.of(key.name().offset()),
              Int.of(key.nameEnd()),
              key.term(),
              parts[first + i],
              parts[first + i + 1]));
    }
    return Lists.of(entries);
  }

  private static Term range(long from, long to) {
    return Compound.of(Functor.PAIR, Int.of(from), Int.of(to));
  }
}
