package dev.hornbeam.constraint.linear;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads unknowns from attributes, and writes them back. A program's variable has the attribute
 * {@code linear(Field, Cell)}, and the cell has {@code unknown(Subject, State, Lower, Upper,
 * Excluded, Users)}. The state is {@code at(Real, Delta)} or {@code row(Constant, Terms)}.
 *
 * <p>The cell is apart from the program's variable because one unification may bind many variables
 * before any hook runs. The tableau stays whole meanwhile, and each hook adds one equation to it.
 */
final class Store {
  static final Atom MODULE = Atom.of("$common_linear_solver");

  private static final Functor LINEAR = Functor.of("linear", 2);
  private static final Functor UNKNOWN = Functor.of("unknown", 6);
  private static final Functor AT = Functor.of("at", 2);
  private static final Functor ROW = Functor.of("row", 2);
  private static final Functor BOUND = Functor.of("bound", 2);

  private final Machine machine;
  private final Field field;
  private final Map<Var, Unknown> byCell = new HashMap<>();
  private final Map<Var, Unknown> newcomers = new HashMap<>();
  private final Set<Unknown> changed = new LinkedHashSet<>();

  Store(Machine machine, Field field) {
    this.machine = machine;
    this.field = field;
  }

  static boolean has(Var variable) {
    return AttributedVar.attribute(variable, MODULE) != null;
  }

  /** The unknown of a program's variable, which is made if there is none. */
  Unknown of(Var variable) {
    Term attribute = AttributedVar.attribute(variable, MODULE);
    if (attribute == null) {
      return newcomers.computeIfAbsent(variable, this::create);
    }
    Compound link = expect(attribute, LINEAR);
    if (link.arg(0) != field.name) {
      throw Errors.permission("mix", "clpq_and_clpr", variable)
          .because("a variable belongs to either library(clpq) or library(clpr)");
    }
    return inCell(link.arg(1));
  }

  Unknown create(Term subject) {
    Unknown unknown = new Unknown(machine.newVar(), subject, new Point(field.zero, field.zero));
    changed.add(unknown);
    return unknown;
  }

  void markChanged(Unknown unknown) {
    changed.add(unknown);
  }

  /** Forgets an unknown that this operation made, and that no row has. */
  void discard(Unknown unknown) {
    unknown.row = null;
    changed.remove(unknown);
  }

  /**
   * The unknown in a cell. It is unconstrained if the program has deleted the cell's attribute, as
   * {@code del_attrs/1} does.
   */
  Unknown inCell(Term term) {
    if (!(term instanceof Var cell)) {
      return create(Atom.NIL);
    }
    Unknown known = byCell.get(cell);
    if (known != null) {
      return known;
    }
    Term attribute = AttributedVar.attribute(cell, MODULE);
    Compound fields = attribute == null ? null : expect(attribute, UNKNOWN);
    Term subject = fields == null ? Atom.NIL : fields.arg(0);
    Unknown unknown = new Unknown(cell, subject, new Point(field.zero, field.zero));
    byCell.put(cell, unknown);
    if (fields != null) {
      decode(fields, unknown);
    }
    return unknown;
  }

  private void decode(Compound fields, Unknown unknown) {
    if (fields.arg(1) instanceof Compound at && at.is(AT)) {
      unknown.value = new Point(number(at.arg(0)), number(at.arg(1)));
    } else {
      unknown.row = row(expect(fields.arg(1), ROW));
    }
    unknown.lower = bound(Bound.LOWER, fields.arg(2));
    unknown.upper = bound(Bound.UPPER, fields.arg(3));
    if (fields.arg(4) != Atom.NIL) {
      unknown.excluded = Lists.items(fields.arg(4)).stream().map(this::number).toList();
    }
    unknown.storedUsers = fields.arg(5);
  }

  /** The basic unknowns whose rows have this one. */
  List<Unknown> users(Unknown unknown) {
    for (Term cell : Lists.items(unknown.storedUsers)) {
      unknown.users.add(inCell(cell.deref()));
    }
    unknown.storedUsers = Atom.NIL;
    unknown.users.removeIf(user -> !user.uses(unknown));
    return new ArrayList<>(unknown.users);
  }

  /** Writes back all that has changed, and binds each variable that has only one value left. */
  boolean commit() {
    for (Unknown unknown : changed) {
      put(unknown.cell, encoded(unknown));
    }
    for (Unknown unknown : changed) {
      if (unknown.subject.deref() instanceof Var variable) {
        if (unknown.row != null && unknown.row.isConstant()) {
          if (!bind(variable, unknown, unknown.row.constant)) {
            return false;
          }
        } else if (!has(variable)) {
          attach(variable, unknown);
        }
      }
    }
    return true;
  }

  void attach(Var variable, Unknown unknown) {
    put(variable, Compound.of(LINEAR, field.name, unknown.cell));
  }

  /**
   * Binds a variable to the value of its unknown. The attribute is removed first, since its hook
   * would learn nothing, unless the variable now belongs to another unknown.
   */
  private boolean bind(Var variable, Unknown unknown, Num value) {
    if (AttributedVar.attribute(variable, MODULE) instanceof Compound link
        && link.is(LINEAR)
        && link.arg(1) == unknown.cell.deref()) {
      put(variable, null);
    }
    return machine.unify(variable, value);
  }

  private void put(Var variable, @Nullable Term attribute) {
    machine.setAttributes(variable, AttributedVar.replaced(variable, MODULE, attribute));
  }

  private Term encoded(Unknown unknown) {
    Term users = unknown.storedUsers;
    for (Unknown user : unknown.users) {
      users = user.uses(unknown) ? new Cons(user.cell, users) : users;
    }
    Term state =
        unknown.row == null
            ? Compound.of(AT, unknown.value.real(), unknown.value.delta())
            : encoded(unknown.row);
    return Compound.of(
        UNKNOWN,
        unknown.subject,
        state,
        encoded(unknown.lower),
        encoded(unknown.upper),
        Lists.of(new ArrayList<Term>(unknown.excluded)),
        users);
  }

  private static Term encoded(Sum<Unknown> row) {
    List<Term> terms = new ArrayList<>(row.terms.size());
    for (Map.Entry<Unknown, Num> term : row.terms.entrySet()) {
      terms.add(Compound.of(Functor.PAIR, term.getKey().cell, term.getValue()));
    }
    return Compound.of(ROW, row.constant, Lists.of(terms));
  }

  private static Term encoded(@Nullable Bound bound) {
    return bound == null ? Atom.NIL : Compound.of(BOUND, bound.value(), Atom.of(bound.isStrict()));
  }

  private Sum<Unknown> row(Compound stored) {
    Sum<Unknown> row = new Sum<>(field);
    row.constant = number(stored.arg(0));
    for (Term item : Lists.items(stored.arg(1))) {
      Compound term = expect(item.deref(), Functor.PAIR);
      row.add(inCell(term.arg(0)), number(term.arg(1)));
    }
    return row;
  }

  private @Nullable Bound bound(int side, Term stored) {
    return stored instanceof Compound bound && bound.is(BOUND)
        ? new Bound(side, number(bound.arg(0)), bound.arg(1) == Atom.TRUE)
        : null;
  }

  private Num number(Term stored) {
    return field.ofBinding(stored.deref());
  }

  private static Compound expect(Term term, Functor functor) {
    if (!term.is(functor)) {
      throw Errors.type("linear_attribute", term);
    }
    return (Compound) term;
  }
}
