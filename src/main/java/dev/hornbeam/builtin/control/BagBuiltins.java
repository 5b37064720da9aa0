package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.term.Ordering;
import dev.hornbeam.builtin.term.SortBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * The steps of {@code bagof/3} and {@code setof/3} that run no goal. Their caller is a library, so
 * they take the dialect from the session.
 */
@Needs({})
public final class BagBuiltins {
  private static final Functor EXISTS = Functor.of("^", 2);

  /** A goal with so many prefixes is worth checking for a cycle. */
  private static final int MANY_PREFIXES = 1000;

  private BagBuiltins() {}

  /**
   * `Goal` is `Quantified` without its `Variable^` prefixes. `Witness` lists its variables that are
   * neither in those nor in `Template`.
   */
  @Deterministic("$free_variables(@Template, +Quantified, -Goal, -Witness)")
  public static boolean freeVariables(
      Machine machine, Term template, Term quantified, Term goal, Term witness) {
    Term hidden = template;
    Term module = null;
    Term inner = quantified;
    for (int count = 0; inner instanceof Struct2 prefix && isPrefix(prefix); count++) {
      if (count == MANY_PREFIXES && !Traversal.isAcyclic(inner)) {
        throw Errors.type("acyclic_term", quantified);
      }
      if (prefix.functor == EXISTS) {
        hidden = new Cons(prefix.arg0, hidden);
      } else {
        module = prefix.arg(0);
      }
      inner = prefix.arg(1);
    }
    List<Var> free = Traversal.variables(inner);
    free.removeAll(new HashSet<>(Traversal.variables(hidden)));
    return machine.unify(goal, module == null ? inner : Compound.of(Functor.COLON, module, inner))
        && machine.unify(witness, Lists.of(free));
  }

  /** In ISO mode, raises a type error unless `Bag` is a list or a partial list. */
  @Deterministic("$check_bag(@Bag)")
  public static boolean checkBag(Machine machine, Term bag) {
    if (Session.of(machine).dialect() == Dialect.ISO) {
      Lists.requirePartial(bag);
    }
    return true;
  }

  /**
   * `Bag` has the items of those `Witness-Item` `Pairs` whose witnesses are variants of each other.
   * The bags come in the standard order of their witnesses.
   */
  @Backtracking("$bag(+Pairs, ?Witness, -Bag)")
  public static Solutions bag(Machine machine, Term pairs, Term witness, Term bag) {
    List<Term> items = Lists.items(pairs);
    for (Term item : items) {
      SortBuiltins.requirePair(item);
    }
    if (!shareVariables(machine, items)) {
      return Solutions.of(false);
    }
    Ordering byWitness = Ordering.byKey(Session.of(machine).dialect());
    byWitness.sort(items);
    List<Term> bags = new ArrayList<>();
    List<Term> members = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Compound pair = (Compound) items.get(i);
      members.add(pair.arg(1));
      if (i + 1 == items.size() || byWitness.compare(pair, items.get(i + 1)) != 0) {
        bags.add(Compound.of(Functor.PAIR, pair.arg(0), Lists.of(members)));
        members.clear();
      }
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, witness, bag), bags);
  }

  /** As `sort/2`, in the order of the session's dialect. */
  @Deterministic("$bag_set(+Bag, ?Set)")
  public static boolean bagSet(Machine machine, Term bag, Term set) {
    Ordering ordering = new Ordering(Session.of(machine).dialect(), Ordering.WHOLE, false);
    return machine.unify(set, Lists.of(ordering.sortDistinct(Lists.items(bag))));
  }

  private static boolean isPrefix(Struct2 term) {
    return term.functor == EXISTS || (term.functor == Functor.COLON && term.arg(0) instanceof Atom);
  }

  /**
   * Makes the nth variable of every witness one variable, so that variants become identical and
   * sort together. This binds no two variables of one solution to each other.
   */
  private static boolean shareVariables(Machine machine, List<Term> pairs) {
    List<Var> shared = new ArrayList<>();
    for (Term pair : pairs) {
      List<Var> variables = Traversal.variables(((Compound) pair).arg(0));
      for (int i = 0; i < variables.size(); i++) {
        if (i == shared.size()) {
          shared.add(variables.get(i));
        } else if (!machine.unify(variables.get(i), shared.get(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
