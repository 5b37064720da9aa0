package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A term as it was read. At the end of the text the term is {@code end_of_file}.
 *
 * @param variableNames the named variables, in the order of their first occurrences
 * @param singletons the names that occur once, those that start with {@code _} included
 * @param line the line of the first token, from 1
 * @param column how many columns lie before the first token
 * @param hasDots whether the term has functional notation, as in {@code Dict.key}
 * @param strayDot the error to report, if any, for a dot after something that cannot be a dict
 */
public record ReadTerm(
    Term term,
    Map<String, Var> variableNames,
    Set<String> singletons,
    int line,
    int column,
    boolean hasDots,
    @Nullable SyntaxError strayDot) {

  /** The list of {@code Name = Variable} for each named variable. */
  public Term bindings() {
    return bindings(variableNames.keySet());
  }

  /** The list of {@code Name = Variable} for those variables that have one of the names. */
  public Term bindings(Collection<String> names) {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<String, Var> entry : variableNames.entrySet()) {
      if (names.contains(entry.getKey())) {
        pairs.add(Compound.of(Functor.EQUALS, Atom.of(entry.getKey()), entry.getValue()));
      }
    }
    return Lists.of(pairs);
  }
}
