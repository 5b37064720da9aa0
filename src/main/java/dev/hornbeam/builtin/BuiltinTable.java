package dev.hornbeam.builtin;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.BuiltinProcedure;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Builtins;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All the builtins, each loaded when it is first called. The build lists them in {@code INDEX}:
 * name, arity, a mark for each argument (a colon if it is module-sensitive), adapter class, and
 * what it {@link Needs}. That is {@code -} for nothing, {@code ?} if it has not said, or else the
 * kinds of access, after {@code ~} if they are needed only sometimes.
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
    BuiltinProcedure code = adapter(entry[3], functor);
    if (Character.isLetter(entry[4].charAt(0))) {
      code = new Guarded(code, entry[4].split(",", -1));
    }
    loaded.putIfAbsent(functor, Predicate.builtin(code, qualified));
    return loaded.get(functor);
  }

  @Override
  public List<Functor> all() {
    return index.functors();
  }

  private static BuiltinProcedure adapter(String name, Functor functor) {
    try {
      return Class.forName("dev.hornbeam.builtin." + name)
          .asSubclass(BuiltinProcedure.class)
          .getConstructor(Functor.class)
          .newInstance(functor);
    } catch (ReflectiveOperationException error) {
      throw new LinkageError("the adapter of " + functor + ResourceIndex.MISSING, error);
    }
  }

  /** A builtin that is of no use without one of some kinds of access. */
  private static final class Guarded extends BuiltinProcedure {
    private final BuiltinProcedure target;
    private final List<Access> kinds = new ArrayList<>();

    Guarded(BuiltinProcedure target, String[] names) {
      super(target.functor);
      this.target = target;
      for (String name : names) {
        kinds.add(Access.valueOf(name));
      }
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      for (Access kind : kinds) {
        if (Session.of(machine).flags().allows(kind)) {
          return target.call(machine, arguments, depth);
        }
      }
      throw kinds.get(0).refusal().in(functor);
    }
  }
}
