package dev.hornbeam.embedding;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A version of a dynamic predicate, as the changes that set it apart from an earlier version. It
 * lies over that one, and shares its clauses and indexes.
 *
 * <p>A call passes through every layer, so layers are merged as in a log-structured tree: each is
 * several times as heavy as the one above it. Their number, and the work per change over a long
 * run, then grow with the logarithm of the number of facts.
 *
 * @param version the predicate, which is not changed once its program is built
 * @param below the layer that it lies over, or null if it has all its clauses itself
 * @param removed the clauses below that it hides
 */
public record FactLayer(Predicate version, @Nullable FactLayer below, List<Clause> removed) {
  private static final int RATIO = 8;

  /** A predicate that was loaded, and not derived. */
  static FactLayer bottom(Predicate version) {
    return new FactLayer(version, null, List.of());
  }

  /** The layer for a version that lies over this one's, merged with any that are too light. */
  FactLayer under(Predicate changed, List<Clause> erased) {
    FactLayer top = new FactLayer(changed, this, erased);
    for (FactLayer next = this; next != null && next.weight() <= RATIO * top.weight(); ) {
      top = top.mergedWith(next);
      next = top.below;
    }
    return top;
  }

  /** The number of changes in this layer. For the bottom layer, it is the number of clauses. */
  private long weight() {
    return below == null
        ? version.clauseCount()
        : version.clauseCount() - below.version.clauseCount() + 2L * removed.size();
  }

  private FactLayer mergedWith(FactLayer next) {
    if (next.below == null) {
      return bottom(version.copy(false));
    }
    Set<Clause> added = new LinkedHashSet<>(next.version.ownClauses());
    List<Clause> hidden = new ArrayList<>(next.removed);
    for (Clause clause : removed) {
      if (!added.remove(clause)) {
        hidden.add(clause);
      }
    }
    added.addAll(version.ownClauses());
    Predicate merged = next.below.version.copy(true);
    for (Clause clause : hidden) {
      merged.erase(clause);
    }
    for (Clause clause : added) {
      merged.add(clause.copyFor(merged), false);
    }
    return new FactLayer(merged, next.below, hidden);
  }
}
