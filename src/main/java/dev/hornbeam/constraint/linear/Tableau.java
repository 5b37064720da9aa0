package dev.hornbeam.constraint.linear;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Num;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** The equations between unknowns, in solved form, and the steps that keep them so. */
final class Tableau {
  final Field field;
  final Store store;

  /** The basic unknowns that may have left their bounds, oldest first. */
  final TreeSet<Unknown> suspects = new TreeSet<>();

  /** The unknowns whose rows have become constants, which their bounds must yet be checked for. */
  final ArrayDeque<Unknown> determined = new ArrayDeque<>();

  private final Machine machine;

  Tableau(Machine machine, Field field) {
    this.machine = machine;
    this.field = field;
    this.store = new Store(machine, field);
  }

  /** A sum of any unknowns, as one of those that are not basic. */
  Sum<Unknown> expanded(Sum<Unknown> sum) {
    Sum<Unknown> expanded = new Sum<>(field);
    expanded.constant = sum.constant;
    for (Map.Entry<Unknown, Num> term : sum.terms.entrySet()) {
      Sum<Unknown> row = term.getKey().row;
      if (row == null) {
        expanded.add(term.getKey(), term.getValue());
      } else {
        expanded.addMultiple(row, term.getValue());
      }
    }
    return expanded;
  }

  Point valueOf(Unknown unknown) {
    return unknown.row == null ? unknown.value : valueOf(unknown.row);
  }

  /** The value of an expanded sum. */
  Point valueOf(Sum<Unknown> sum) {
    Point value = new Point(sum.constant, field.zero);
    for (Map.Entry<Unknown, Num> term : sum.terms.entrySet()) {
      value = value.plus(term.getKey().value, term.getValue(), field);
    }
    return value;
  }

  /** A new unknown that equals an expanded sum, which becomes its row. */
  Unknown slack(Sum<Unknown> sum) {
    Unknown slack = store.create(Atom.NIL);
    setRow(slack, sum);
    return slack;
  }

  /** Gives an unknown that is not basic another value. */
  void move(Unknown unknown, Point value) {
    unknown.value = value;
    store.markChanged(unknown);
    for (Unknown user : store.users(unknown)) {
      suspect(user);
    }
  }

  /** Swaps the roles of a basic unknown and one in its row. The first is left at a value. */
  void pivot(Unknown leaving, Unknown entering, Point value) {
    Sum<Unknown> equation = Objects.requireNonNull(leaving.row);
    equation.add(leaving, field.minusOne);
    leaving.row = null;
    leaving.value = value;
    eliminate(entering, equation);
  }

  /** Makes an unknown basic, by solving for it an expanded sum that is zero. */
  void eliminate(Unknown unknown, Sum<Unknown> equation) {
    Sum<Unknown> solution = equation.solvedFor(unknown);
    for (Unknown user : store.users(unknown)) {
      machine.poll();
      Sum<Unknown> row = Objects.requireNonNull(user.row);
      Num factor = Objects.requireNonNull(row.terms.remove(unknown));
      row.addConstant(field.multiply(solution.constant, factor));
      for (Map.Entry<Unknown, Num> term : solution.terms.entrySet()) {
        if (row.add(term.getKey(), field.multiply(term.getValue(), factor))) {
          term.getKey().users.add(user);
        }
      }
      rowChanged(user, row);
    }
    unknown.users.clear();
    setRow(unknown, solution);
  }

  void suspect(Unknown unknown) {
    if (unknown.isBounded()) {
      suspects.add(unknown);
    }
  }

  void poll() {
    machine.poll();
  }

  private void setRow(Unknown unknown, Sum<Unknown> row) {
    unknown.row = row;
    for (Unknown used : row.terms.keySet()) {
      used.users.add(unknown);
      store.markChanged(used);
    }
    rowChanged(unknown, row);
  }

  private void rowChanged(Unknown unknown, Sum<Unknown> row) {
    store.markChanged(unknown);
    if (row.isConstant()) {
      determined.add(unknown);
    } else {
      suspect(unknown);
    }
  }
}
