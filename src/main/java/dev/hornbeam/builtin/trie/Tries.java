package dev.hornbeam.builtin.trie;

import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import dev.hornbeam.term.walk.VariantHash;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tries of a session. Those that it inherits are read in place, and copied when it first
 * changes them.
 */
public final class Tries implements SharedState {
  private static final Functor INHERITED = Functor.of("trie", 3);

  /** The tries that this session has made or changed. */
  private final Map<Term, Trie> own = new LinkedHashMap<>();

  /** For frozen tries, own or not, a term {@code trie(Name, Pairs, Frozen)} to hand on. */
  private final Map<Term, Struct3> frozen = new LinkedHashMap<>();

  /** Public so that {@code Session.state} can make the instance. */
  public Tries() {}

  Term create() {
    Term name = new Name();
    own.put(name, new Trie());
    return name;
  }

  /** The trie that a term names, to read, or null. */
  @Nullable Trie find(Term name) {
    Trie trie = own.get(name);
    Struct3 shared = trie == null ? frozen.get(name) : null;
    return shared == null ? trie : contentsOf(shared);
  }

  /** The version to change of a trie that {@link #find} has given. */
  Trie edit(Term name, Trie trie) {
    if (!trie.isFrozen) {
      return trie;
    }
    Trie copy = trie.copy();
    frozen.remove(name);
    own.put(name, copy);
    return copy;
  }

  void destroy(Term name) {
    own.remove(name);
    frozen.remove(name);
  }

  @Override
  public Term snapshot() {
    for (Map.Entry<Term, Trie> named : own.entrySet()) {
      Trie trie = named.getValue();
      if (!trie.isFrozen) {
        trie.isFrozen = true;
        List<Term> pairs = new ArrayList<>();
        for (Entry entry : trie.entries()) {
          pairs.add(Compound.of(Functor.PAIR, entry.key, entry.value));
        }
        frozen.put(
            named.getKey(),
            new Struct3(INHERITED, named.getKey(), Lists.of(pairs), new Frozen(trie)));
      }
    }
    return Lists.of(new ArrayList<>(frozen.values()));
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term item : Lists.items(snapshot)) {
      frozen.put(((Struct3) item).arg(0), (Struct3) item);
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (Trie trie : own.values()) {
      trie.addTo(footprint);
    }
  }

  private static Trie contentsOf(Struct3 shared) {
    return ((Frozen) shared.arg(2)).contents(shared.arg(1));
  }

  /** What a program knows a trie by. */
  private static final class Name extends Handle implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public String kind() {
      return "trie";
    }
  }

  /** Holds a frozen trie. That is not serialised, but made again from its pairs. */
  private static final class Frozen extends Handle implements Serializable {
    private static final long serialVersionUID = 1;

    private transient volatile @Nullable Trie trie;

    Frozen(Trie trie) {
      this.trie = trie;
    }

    Trie contents(Term pairs) {
      Trie known = trie;
      if (known == null) {
        known = new Trie();
        for (Term pair : Lists.items(pairs)) {
          Term key = ((Compound) pair).arg(0);
          VariantHash hash = new VariantHash(key);
          known.add(new Entry(hash.value(), key, hash.isGround(), ((Compound) pair).arg(1)));
        }
        known.isFrozen = true;
        trie = known;
      }
      return known;
    }

    @Override
    public String kind() {
      return "frozen_trie";
    }
  }
}
