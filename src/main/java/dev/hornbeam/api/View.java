package dev.hornbeam.api;

import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that looks at a private copy of a term, so that it may be deep, cyclic or heavily shared.
 */
abstract class View {
  private static final int HASHED_NODES = 32;

  final Term term;
  final Syntax syntax;

  View(Term term, Syntax syntax) {
    this.term = term;
    this.syntax = syntax;
  }

  final List<Value> views(List<Term> parts) {
    return parts.stream().map(part -> Values.view(part, syntax)).toList();
  }

  @Override
  @SuppressWarnings("exports") // Callers do not need the module of @Nullable.
  public boolean equals(@Nullable Object other) {
    return other instanceof View view && StandardOrder.identical(term, view.term);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    ArrayDeque<Term> pending = new ArrayDeque<>(List.of(term));
    for (int count = 0; count < HASHED_NODES && !pending.isEmpty(); count++) {
      Term node = pending.remove();
      hash = 31 * hash + (node instanceof Compound compound ? compound.functor() : node).hashCode();
      for (int i = 0;
          node instanceof Compound compound && i < Math.min(compound.arity(), HASHED_NODES);
          i++) {
        pending.add(compound.arg(i));
      }
    }
    return hash;
  }

  @Override
  public String toString() {
    return TermWriter.text(term, WriteOptions.writeq(syntax));
  }
}
