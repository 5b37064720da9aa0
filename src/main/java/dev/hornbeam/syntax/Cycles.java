package dev.hornbeam.syntax;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Gives a cyclic term the finite form {@code @(Template, [S_1 = Value, ...])}. */
final class Cycles {
  private Cycles() {}

  /**
   * The form of a cyclic term. It is finite for a writer that writes a name in place of each
   * compound that this adds to {@code names}.
   */
  static Term factor(Compound root, Map<Term, String> names) {
    List<Term> substitutions = new ArrayList<>();
    for (Compound entry : entries(root)) {
      if (!names.containsKey(entry)) {
        substitutions.add(Compound.of(Functor.EQUALS, entry, entry.shallowCopy()));
        names.put(entry, "S_" + substitutions.size());
      }
    }
    return Compound.of("@", root, Lists.of(substitutions));
  }

  /** The compounds that a depth-first walk meets again while it is inside them. */
  private static List<Compound> entries(Compound root) {
    List<Compound> entries = new ArrayList<>();
    Map<Compound, Visit> visits = new IdentityHashMap<>();
    ArrayDeque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(root));
    visits.put(root, path.element());
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.entered == visit.compound.arity()) {
        path.pop().finished = true;
      } else if (visit.compound.arg(visit.entered++) instanceof Compound child) {
        Visit earlier = visits.get(child);
        if (earlier == null) {
          path.push(new Visit(child));
          visits.put(child, path.element());
        } else if (!earlier.finished) {
          entries.add(child);
        }
      }
    }
    return entries;
  }

  private static final class Visit {
    final Compound compound;
    int entered;
    boolean finished;

    Visit(Compound compound) {
      this.compound = compound;
    }
  }
}
