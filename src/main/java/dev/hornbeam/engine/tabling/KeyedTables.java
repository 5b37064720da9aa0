package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An index of tables by one bound argument of a call. It finds the tables whose call may unify with
 * a given one, without looking at every table.
 */
final class KeyedTables {
  /** The argument position under which a call with no bound argument is filed. */
  private static final int NOWHERE = -1;

  /** By the position of an argument, and then by its {@linkplain StoredClause#keyOf key}. */
  private final Map<Integer, Map<Object, Group>> groups = new HashMap<>();

  /** Files a table under the first key of a call. Returns its group, or null if it was there. */
  @Nullable Group add(Table table, @Nullable Object[] keys) {
    int place = 0;
    while (place < keys.length && keys[place] == null) {
      place++;
    }
    Object key = place < keys.length ? Objects.requireNonNull(keys[place]) : Atom.NIL;
    Integer position = place < keys.length ? place : NOWHERE;
    Map<Object, Group> byKey = groups.get(position);
    if (byKey == null) {
      byKey = new HashMap<>();
      groups.put(position, byKey);
    }
    Group group = byKey.get(key);
    if (group == null) {
      group = new Group(byKey, position, key);
      byKey.put(key, group);
    }
    return group.tables.add(table) ? group : null;
  }

  /** The tables that were filed for a call that may unify with one that has these keys. */
  List<Table> matching(@Nullable Object[] keys) {
    List<Table> found = new ArrayList<>();
    for (Map.Entry<Integer, Map<Object, Group>> place : groups.entrySet()) {
      Object key = place.getKey() == NOWHERE ? null : keys[place.getKey()];
      if (key == null) {
        for (Group group : place.getValue().values()) {
          found.addAll(group.tables);
        }
      } else if (place.getValue().containsKey(key)) {
        found.addAll(place.getValue().get(key).tables);
      }
    }
    return found;
  }

  List<Group> groups() {
    List<Group> all = new ArrayList<>();
    for (Map<Object, Group> byKey : groups.values()) {
      all.addAll(byKey.values());
    }
    return all;
  }

  /** The keys of the arguments of a call. */
  static @Nullable Object[] keysOf(Term[] arguments) {
    @Nullable Object[] keys = new Object[arguments.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = StoredClause.keyOf(arguments[i].deref());
    }
    return keys;
  }

  /**
   * The tables that are filed under one key. A table that is abolished is removed from its groups.
   */
  static final class Group {
    final Set<Table> tables = new LinkedHashSet<>(2);
    private final @Nullable Map<Object, Group> owner;
    private final int position;
    private final Object key;

    /** A group that is not part of any index. */
    Group() {
      this(null, NOWHERE, Atom.NIL);
    }

    private Group(@Nullable Map<Object, Group> owner, int position, Object key) {
      this.position = position;
      this.owner = owner;
      this.key = key;
    }

    /** The most general call of a predicate that is filed here. */
    Term call(Functor functor, VarSource source) {
      Term call = functor.mostGeneral(source);
      if (position != NOWHERE) {
        ((Compound) call)
            .setArg(position, key instanceof Functor name ? name.mostGeneral(source) : (Term) key);
      }
      return call;
    }

    void remove(Table table) {
      if (tables.remove(table) && tables.isEmpty() && owner != null) {
        owner.remove(key, this);
      }
    }
  }
}
