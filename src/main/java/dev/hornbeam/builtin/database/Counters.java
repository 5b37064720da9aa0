package dev.hornbeam.builtin.database;

import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The values of {@code flag/3}. A compound key counts only by its name and arity. */
public final class Counters implements SharedState {
  private static final int COUNTER_BYTES = 64;

  private final Map<Object, Term> counters = new ConcurrentHashMap<>();

  /** Public so that {@code Session.state} can make the instance. */
  public Counters() {}

  Term get(Term key) {
    return counters.getOrDefault(StoredClause.keyOf(key), Int.ZERO);
  }

  void set(Term key, Term value) {
    counters.put(StoredClause.keyOf(key), value);
  }

  /** The keys, with a new variable for each argument of a compound one. */
  List<Term> keys(VarSource variables) {
    List<Term> keys = new ArrayList<>();
    for (Object key : counters.keySet()) {
      keys.add(key instanceof Functor functor ? functor.mostGeneral(variables) : (Term) key);
    }
    return keys;
  }

  @Override
  public Term snapshot() {
    List<Term> pairs = new ArrayList<>();
    for (Term key : keys(VarSource.detached())) {
      pairs.add(Compound.of(Functor.PAIR, key, get(key)));
    }
    return Lists.of(pairs);
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term item : Lists.items(snapshot)) {
      Compound pair = (Compound) item;
      counters.put(StoredClause.keyOf(pair.arg(0)), pair.arg(1));
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (Map.Entry<Object, Term> counter : counters.entrySet()) {
      footprint.add(COUNTER_BYTES);
      footprint.add(
          counter.getKey() instanceof Functor functor ? functor.name : (Term) counter.getKey());
      footprint.add(counter.getValue());
    }
  }
}
