package dev.hornbeam.engine.session;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.arithmetic.NumbersOnly;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.Exceptions;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.util.Set;

/**
 * The checks that a strict program makes as it runs. They stand in a session's links, so other
 * programs pay nothing for them. Every tier calls the link of an arithmetic builtin for an operand
 * that is not an ordinary number.
 */
public final class StrictCalls {
  /** The libraries that evaluate or catch on their callers' behalf. */
  private static final Set<String> AGENTS = Set.of("lists", "aggregate", "quintus");

  private StrictCalls() {}

  /** Whether a module has a program's rules. A test may make a mistake on purpose. */
  public static boolean governs(Database database, Atom module) {
    return module != Atom.SYSTEM
        && !database.isBundled(module)
        && !module.text().startsWith("plunit_");
  }

  /** Whether the calls of a link are checked. */
  static boolean checks(Session session, Link link) {
    return session.flags().strictness() != Strictness.NONE
        && (governs(session.database(), link.module) || AGENTS.contains(link.module.text()));
  }

  /** Whether a predicate of the program has no clauses, and can never be given any. */
  static boolean isHollow(Session session, Predicate predicate) {
    return session.flags().strictness() == Strictness.BUILT
        && predicate.clauseCount() == 0
        && !predicate.isDynamic()
        && !predicate.has(Predicate.Property.WRAPPED)
        && governs(session.database(), predicate.module());
  }

  /** The procedure with the check that its predicate needs, if any. */
  static Procedure around(Session session, Predicate predicate, Procedure target) {
    boolean built = session.flags().strictness() == Strictness.BUILT;
    Functor functor = predicate.functor();
    if (predicate.has(Predicate.Property.TABLED)) {
      return new TwoValued(functor, target);
    } else if (governs(session.database(), predicate.module())) {
      return target;
    }
    return switch (functor.name.text() + "/" + functor.arity) {
      case "tnot/1", "not_exists/1" -> new TwoValued(functor, target);
      case "catch/3", "catch_with_backtrace/3" -> new Selective(target);
      case "is/2", "=:=/2", "=\\=/2", "</2", ">/2", "=</2", ">=/2" ->
          built ? new Numeric(functor, target) : target;
      case "assert/1", "asserta/1", "assertz/1", "assert/2", "asserta/2", "assertz/2" ->
          built ? new Declared(functor, target, false) : target;
      case "retract/1", "retractall/1", "clause/2" ->
          built ? new Declared(functor, target, true) : target;
      default -> target;
    };
  }

  /** Arithmetic that takes no text for a number, and compares no NaN. */
  private static final class Numeric extends Procedure {
    private final Functor functor;
    private final Procedure target;
    private final boolean compares;

    Numeric(Functor functor, Procedure target) {
      this.functor = functor;
      this.target = target;
      compares = functor.name != Atom.of("is");
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      return call2(machine, arguments[0], arguments[1], depth);
    }

    @Override
    public int call2(Machine machine, Term left, Term right, int depth) {
      return target.call2(
          machine, compares ? value(machine, left) : left, value(machine, right), depth);
    }

    private Num value(Machine machine, Term expression) {
      try {
        Num value = Evaluator.evaluate(expression, new NumbersOnly(machine));
        if (value instanceof Real real && Double.isNaN(real.value)) {
          throw Errors.evaluation("undefined").because("a strict program takes no NaN");
        }
        return value;
      } catch (PrologError error) {
        throw error.in(functor);
      }
    }
  }

  /** A {@code catch/3} that takes only the errors that it names. */
  private static final class Selective extends Procedure {
    private final Procedure target;

    Selective(Procedure target) {
      this.target = target;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      return target.call3(
          machine, arguments[0], Exceptions.selective(arguments[1]), arguments[2], depth);
    }
  }

  /** A builtin on clauses, which neither makes a predicate nor takes an unknown one for empty. */
  private static final class Declared extends Procedure {
    private final Functor functor;
    private final Procedure target;
    private final boolean inherits;

    Declared(Functor functor, Procedure target, boolean inherits) {
      this.functor = functor;
      this.target = target;
      this.inherits = inherits;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      Qualified head = Qualified.of(arguments[0]);
      if (head.term().is(Functor.RULE) || head.term().is(SingleSidedRule.ARROW)) {
        Term left = ((Compound) head.term()).arg(0);
        head =
            Qualified.of(head.module(), left.is(Functor.COMMA) ? ((Compound) left).arg(0) : left);
      }
      if (head.term().isCallable() && !head.term().is(Functor.COLON)) {
        Database database = Session.of(machine).database();
        Functor wanted = Functor.ofCallable(head.term());
        Predicate found =
            inherits
                ? database.resolve(head.module(), wanted, true)
                : database.definedOrImported(head.module(), wanted);
        if (found == null) {
          Term indicator = wanted.indicator();
          throw Errors.existence(
                  "procedure",
                  head.module() == Atom.USER ? indicator : Qualified.term(head.module(), indicator))
              .because("a strict program must declare it dynamic")
              .in(functor);
        }
      }
      return target.call(machine, arguments, depth);
    }
  }

  /** A tabled goal, whose undefined answer is an error once it has left the tables. */
  private static final class TwoValued extends Procedure {
    private final Functor functor;
    private final Procedure target;
    private final Site exit =
        new Site() {
          @Override
          public int resume(Machine machine, Frame frame, int depth) {
            return exited(machine);
          }
        };

    TwoValued(Functor functor, Procedure target) {
      this.functor = functor;
      this.target = target;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      if (Session.of(machine).incompleteTables() > 0) {
        return target.call(machine, arguments, depth);
      }
      int status = target.call(machine, arguments, depth);
      if (status == Status.FAILED) {
        return status;
      }
      return status == Status.EXITED
          ? exited(machine)
          : machine.capture(status, new Frame(exit, 0));
    }

    private int exited(Machine machine) {
      if (machine.delays != Atom.NIL) {
        throw Errors.domain("true_or_false", functor.indicator())
            .because("a loop through tnot/1 leaves its answer undefined");
      }
      return Status.EXITED;
    }
  }
}
