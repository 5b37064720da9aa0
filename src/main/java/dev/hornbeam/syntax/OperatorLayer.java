package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operators that one module declares. It is immutable, and a chain of maps, each less than half
 * the size of the older one behind it. So a declaration copies few entries on average, however many
 * operators there are, and a look-up tries few maps. An ordinary module has only one.
 */
final class OperatorLayer {
  static final OperatorLayer EMPTY = new OperatorLayer(Map.of(), null);

  private static final int FIXITIES = Fixity.values().length;

  /** A map of up to this size is copied rather than chained. */
  private static final int SMALL = 64;

  /** All the definitions of each name, by fixity. The arrays never change. */
  private final Map<Atom, @Nullable Operator[]> newest;

  private final @Nullable OperatorLayer older;

  private OperatorLayer(Map<Atom, @Nullable Operator[]> newest, @Nullable OperatorLayer older) {
    this.newest = newest;
    this.older = older;
  }

  boolean isEmpty() {
    return newest.isEmpty();
  }

  /** The definitions of a name by fixity, or null if it has none. */
  @Nullable Operator @Nullable [] get(Atom name) {
    for (OperatorLayer part = this; part != null; part = part.older) {
      @Nullable Operator[] definitions = part.newest.get(name);
      if (definitions != null) {
        return definitions;
      }
    }
    return null;
  }

  /** The definitions of every name, in the order of their first declarations. */
  Map<Atom, @Nullable Operator[]> all() {
    return older == null ? newest : merged(older.all(), newest);
  }

  /** This layer and some more definitions, of which later ones replace earlier ones. */
  OperatorLayer with(List<Operator> operators) {
    if (operators.isEmpty()) {
      return this;
    }
    Map<Atom, @Nullable Operator[]> added = new LinkedHashMap<>();
    for (Operator operator : operators) {
      @Nullable Operator[] known = added.getOrDefault(operator.name(), get(operator.name()));
      @Nullable Operator[] definitions = known == null ? new Operator[FIXITIES] : known.clone();
      definitions[operator.specifier().fixity().ordinal()] = operator;
      added.put(operator.name(), definitions);
    }
    OperatorLayer rest = this;
    while (rest != null && rest.newest.size() <= Math.max(SMALL, 2 * added.size())) {
      added = merged(rest.newest, added);
      rest = rest.older;
    }
    return new OperatorLayer(added, rest);
  }

  private static Map<Atom, @Nullable Operator[]> merged(
      Map<Atom, @Nullable Operator[]> earlier, Map<Atom, @Nullable Operator[]> later) {
    Map<Atom, @Nullable Operator[]> both = new LinkedHashMap<>(earlier);
    both.putAll(later);
    return both;
  }
}
