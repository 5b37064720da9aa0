package dev.hornbeam.constraint.bool;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The variables, atoms and stored constraints that an operation reaches. A variable's attribute is
 * {@code boolean(Rank, Constraint)}. Its rank orders the levels, and its constraint is {@code []}
 * or {@code constraint(Replaced, Diagram, Leaves)}, with a leaf for each level of the diagram.
 * {@code Replaced} is bound once a newer constraint includes this one.
 */
final class Neighbourhood {
  private static final Atom MODULE = Atom.of("clpb");
  private static final Functor BOOLEAN = Functor.of("boolean", 2);
  private static final Functor CONSTRAINT = Functor.of("constraint", 3);

  private final Machine machine;
  private final Map<String, Term> atoms = new TreeMap<>();
  private final Map<Var, Long> ranks = new LinkedHashMap<>();
  private final Map<Var, Compound> constraints = new LinkedHashMap<>();
  private final ArrayDeque<Term> pending = new ArrayDeque<>();

  Neighbourhood(Machine machine) {
    this.machine = machine;
  }

  /** Adds all that an expression reaches. */
  void reach(Term expression) {
    pending.add(expression);
    while (!pending.isEmpty()) {
      for (Term leaf : Formulas.leaves(pending.remove().deref())) {
        if (leaf instanceof Var variable) {
          addVariable(variable);
        } else {
          atoms.put(((Atom) leaf).text(), leaf);
        }
      }
    }
  }

  /** Adds the constraint of an attribute. A later call of {@link #reach} follows its leaves. */
  long addAttribute(Term attribute) {
    if (!(attribute instanceof Compound fields
        && fields.is(BOOLEAN)
        && fields.arg(0) instanceof Int rank)) {
      throw Errors.type("clpb_attribute", attribute);
    }
    if (fields.arg(1) instanceof Compound constraint
        && constraint.is(CONSTRAINT)
        && constraint.arg(0) instanceof Var replaced
        && constraints.putIfAbsent(replaced, constraint) == null) {
      pending.addAll(Lists.items(constraint.arg(2)));
    }
    return rank.value;
  }

  private void addVariable(Var variable) {
    if (!ranks.containsKey(variable)) {
      Term attribute = AttributedVar.attribute(variable, MODULE);
      // The age of a variable that is made now is more than every rank so far.
      ranks.put(variable, attribute == null ? machine.newVar().serial() : addAttribute(attribute));
    }
  }

  int atomCount() {
    return atoms.size();
  }

  /** The atoms and then the variables, in the order of their levels. */
  List<Term> leaves() {
    List<Var> variables = new ArrayList<>(ranks.keySet());
    variables.sort(Comparator.comparingLong(this::rank));
    List<Term> leaves = new ArrayList<>(atoms.values());
    leaves.addAll(variables);
    return leaves;
  }

  /** The conjunction of the stored constraints, with the values that their leaves have now. */
  int conjunction(Nodes nodes, Formulas formulas) {
    int all = Nodes.TRUE;
    for (Compound constraint : constraints.values()) {
      int[] leaves = Lists.items(constraint.arg(2)).stream().mapToInt(formulas::function).toArray();
      if (!(constraint.arg(1) instanceof Diagram diagram)
          || diagram.support().length() > leaves.length) {
        throw Errors.type("clpb_attribute", constraint);
      }
      all = nodes.and(diagram.composed(nodes, leaves), all);
    }
    return all;
  }

  /** Marks the stored constraints, so that nothing reaches them until backtracking. */
  void retire() {
    for (Var replaced : constraints.keySet()) {
      machine.assign(replaced, Atom.TRUE);
    }
  }

  Term constraint(Diagram diagram, List<Term> leaves) {
    return Compound.of(CONSTRAINT, machine.newVar(), diagram, Lists.of(leaves));
  }

  void attach(Var variable, Term constraint) {
    Term attribute = Compound.of(BOOLEAN, Int.of(rank(variable)), constraint);
    machine.setAttributes(variable, AttributedVar.replaced(variable, MODULE, attribute));
  }

  void detach(Var variable) {
    if (AttributedVar.attribute(variable, MODULE) != null) {
      machine.setAttributes(variable, AttributedVar.replaced(variable, MODULE, null));
    }
  }

  private long rank(Var variable) {
    return Objects.requireNonNull(ranks.get(variable));
  }
}
