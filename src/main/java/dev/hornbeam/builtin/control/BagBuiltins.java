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
import dev.hornbeam.term.VariableIndex;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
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
   * neither in those nor in `Template`. If there is only one, it is `Witness` itself.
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
    VariableIndex variables = Traversal.addVariables(hidden, new VariableIndex());
    int firstFree = variables.size();
    Traversal.addVariables(inner, variables);
    return machine.unify(goal, module == null ? inner : Compound.of(Functor.COLON, module, inner))
        && machine.unify(
            witness,
            variables.size() == firstFree + 1
                ? variables.get(firstFree)
                : variables.list(firstFree, Atom.NIL));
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
    Term[] items = Lists.toArray(pairs);
    for (Term item : items) {
      SortBuiltins.requirePair(item);
    }
    if (!shareVariables(machine, items)) {
      return Solutions.of(false);
    }
    Ordering byWitness = Ordering.byKey(Session.of(machine).dialect());
    return new Bags(byWitness, byWitness.sort(items), witness, bag);
  }

  /** As `sort/2`, in the order of the session's dialect. */
  @Deterministic("$bag_set(+Bag, ?Set)")
  public static boolean bagSet(Machine machine, Term bag, Term set) {
    Ordering ordering = new Ordering(Session.of(machine).dialect(), Ordering.WHOLE, false);
    return machine.unify(set, ordering.distinctList(Lists.toArray(bag)));
  }

  private static boolean isPrefix(Struct2 term) {
    return term.functor == EXISTS || (term.functor == Functor.COLON && term.arg(0) instanceof Atom);
  }

  /**
   * Makes the nth variable of every witness one variable, so that variants become identical and
   * sort together. This binds no two variables of one solution to each other.
   */
  private static boolean shareVariables(Machine machine, Term[] pairs) {
    List<Var> shared = new ArrayList<>();
    for (Term pair : pairs) {
      Term witness = ((Struct2) pair).arg0;
      if (witness.isAtomic() || Traversal.isGround(witness)) {
        continue;
      }
      VariableIndex variables = Traversal.addVariables(witness, new VariableIndex());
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

  /** Each run of sorted pairs that have one witness. */
  private static final class Bags implements Solutions {
    private final Ordering byWitness;
    private final Term[] pairs;
    private final Term witness;
    private final Term bag;
    private int start;

    Bags(Ordering byWitness, Term[] pairs, Term witness, Term bag) {
      this.byWitness = byWitness;
      this.pairs = pairs;
      this.witness = witness;
      this.bag = bag;
    }

    @Override
    public boolean hasNext() {
      return start < pairs.length;
    }

    @Override
    public boolean tryNext(Machine machine) {
      Struct2 first = (Struct2) pairs[start];
      int end = start + 1;
      while (end < pairs.length && byWitness.compare(first, pairs[end]) == 0) {
        end++;
      }
      Term members = Atom.NIL;
      for (int i = end - 1; i >= start; i--) {
        members = new Cons(((Struct2) pairs[i]).arg1, members);
      }
      start = end;
      return machine.unify(witness, first.arg0) && machine.unify(bag, members);
    }
  }
}
