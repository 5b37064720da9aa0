package dev.hornbeam.constraint.linear;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One operation on the linear constraints of a query. The session must check bindings. A method
 * that returns false or null has failed.
 */
public final class LinearSolver {
  private static final Atom POSTED = Atom.of("posted");
  private static final Atom NONLINEAR = Atom.of("nonlinear");

  private final Machine machine;
  private final Field field;
  private final Tableau tableau;
  private final Store store;
  private final Simplex simplex;

  /** The field is {@code clpq} or {@code clpr}. */
  public LinearSolver(Machine machine, Term field) {
    this.machine = machine;
    this.field = new Field(field, machine);
    this.tableau = new Tableau(machine, this.field);
    this.store = tableau.store;
    this.simplex = new Simplex(tableau);
  }

  /**
   * Requires {@code left - right} to be in a relation to zero: {@code =}, {@code =\=}, {@code >} or
   * {@code >=}. Gives {@code posted} or {@code nonlinear}, or {@code Part = Value} for an equation
   * in which all is known but one part that is not linear.
   */
  public @Nullable Term post(Atom relation, Term left, Term right) {
    Term difference = Compound.of("-", left, right);
    Sum<Term> sum = new Linearizer(machine, field).sum(difference);
    if (sum == null) {
      return null;
    }
    if (relation.text().equals("=") && sum.terms.size() == 1) {
      Term part = sum.firstVariable();
      if (!(part instanceof Var variable)) {
        return waiting(difference, Compound.of("=", part, sum.solvedFor(part).constant));
      } else if (!Store.has(variable)) {
        return machine.unify(variable, sum.solvedFor(part).constant) ? POSTED : null;
      }
    }
    if (!isLinear(sum)) {
      return waiting(difference, NONLINEAR);
    }
    Sum<Unknown> unknowns = unknowns(sum);
    boolean holds =
        switch (relation.text()) {
          case "=" -> simplex.equate(unknowns, subjectOf(left, right));
          case "=\\=" -> simplex.requireNonzero(unknowns);
          case ">", ">=" -> simplex.requirePositive(unknowns, relation.text().equals(">"));
          default -> throw Errors.domain("linear_relation", relation);
        };
    return holds && finish() ? POSTED : null;
  }

  /** Adds the equation that follows from unifying the variable of a cell with a value. */
  public boolean unified(Term cell, Term value) {
    Unknown unknown = store.inCell(cell);
    Sum<Unknown> difference = Sum.of(field, unknown);
    if (!(value instanceof Var variable)) {
      difference.constant = field.negate(field.ofBinding(value));
    } else if (Store.has(variable)) {
      difference.add(store.of(variable), field.minusOne);
    } else if (unknown.row != null && unknown.row.isConstant()) {
      return machine.unify(variable, unknown.row.constant);
    } else {
      store.attach(variable, unknown);
      return true;
    }
    return simplex.equate(difference, null) && finish();
  }

  /** The value of an expression that has no variable left. */
  public @Nullable Num constant(Term expression) {
    Sum<Term> sum = new Linearizer(machine, field).sum(expression);
    return sum != null && sum.isConstant() ? sum.constant : null;
  }

  /**
   * Gives {@code Infimum-Values}, with the values that some expressions have where the objective
   * reaches its infimum, or {@code nonlinear}.
   */
  public @Nullable Term infimum(Term objective, List<Term> observed) {
    Sum<Term> sum = new Linearizer(machine, field).sum(objective);
    if (sum == null || !isLinear(sum)) {
      return sum == null ? null : waiting(objective, NONLINEAR);
    }
    Num least = new Minimizer(tableau).infimum(unknowns(sum));
    if (least == null) {
      return null;
    }
    List<Term> values = new ArrayList<>();
    for (Term expression : observed) {
      Sum<Term> each = new Linearizer(machine, field).sum(expression);
      if (each == null || !isLinear(each)) {
        throw Errors.type("linear_expression", expression);
      }
      values.add(tableau.valueOf(tableau.expanded(unknowns(each))).real());
    }
    // The tableau is kept where it has got to, since the next search is likely to end nearby.
    return finish() ? Compound.of("-", least, Lists.of(values)) : null;
  }

  /** The constraints on some variables, with equations solved for the first {@code leading}. */
  public List<Term> project(List<Var> variables, int leading) {
    return new Projection(machine, tableau).constraints(variables, leading);
  }

  /** The variables of a constraint that must wait belong to the field from now on. */
  private @Nullable Term waiting(Term expression, Term outcome) {
    for (Var variable : Traversal.variables(expression)) {
      store.of(variable);
    }
    return finish() ? outcome : null;
  }

  /**
   * The unknown to solve an equation for, or null. An answer reads best if {@code X = Expression}
   * stays that way round.
   */
  private @Nullable Unknown subjectOf(Term left, Term right) {
    return left instanceof Var variable && !(right instanceof Var) ? store.of(variable) : null;
  }

  private Sum<Unknown> unknowns(Sum<Term> sum) {
    return sum.renamed(variable -> store.of((Var) variable));
  }

  private static boolean isLinear(Sum<Term> sum) {
    for (Term part : sum.terms.keySet()) {
      if (!(part instanceof Var)) {
        return false;
      }
    }
    return true;
  }

  private boolean finish() {
    return simplex.restore() && store.commit();
  }
}
