package dev.hornbeam.builtin;

import dev.hornbeam.engine.Clause;
import dev.hornbeam.engine.SessionState;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Footprint;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of {@code flag/3}. A compound key counts only by its name and arity. */
public final class Counters implements SessionState {
  private static final int COUNTER_BYTES = 64;

  private final Map<Object, Term> counters = new HashMap<>();

  /** The state of a session. */
  public Counters() {}

  Term get(Term key) {
    return counters.getOrDefault(Clause.keyOf(key), Int.ZERO);
  }

  void set(Term key, Term value) {
    counters.put(Clause.keyOf(key), value);
  }

  @Override
  public Term legacy() {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<Object, Term> counter : counters.entrySet()) {
      Term key =
          counter.getKey() instanceof Functor functor
              ? functor.mostGeneral(VarSource.detached())
              : (Term) counter.getKey();
      pairs.add(Compound.of(Functor.PAIR, key, counter.getValue()));
    }
    return Lists.of(pairs);
  }

  @Override
  public void inherit(Term legacy) {
    for (Term item : Lists.items(legacy)) {
      Compound pair = (Compound) item;
      counters.put(Clause.keyOf(pair.arg(0)), pair.arg(1));
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (Term value : counters.values()) {
      footprint.add(COUNTER_BYTES);
      footprint.add(value);
    }
  }
}
