package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The answers of {@code thread_property/2} and its kin. */
final class Properties {
  private Properties() {}

  /**
   * The properties of the object that a term names, or of each if it is unbound.
   *
   * @param known the names of the properties. Any other raises an error that names {@code domain}
   */
  static <T extends Named> Solutions of(
      Term object,
      Term property,
      List<T> candidates,
      Function<T, List<Term>> properties,
      String domain,
      String... known) {
    if (!(property instanceof Var)
        && !(property instanceof Compound named
            && named.arity() == 1
            && List.of(known).contains(named.name().text()))) {
      throw property instanceof Atom || property instanceof Compound
          ? Errors.domain(domain, property)
          : Errors.type(domain, property);
    }
    List<Term> pairs = new ArrayList<>();
    for (T candidate : candidates) {
      for (Term value : properties.apply(candidate)) {
        if (property instanceof Var || value.key() == property.key()) {
          Term name = object instanceof Var ? candidate.term() : object;
          pairs.add(Compound.of(Functor.PAIR, name, value));
        }
      }
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, object, property), pairs);
  }

  /** A new list with the property {@code alias/1}, if the object has one. */
  static List<Term> aliasOf(Named object) {
    List<Term> properties = new ArrayList<>();
    if (object.term() instanceof Atom alias) {
      properties.add(Compound.of("alias", alias));
    }
    return properties;
  }
}
