package dev.hornbeam.load;

import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The declarations of predicates that the engine does not act on, such as {@code public} and {@code
 * noprofile}. Programs read them back with {@code predicate_property/2}.
 */
public final class PredicateMarks implements SessionState {
  private static final int ENTRY_BYTES = 200;

  private final Map<PredicateName, Set<Atom>> marks = new HashMap<>();

  /** The state of a session. */
  public PredicateMarks() {}

  /** The marks of a predicate, in the order that they were set. */
  public List<Atom> of(Atom module, Functor functor) {
    return List.copyOf(marks.getOrDefault(new PredicateName(module, functor), Set.of()));
  }

  /** Sets or clears a mark. The predicate need not be defined yet. */
  public void set(Atom module, Functor functor, Atom mark, boolean value) {
    PredicateName place = new PredicateName(module, functor);
    Set<Atom> own = marks.get(place);
    if (own == null) {
      own = new LinkedHashSet<>();
      marks.put(place, own);
    }
    if (value) {
      own.add(mark);
    } else {
      own.remove(mark);
    }
  }

  @Override
  public Term snapshot() {
    List<Term> items = new ArrayList<>();
    for (Map.Entry<PredicateName, Set<Atom>> entry : marks.entrySet()) {
      Functor functor = entry.getKey().functor();
      for (Atom mark : entry.getValue()) {
        items.add(
            Compound.of(
                "mark", entry.getKey().module(), functor.name, Int.of(functor.arity), mark));
      }
    }
    return Lists.of(items);
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term item : Lists.items(snapshot)) {
      Compound mark = (Compound) item;
      Functor functor = ((Atom) mark.arg(1)).functor((int) ((Int) mark.arg(2)).value);
      set((Atom) mark.arg(0), functor, (Atom) mark.arg(3), true);
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (PredicateName place : marks.keySet()) {
      footprint.add(ENTRY_BYTES);
      footprint.add(place.module());
      footprint.add(place.functor().name);
    }
  }
}
