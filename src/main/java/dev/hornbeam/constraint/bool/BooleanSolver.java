package dev.hornbeam.constraint.bool;

import static dev.hornbeam.constraint.bool.Nodes.FALSE;
import static dev.hornbeam.constraint.bool.Nodes.TRUE;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One operation on an expression and the Boolean constraints that it reaches. An atom stands for
 * both truth values: there must be a solution for each choice of them. So the atoms have the first
 * levels. The session must check bindings before anything is posted.
 */
public final class BooleanSolver {
  private final Machine machine;
  private final Term expression;
  private final Neighbourhood neighbourhood;
  private final Nodes nodes;
  private final Formulas formulas;
  private final List<Term> leaves;
  private final int atoms;

  /** The conjunction of the stored constraints. */
  private final int known;

  /** The attribute, if there is one, is that of a variable that was bound to the expression. */
  public BooleanSolver(Machine machine, Term expression, @Nullable Term attribute) {
    this.machine = machine;
    this.expression = expression;
    neighbourhood = new Neighbourhood(machine);
    if (attribute != null) {
      neighbourhood.addAttribute(attribute);
    }
    neighbourhood.reach(expression);
    leaves = neighbourhood.leaves();
    atoms = neighbourhood.atomCount();
    nodes = new Nodes(machine);
    formulas = new Formulas(machine, nodes);
    for (int level = 0; level < leaves.size(); level++) {
      formulas.place(leaves.get(level), level);
    }
    known = neighbourhood.conjunction(nodes, formulas);
  }

  /** Requires the expression to be true. */
  public boolean post() {
    return store(nodes.and(known, formulas.function(expression)));
  }

  /** Brings the constraints up to date with their variables' values. */
  public boolean update() {
    return store(known);
  }

  /** 0 if the expression cannot be made true, 1 if it cannot be false, and otherwise null. */
  public @Nullable Term truth() {
    int function = nodes.and(known, formulas.function(expression));
    if (!isSatisfiable(new Diagram(nodes, function))) {
      return Int.ZERO;
    }
    return function == known ? Int.ONE : null;
  }

  /** In how many ways the variables of the expression can make it true. */
  public BigInteger count() {
    BitSet own = ownLevels();
    Diagram solutions = onlyOver(own, nodes.and(known, formulas.function(expression)));
    return Measures.count(machine, solutions, own.cardinality());
  }

  /** The greatest sum of the weights of those terms that are true, or null if there is none. */
  public @Nullable BigInteger maximum(List<BigInteger> weights, List<Term> terms) {
    BigInteger[] byLevel = new BigInteger[leaves.size()];
    Arrays.fill(byLevel, BigInteger.ZERO);
    BigInteger settled = BigInteger.ZERO;
    for (int i = 0; i < terms.size(); i++) {
      int function = formulas.function(terms.get(i));
      if (function == TRUE) {
        settled = settled.add(weights.get(i));
      } else if (function != FALSE) {
        byLevel[nodes.level(function)] = byLevel[nodes.level(function)].add(weights.get(i));
      }
    }
    Diagram solutions = atoms == 0 ? new Diagram(nodes, known) : onlyOver(ownLevels(), known);
    return solutions.root == FALSE ? null : settled.add(Measures.maximum(solutions, byLevel));
  }

  /**
   * Goals that say what the constraints do. Until backtracking, their variables are then free, so
   * that they do not give the goals again.
   */
  public List<Term> takeGoals(boolean asDiagram) {
    Residuals residuals = new Residuals(machine, nodes, leaves);
    List<Term> goals = new ArrayList<>();
    if (known != TRUE) {
      goals.addAll(asDiagram ? List.of(residuals.diagram(known)) : residuals.algebraic(known));
    }
    BitSet support = new Diagram(nodes, known).support();
    for (int level = atoms; level < leaves.size(); level++) {
      Var variable = (Var) leaves.get(level);
      if (!support.get(level)) {
        goals.add(Compound.of("sat", Compound.of("=:=", variable, variable)));
      }
      neighbourhood.detach(variable);
    }
    return goals;
  }

  private BitSet ownLevels() {
    BitSet own = new BitSet();
    for (Term leaf : Formulas.leaves(expression)) {
      if (leaf instanceof Var) {
        own.set(nodes.level(formulas.function(leaf)));
      }
    }
    return own;
  }

  /**
   * Projects a function on the kept levels. The other variables are quantified existentially, and
   * then the atoms universally.
   */
  private Diagram onlyOver(BitSet kept, int function) {
    int possible =
        new Diagram(nodes, function)
            .quantified(nodes, level -> level >= atoms && !kept.get(level), false);
    return new Diagram(
        nodes, new Diagram(nodes, possible).quantified(nodes, level -> level < atoms, true));
  }

  private boolean isSatisfiable(Diagram diagram) {
    for (int node = TRUE + 1; atoms > 0 && node <= diagram.root; node++) {
      if (diagram.levels[node] < atoms
          && (diagram.lows[node] == FALSE || diagram.highs[node] == FALSE)) {
        return false;
      }
    }
    return diagram.root != FALSE;
  }

  /** Makes a function the constraint of its variables, and binds those that it decides. */
  private boolean store(int function) {
    Diagram diagram = new Diagram(nodes, function);
    if (!isSatisfiable(diagram)) {
      return false;
    }
    int[] equivalents = new Consequences(nodes, function, diagram, leaves.size()).equivalents();
    BitSet decided = new BitSet();
    for (int level = atoms; level < leaves.size(); level++) {
      decided.set(level, nodes.level(equivalents[level]) != level);
    }
    if (!decided.isEmpty()) {
      diagram = new Diagram(nodes, diagram.quantified(nodes, decided::get, false));
    }
    neighbourhood.retire();
    attach(diagram, decided);
    for (int level = decided.nextSetBit(0); level >= 0; level = decided.nextSetBit(level + 1)) {
      int value = equivalents[level];
      if (!machine.unify(
          leaves.get(level), value > TRUE ? leaves.get(nodes.level(value)) : Int.of(value))) {
        return false;
      }
    }
    return true;
  }

  /** A leaf that the diagram does not test is left out, so that it links no constraints. */
  private void attach(Diagram diagram, BitSet decided) {
    BitSet support = diagram.support();
    List<Term> tested = new ArrayList<>();
    for (int level = 0; level < support.length(); level++) {
      tested.add(support.get(level) ? leaves.get(level) : Int.ZERO);
    }
    Term constraint = neighbourhood.constraint(diagram, tested);
    for (int level = atoms; level < leaves.size(); level++) {
      Var variable = (Var) leaves.get(level);
      if (decided.get(level)) {
        neighbourhood.detach(variable);
      } else {
        neighbourhood.attach(variable, support.get(level) ? constraint : Atom.NIL);
      }
    }
  }
}
