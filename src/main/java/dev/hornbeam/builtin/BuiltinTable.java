package dev.hornbeam.builtin;

import dev.hornbeam.engine.Builtin;
import dev.hornbeam.engine.Builtins;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.term.Functor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All the builtins, each loaded when it is first called. The build lists them in {@code INDEX}:
 * name, arity, a mark for each argument (a colon if it is module-sensitive), and adapter class.
 */
public final class BuiltinTable implements Builtins {
  private final ResourceIndex index = new ResourceIndex("dev/hornbeam/builtin/INDEX");
  private final Map<Functor, Predicate> loaded = new ConcurrentHashMap<>();

  /** A table with nothing loaded yet. */
  public BuiltinTable() {}

  @Override
  public @Nullable Predicate find(Functor functor) {
    Predicate known = loaded.get(functor);
    String[] entry = known == null ? index.find(functor) : null;
    if (entry == null) {
      return known;
    }
    boolean[] qualified = new boolean[functor.arity];
    for (int i = 0; i < qualified.length; i++) {
      qualified[i] = entry[2].charAt(i) == ':';
    }
    loaded.putIfAbsent(functor, Predicate.builtin(adapter(entry[3], functor), qualified));
    return loaded.get(functor);
  }

  @Override
  public List<Functor> all() {
    return index.functors();
  }

  private static Builtin adapter(String name, Functor functor) {
    try {
      return Class.forName("dev.hornbeam.builtin." + name)
          .asSubclass(Builtin.class)
          .getConstructor(Functor.class)
          .newInstance(functor);
    } catch (ReflectiveOperationException error) {
      throw new LinkageError(
          "the adapter of " + functor + " is missing from Hornbeam's jar", error);
    }
  }
}
