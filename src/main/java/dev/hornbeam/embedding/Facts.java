package dev.hornbeam.embedding;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Cleanup;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.store.ClauseCursor;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds and removes ground facts, in a session that is about to become a program. */
public final class Facts {
  private final Session session;
  private final Database database;
  private final boolean strict;
  private final Map<PredicateName, FactLayer> layers;
  private final Map<Functor, Edit> edits = new LinkedHashMap<>();

  /** The layers are those of the session's program. If it is strict, no predicate is made. */
  public Facts(Session session, boolean strict, Map<PredicateName, FactLayer> layers) {
    this.session = session;
    this.database = session.database();
    this.strict = strict;
    this.layers = new HashMap<>(layers);
  }

  /** The error for a fact that no rule can be expecting. */
  public static IllegalArgumentException undeclared(Functor functor) {
    return new IllegalArgumentException(
        "cannot change the facts of " + functor + ", which the program does not declare dynamic");
  }

  /** Adds a fact without looking for an equal one, so that no index has to be built. */
  public void load(Term fact) {
    edit(fact).add(fact);
  }

  /** Adds a fact unless it is there. */
  public void add(Term fact) {
    Edit edit = edit(fact);
    if (edit.copiesOf(fact).isEmpty()) {
      edit.add(fact);
    }
  }

  /** Removes every copy of a fact. */
  public void remove(Term fact) {
    Edit edit = edit(fact);
    for (Clause clause : edit.copiesOf(fact)) {
      edit.version.erase(clause);
      if (clause.owner() != edit.version) {
        edit.removed.add(clause);
      }
    }
  }

  /** Puts the new versions in the session, and returns the layers of the program to come. */
  public Map<PredicateName, FactLayer> commit() {
    for (Edit edit : edits.values()) {
      Predicate version = edit.version;
      FactLayer layer =
          edit.base == null ? FactLayer.bottom(version) : edit.base.under(version, edit.removed);
      database.editModule(version.module()).predicates.put(version.functor(), layer.version());
      layers.put(new PredicateName(version.module(), version.functor()), layer);
    }
    return layers;
  }

  private Edit edit(Term fact) {
    return edits.computeIfAbsent(Functor.ofCallable(fact), this::begin);
  }

  private Edit begin(Functor functor) {
    Predicate known = database.definedOrImported(Atom.USER, functor);
    if (known == null && !strict && !Definitions.isProtected(functor)) {
      Predicate version = new Predicate(Atom.USER, functor);
      version.set(Predicate.Property.DYNAMIC, true);
      return new Edit(version, null);
    } else if (known == null || !known.isDynamic()) {
      throw undeclared(functor);
    }
    FactLayer base = layers.get(new PredicateName(known.module(), known.functor()));
    return new Edit(known.copy(true), base != null ? base : FactLayer.bottom(known));
  }

  /** The changes to one predicate. */
  private final class Edit {
    final Predicate version;
    final @Nullable FactLayer base;
    final List<Clause> removed = new ArrayList<>();
    private final Machine machine = new Machine(session, new Choice(Cleanup.HANDLER, 0));

    Edit(Predicate version, @Nullable FactLayer base) {
      this.version = version;
      this.base = base;
    }

    void add(Term fact) {
      SkeletonBuilder builder = new SkeletonBuilder(true, session);
      version.add(new Clause(version, builder, fact, Atom.TRUE, null, 0), false);
    }

    List<Clause> copiesOf(Term fact) {
      Term[] arguments = fact instanceof Compound head ? head.arguments().clone() : new Term[0];
      Term wanted = version.functor().apply(arguments.clone());
      List<Clause> found = new ArrayList<>();
      for (ClauseCursor candidates = version.select(arguments); candidates.hasNext(); ) {
        Clause clause = (Clause) candidates.next();
        if (clause.isFact() && StandardOrder.identical(clause.instantiate(machine), wanted)) {
          found.add(clause);
        }
      }
      return found;
    }
  }
}
