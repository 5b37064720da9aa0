package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;

/**
 * An operation that may have no result, inside a reified constraint. The scope is {@code x, y, z,
 * defined}. If there is a result it is {@code z}, and {@code defined} is 1; if not, both are 0.
 */
final class PartialApplication extends Rule {
  private static final long serialVersionUID = 1;

  private final Operation operation;

  PartialApplication(Operation operation) {
    this.operation = operation;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    Domain x = Attribute.domainOf(scope[0]);
    Domain y = Attribute.domainOf(scope[1]);
    if (scope[3].equals(Int.ONE) || operation.isDefined(x, y)) {
      return solver.done()
          && solver.assign(scope[3], true)
          && solver.post(new Application(operation), scope[0], scope[1], scope[2]);
    }
    if (y.isSingle() && (x.isSingle() || operation.divides())) {
      return solver.done() && solver.assign(scope[3], false) && solver.assign(scope[2], Int.ZERO);
    }
    return !(operation.divides() && scope[3].equals(Int.ZERO)) || solver.assign(scope[1], Int.ZERO);
  }

  @Override
  Term goal(Term[] scope) {
    Term result = operation.expression(scope[0], scope[1]);
    Term defined = Compound.of("#<==>", Compound.of("#=", result, result), scope[3]);
    return Compound.of(
        "#/\\", defined, Compound.of("#<==>", Compound.of("#=", result, scope[2]), scope[3]));
  }
}
