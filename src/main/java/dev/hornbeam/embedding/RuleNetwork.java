package dev.hornbeam.embedding;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The relations that a program's forward rules read and conclude. All its rule sessions share it.
 */
public final class RuleNetwork {
  private static final Functor RULES = Functor.of("rules", 4);
  private static final Functor SUPPORTS = Functor.of("supports", 4);

  private final Map<PredicateName, Relation> relations = new LinkedHashMap<>();

  /**
   * The network with the parts that {@code library(forward_rules)} has installed in a session. The
   * forward predicates there become empty stores for their conclusions.
   */
  public RuleNetwork(Session session, Term parts) {
    Database database = session.database();
    for (Term item : Lists.items(parts)) {
      Compound part = (Compound) item;
      Relation relation = relation(part.arg(0));
      Link first = link(session, part.arg(2));
      Link second = link(session, part.arg(3));
      if (part.is(RULES)) {
        int level = (int) ((Int) part.arg(1)).value;
        relation.rules = new Relation.Rules(level, first, second);
        database.abolish(relation.module, relation.functor);
        database.declare(relation.predicate(session), Predicate.Property.DYNAMIC, true);
      } else {
        (part.is(SUPPORTS) ? relation.supported : relation.blocked)
            .add(new Relation.Trigger(relation(part.arg(1)), first, second));
      }
    }
    for (Relation relation : concluded()) {
      relation.isAmbiguous = !candidates(database, relation.functor).equals(List.of(relation));
    }
  }

  private static Link link(Session session, Term name) {
    return session.jit().links().get(Inspection.FORWARD_RULES, ((Atom) name).functor(2));
  }

  /** The relation for a term {@code Module:Name/Arity}. */
  private Relation relation(Term qualified) {
    Atom module = (Atom) ((Compound) qualified).arg(0);
    Compound indicator = (Compound) ((Compound) qualified).arg(1);
    Functor functor = ((Atom) indicator.arg(0)).functor((int) ((Int) indicator.arg(1)).value);
    return relations.computeIfAbsent(
        new PredicateName(module, functor), name -> new Relation(module, functor));
  }

  /** The relations that the rules conclude. */
  public List<Relation> concluded() {
    return relations.values().stream().filter(Relation::isConcluded).toList();
  }

  /** The dynamic predicate that a name means in {@code user}, or null if it means none. */
  private @Nullable Relation visible(Database database, Functor functor) {
    Predicate known = database.definedOrImported(Atom.USER, functor);
    if (known == null || !known.isDynamic() || known.functor() != functor) {
      return null;
    }
    return Objects.requireNonNullElseGet(
        relations.get(new PredicateName(known.module(), functor)),
        () -> new Relation(known.module(), functor));
  }

  /**
   * The relation that a name without a module stands for, or null if there is none.
   *
   * @throws IllegalArgumentException if it could stand for several
   */
  public @Nullable Relation named(Database database, Functor functor) {
    List<Relation> found = candidates(database, functor);
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "cannot tell which "
              + functor
              + " is meant, since each of the modules "
              + found.stream().map(relation -> relation.module.text()).toList()
              + " has one; import the right one into user");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /**
   * The relations that a name may stand for. The one that {@code user} sees hides the others only
   * if the rules use it. Otherwise the facts could go where no rule reads them.
   */
  private List<Relation> candidates(Database database, Functor functor) {
    Relation visible = visible(database, functor);
    if (visible != null && relations.containsKey(new PredicateName(visible.module, functor))) {
      return List.of(visible);
    }
    List<Relation> found = new ArrayList<>(relations.values());
    found.removeIf(relation -> relation.functor != functor);
    if (visible != null) {
      found.add(visible);
    }
    return found;
  }
}
