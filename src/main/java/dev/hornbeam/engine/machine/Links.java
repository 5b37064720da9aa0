package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives out a program's links, one for each module and functor. It is thread-safe. A link that no
 * code or session holds is forgotten and its slot used again, so names that are made up at run time
 * do not pile up in a program that serves for months.
 */
public final class Links {
  private final Map<Name, Entry> entries = new ConcurrentHashMap<>();
  private final ReferenceQueue<Link> collected = new ReferenceQueue<>();
  private final BitSet taken = new BitSet();
  private int firstFree;

  public Link get(Atom module, Functor functor) {
    return get(module, functor, module);
  }

  /** The link for a name that is looked up in one module, on behalf of another. */
  public Link get(Atom module, Functor functor, Atom context) {
    Name name = new Name(module, functor, context);
    Link link = find(name);
    return link != null ? link : add(name);
  }

  private @Nullable Link find(Name name) {
    Entry entry = entries.get(name);
    return entry == null ? null : entry.get();
  }

  private synchronized Link add(Name name) {
    for (Object gone = collected.poll(); gone instanceof Entry entry; gone = collected.poll()) {
      entries.remove(entry.name, entry);
      release(entry);
    }
    Link link = find(name);
    if (link == null) {
      Entry stale = entries.get(name);
      if (stale != null) {
        release(stale);
      }
      firstFree = taken.nextClearBit(firstFree);
      taken.set(firstFree);
      link = new Link(name.module, name.functor, name.context, firstFree);
      entries.put(name, new Entry(name, link, collected));
    }
    return link;
  }

  private void release(Entry entry) {
    if (!entry.released) {
      entry.released = true;
      taken.clear(entry.slot);
      firstFree = Math.min(firstFree, entry.slot);
    }
  }

  /**
   * The key of a link. It is not a record, because a record's generated methods cost start-up time.
   */
  private static final class Name {
    final Atom module;
    final Functor functor;
    final Atom context;

    Name(Atom module, Functor functor, Atom context) {
      this.context = context;
      this.module = module;
      this.functor = functor;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Name name
          && name.module == module
          && name.functor == functor
          && name.context == context;
    }

    @Override
    public int hashCode() {
      return (module.hashCode() * 31 + context.hashCode()) * 31 + functor.hashCode();
    }
  }

  private static final class Entry extends WeakReference<Link> {
    final Name name;
    final int slot;
    boolean released;

    Entry(Name name, Link link, ReferenceQueue<Link> queue) {
      super(link, queue);
      this.name = name;
      this.slot = link.slot;
    }
  }
}
