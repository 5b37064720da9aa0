package dev.hornbeam.syntax;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Gives a cyclic term the finite form {@code @(Template, [S_1 = Value, ...])}. */
public final class Cycles {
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

  /**
   * A finite copy of a term, with the same variables and a new one wherever a cycle is entered. The
   * value of each new one is added to {@code equations}, as {@code Variable = Value}.
   */
  public static Term cut(Term term, VarSource variables, List<Term> equations) {
    if (Traversal.isAcyclic(term)) {
      return term;
    }
    Compound holder = Compound.of("@", term);
    Map<Compound, Term> copies = new IdentityHashMap<>();
    ArrayDeque<Compound> unfinished = new ArrayDeque<>(List.of(holder));
    for (Compound entry : entries(holder)) {
      if (!copies.containsKey(entry)) {
        Term variable = variables.newVar();
        copies.put(entry, variable);
        unfinished.add(entry.shallowCopy());
        equations.add(Compound.of(Functor.EQUALS, variable, unfinished.getLast()));
      }
    }
    while (!unfinished.isEmpty()) {
      Compound copy = unfinished.remove();
      for (int i = 0; i < copy.arity(); i++) {
        if (copy.arg(i) instanceof Compound child) {
          if (!copies.containsKey(child)) {
            unfinished.add(child.shallowCopy());
            copies.put(child, unfinished.getLast());
          }
          copy.setArg(i, copies.get(child));
        }
      }
    }
    return holder.arg(0);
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
