package dev.hornbeam.load;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.Predicate.Property;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The predicates that one source declares or defines, each with the declarations that it had before
 * the source did so. Unloading the source takes back every declaration but those.
 */
final class Declarations {
  /** The bit of a meta-predicate. Each property has the bit above its ordinal. */
  private static final int META = 1;

  private static final Property[] PROPERTIES = Property.values();

  private final Map<PredicateName, Integer> earlier = new HashMap<>();

  /** Notes a predicate that the source is about to change. */
  void note(Predicate predicate) {
    earlier.putIfAbsent(
        new PredicateName(predicate.module(), predicate.functor()), bitsOf(predicate));
  }

  Set<PredicateName> names() {
    return earlier.keySet();
  }

  /** Moves to another record the dynamic predicates that are not among the given ones. */
  void moveDynamic(Database database, Set<PredicateName> except, Declarations target) {
    for (PredicateName name : List.copyOf(earlier.keySet())) {
      Predicate predicate = database.local(name.module(), name.functor());
      if (predicate != null && predicate.isDynamic() && !except.contains(name)) {
        target.earlier.put(name, earlier.remove(name));
      }
    }
  }

  /** Takes back what none of the other sources declares. The source's clauses are already gone. */
  void withdraw(Database database, Collection<Source> others) {
    for (Map.Entry<PredicateName, Integer> entry : earlier.entrySet()) {
      PredicateName name = entry.getKey();
      int kept = entry.getValue();
      Predicate predicate = database.local(name.module(), name.functor());
      if (predicate != null && (bitsOf(predicate) & ~kept) != 0 && !handOver(name, kept, others)) {
        restore(database, database.edit(name.module(), name.functor()), kept);
      }
    }
  }

  /** The last source to let go of a predicate takes back the declarations of all of them. */
  private static boolean handOver(PredicateName name, int kept, Collection<Source> others) {
    for (Source other : others) {
      Integer theirs = other.declarations.earlier.get(name);
      if (theirs != null) {
        other.declarations.earlier.put(name, theirs & kept);
        return true;
      }
    }
    return false;
  }

  private static void restore(Database database, Predicate predicate, int kept) {
    boolean hasClauses = predicate.clauseCount() > 0;
    if (predicate.has(Property.TABLED) && (kept & bit(Property.TABLED)) == 0) {
      database.declareTabled(predicate, null);
    }
    for (Property property : PROPERTIES) {
      // These two declarations must stay while the predicate has clauses that were asserted or came
      // from other files.
      boolean needed =
          hasClauses && (property == Property.DYNAMIC || property == Property.MULTIFILE);
      // Wrappers and listeners belong to no source.
      boolean isHook = property == Property.WRAPPED || property == Property.LISTENED;
      if (!needed && !isHook && (kept & bit(property)) == 0) {
        database.declare(predicate, property, false);
      }
    }
    if (!hasClauses && kept == 0 && predicate.metaSpecification() != null) {
      database.abolish(predicate.module(), predicate.functor());
    }
  }

  private static int bitsOf(Predicate predicate) {
    int bits = predicate.metaSpecification() == null ? 0 : META;
    for (Property property : PROPERTIES) {
      bits |= predicate.has(property) ? bit(property) : 0;
    }
    return bits;
  }

  @SuppressWarnings("EnumOrdinal")
  private static int bit(Property property) {
    return 2 << property.ordinal();
  }

  /** This record as a term, for {@link #read}. */
  Term toTerm() {
    List<Term> items = new ArrayList<>();
    for (Map.Entry<PredicateName, Integer> entry : earlier.entrySet()) {
      PredicateName name = entry.getKey();
      items.add(
          Compound.of(
              "declared", name.module(), name.functor().indicator(), Int.of(entry.getValue())));
    }
    return Lists.of(items);
  }

  void read(Term list) {
    for (Term item : Lists.items(list)) {
      Compound entry = (Compound) item;
      earlier.put(
          new PredicateName((Atom) entry.arg(0), Imports.indicated(entry.arg(1))),
          (int) ((Int) entry.arg(2)).value);
    }
  }
}
