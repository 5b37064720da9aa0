package dev.hornbeam.builtin.trie;

import dev.hornbeam.engine.session.SessionState;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tries of a session. Those that it inherits are read in place, and copied when it first
 * changes them.
 */
public final class Tries implements SessionState {
  private static final Functor INHERITED = Functor.of("trie", 3);

  /** The tries that this session has made or changed. */
  private final Map<Term, Trie> own = new LinkedHashMap<>();

  /** For frozen tries, own or not, a term {@code trie(Name, Pairs, Frozen)} to hand on. */
  private final Map<Term, Struct3> frozen = new LinkedHashMap<>();

  /** What {@link #frozen} was when this session began. */
  private Map<Term, Struct3> inherited = Map.of();

  /** The state of a session. */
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
    inherited = new HashMap<>(frozen);
  }

  @Override
  public boolean isJoined() {
    return true;
  }

  @Override
  public void join(SessionState workerState) {
    Tries worker = (Tries) workerState;
    for (Term name : worker.inherited.keySet()) {
      if (worker.find(name) == null) {
        destroy(name);
      }
    }
    for (Map.Entry<Term, Trie> named : worker.own.entrySet()) {
      Struct3 before = worker.inherited.get(named.getKey());
      Trie target = find(named.getKey());
      if (before == null) {
        own.put(named.getKey(), named.getValue().copy());
      } else if (target != null) {
        repeatChanges(contentsOf(before), named.getValue(), edit(named.getKey(), target));
      }
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (Trie trie : own.values()) {
      trie.addTo(footprint);
    }
  }

  private static void repeatChanges(Trie before, Trie after, Trie target) {
    for (Entry entry : before.entries()) {
      Entry now = after.find(entry.key, entry.hash);
      Entry outdated =
          now != null && now.value == entry.value ? null : target.find(entry.key, entry.hash);
      if (outdated != null) {
        target.remove(outdated);
      }
    }
    for (Entry entry : after.entries()) {
      Entry old = before.find(entry.key, entry.hash);
      if ((old == null || old.value != entry.value) && target.find(entry.key, entry.hash) == null) {
        target.add(new Entry(entry.hash, entry.key, entry.isGround, entry.value));
      }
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
