package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The directives of {@code format/2} that a program has defined. */
public final class FormatPredicates implements SessionState {
  private static final int ENTRY_BYTES = 96;

  /** The predicate that carries out a directive. */
  record Handler(Atom module, Functor functor) {}

  private final Map<Integer, Handler> handlers = new LinkedHashMap<>();

  /** Public so that {@code Session.state} can make the instance. */
  public FormatPredicates() {}

  @Nullable Handler find(int directive) {
    return handlers.isEmpty() ? null : handlers.get(directive);
  }

  void put(int directive, Handler handler) {
    handlers.put(directive, handler);
  }

  Map<Integer, Handler> all() {
    return handlers;
  }

  @Override
  public void addTo(Footprint footprint) {
    for (Handler handler : handlers.values()) {
      footprint.add(ENTRY_BYTES);
      footprint.add(handler.module());
      footprint.add(handler.functor().name);
    }
  }

  @Override
  public @Nullable Term snapshot() {
    List<Term> entries = new ArrayList<>();
    for (Map.Entry<Integer, Handler> entry : handlers.entrySet()) {
      Handler handler = entry.getValue();
      entries.add(
          Compound.of(
              "directive",
              Int.of(entry.getKey()),
              handler.module(),
              handler.functor().indicator()));
    }
    return entries.isEmpty() ? null : Lists.of(entries);
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term item : Lists.items(snapshot)) {
      Compound entry = (Compound) item;
      put(
          Require.characterCode(entry.arg(0)),
          new Handler((Atom) entry.arg(1), Require.indicator(entry.arg(2), Dialect.DEFAULT)));
    }
  }
}
