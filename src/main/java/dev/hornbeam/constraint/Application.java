package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** The scope is {@code x, y, z}, and {@code z} is the result of an operation on the others. */
final class Application extends Rule {
  private static final long serialVersionUID = 1;

  private static final Num TWO = Int.of(2);

  private final Operation operation;

  Application(Operation operation) {
    this.operation = operation;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    Term x = scope[0];
    Term y = scope[1];
    Term z = scope[2];
    if (!(x instanceof Var || y instanceof Var)) {
      Num result = operation.apply(solver.machine, Attribute.integer(x), Attribute.integer(y));
      return result != null && solver.done() && solver.assign(z, result);
    }
    if (operation == Operation.TIMES && x == y) {
      return solver.done() && solver.post(new Application(Operation.POWER), x, TWO, z);
    }
    if (operation == Operation.TIMES && !(x instanceof Var && y instanceof Var)) {
      Sum product =
          x instanceof Var
              ? Sum.of(x).times(Attribute.integer(y))
              : Sum.of(y).times(Attribute.integer(x));
      return solver.done() && Linear.post(solver, product.minus(Sum.of(z)), Relation.EQUAL);
    }
    Operands domains =
        new Operands(Attribute.domainOf(x), Attribute.domainOf(y), Attribute.domainOf(z));
    domains.narrow(operation, solver.machine);
    if (!(y instanceof Var || z instanceof Var) && domains.x.hasAtMost(2)) {
      for (Num value : domains.x.values()) {
        if (!z.equals(operation.apply(solver.machine, value, Attribute.integer(y)))) {
          domains.x = domains.x.without(value);
        }
      }
      solver.done();
    }
    return solver.restrict(z, domains.z)
        && solver.restrict(x, domains.x)
        && solver.restrict(y, domains.y);
  }

  @Override
  Term goal(Term[] scope) {
    Term expression = operation.expression(scope[0], scope[1]);
    boolean prefix =
        operation == Operation.ABS || operation == Operation.MIN || operation == Operation.MAX;
    return prefix
        ? Compound.of("#=", scope[2], expression)
        : Compound.of("#=", expression, scope[2]);
  }
}
