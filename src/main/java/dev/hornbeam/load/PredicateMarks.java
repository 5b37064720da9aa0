package dev.hornbeam.load;

import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of predicates that the engine does not act on, such as {@code public} and {@code
 * noprofile}. Programs read them back with {@code predicate_property/2}.
 */
public final class PredicateMarks implements SharedState {
  private static final int ENTRY_BYTES = 400;

  /** Stands for the source of a mark that was set while nothing was being loaded. */
  private static final Atom NO_SOURCE = Atom.NIL;

  /** For each mark of each predicate, the sources that set it. */
  private final Map<PredicateName, Map<Atom, Set<Atom>>> marks = new HashMap<>();

  public PredicateMarks() {}

  /** The marks of a predicate, in the order that they were set. */
  public synchronized List<Atom> of(Atom module, Functor functor) {
    return List.copyOf(marks.getOrDefault(new PredicateName(module, functor), Map.of()).keySet());
  }

  /** Sets a mark on behalf of the load under way, if any. The predicate need not be defined yet. */
  public synchronized void set(Atom module, Functor functor, Atom mark, @Nullable Loader loader) {
    add(
        new PredicateName(module, functor),
        mark,
        loader == null ? NO_SOURCE : loader.source().path());
  }

  /** Clears a mark, whichever sources set it. */
  public synchronized void clear(Atom module, Functor functor, Atom mark) {
    Map<Atom, Set<Atom>> own = marks.get(new PredicateName(module, functor));
    if (own != null) {
      own.remove(mark);
    }
  }

  /** Takes back the marks that only this source set. */
  synchronized void withdraw(Atom source) {
    for (Map<Atom, Set<Atom>> own : marks.values()) {
      own.values().removeIf(sources -> sources.remove(source) && sources.isEmpty());
    }
  }

  private void add(PredicateName place, Atom mark, Atom source) {
    Map<Atom, Set<Atom>> own = marks.get(place);
    if (own == null) {
      own = new LinkedHashMap<>();
      marks.put(place, own);
    }
    Set<Atom> sources = own.get(mark);
    if (sources == null) {
      sources = new HashSet<>();
      own.put(mark, sources);
    }
    sources.add(source);
  }

  @Override
  public Term snapshot() {
    List<Term> items = new ArrayList<>();
    for (Map.Entry<PredicateName, Map<Atom, Set<Atom>>> entry : marks.entrySet()) {
      Atom module = entry.getKey().module();
      Functor functor = entry.getKey().functor();
      for (Map.Entry<Atom, Set<Atom>> mark : entry.getValue().entrySet()) {
        for (Atom source : mark.getValue()) {
          items.add(
              Compound.of(
                  "mark", module, functor.name, Int.of(functor.arity), mark.getKey(), source));
        }
      }
    }
    return Lists.of(items);
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term item : Lists.items(snapshot)) {
      Compound mark = (Compound) item;
      Functor functor = ((Atom) mark.arg(1)).functor((int) ((Int) mark.arg(2)).value);
      add(new PredicateName((Atom) mark.arg(0), functor), (Atom) mark.arg(3), (Atom) mark.arg(4));
    }
  }

  @Override
  public synchronized void addTo(Footprint footprint) {
    for (PredicateName place : marks.keySet()) {
      footprint.add(ENTRY_BYTES);
      footprint.add(place.module());
      footprint.add(place.functor().name);
    }
  }
}
