package dev.hornbeam.builtin.thread;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads, the queues or the mutexes of a session. One that has no alias is held weakly, so a
 * program need not destroy it.
 *
 * @param <T> what is registered
 */
final class Registry<T extends Named> {
  private final String kind;
  private final Class<T> type;

  /**
   * Makes this session's own object for a name that was made while its program loaded. Null if such
   * a name leads to nothing, as for threads.
   */
  private final @Nullable Supplier<T> factory;

  private final Map<Atom, T> aliases = new ConcurrentHashMap<>();
  private final Map<Name, T> inherited = new HashMap<>();

  /** Each object, with a number that gives the order of their making. */
  private final Map<T, Long> all = new WeakHashMap<>();

  private long count;

  Registry(String kind, Class<T> type, @Nullable Supplier<T> factory) {
    this.kind = kind;
    this.type = type;
    this.factory = factory;
  }

  /** Enters an object, with an alias that no other may have. */
  T add(T object, @Nullable Atom alias) {
    return add(object, alias, new Name(kind, 0, this, object));
  }

  synchronized T add(T object, @Nullable Atom alias, Name name) {
    object.name = name;
    if (alias != null) {
      setAlias(object, alias);
    }
    all.put(object, count++);
    return object;
  }

  synchronized void setAlias(T object, Atom alias) {
    if (aliases.containsKey(alias)) {
      throw Errors.permission("create", Objects.requireNonNull(object.name).kind(), alias)
          .because("the alias is in use");
    }
    object.alias = alias;
    aliases.put(alias, object);
  }

  synchronized void remove(T object) {
    object.destroyed = true;
    all.remove(object);
    Atom alias = object.alias;
    if (alias != null) {
      aliases.remove(alias, object);
    }
  }

  /** Whether a dereferenced term has the type of these objects' names. */
  boolean isName(Term term) {
    return term instanceof Atom || (term instanceof Name name && isOfKind(name));
  }

  private boolean isOfKind(Name name) {
    return name.kind().equals(kind) || type.isInstance(name.target);
  }

  /** The object that a dereferenced term names, or null. */
  @Nullable T find(Term term) {
    T object = null;
    if (term instanceof Atom alias) {
      object = aliases.get(alias);
    } else if (term instanceof Name name && isOfKind(name)) {
      object = name.registry == this ? type.cast(name.target) : inherit(name);
    }
    return object == null || object.destroyed ? null : object;
  }

  private synchronized @Nullable T inherit(Name name) {
    T object = inherited.get(name);
    if (object == null && factory != null) {
      object = add(factory.get(), null, name);
      inherited.put(name, object);
    }
    return object;
  }

  T require(Term term) {
    T object = find(term);
    if (object == null) {
      throw isName(term) ? Errors.existence(kind, term) : Errors.expected(kind, term);
    }
    return object;
  }

  /** As {@link #require}, but an unused alias gets a new object. */
  T obtain(Term term) {
    if (term instanceof Atom alias && factory != null && !aliases.containsKey(alias)) {
      synchronized (this) {
        T object = aliases.get(alias);
        return object != null ? object : add(factory.get(), alias);
      }
    }
    return require(term);
  }

  /** The objects, oldest first. */
  synchronized List<T> all() {
    List<T> objects = new ArrayList<>(all.keySet());
    objects.sort(Comparator.comparing(all::get));
    return objects;
  }
}
