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
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The checks that a strict program makes as it runs. They stand in a session's links, so other
 * programs pay nothing for them. Every tier calls the link of an arithmetic builtin for an operand
 * that is not an ordinary number.
 */
public final class StrictCalls {
  /** The libraries that evaluate or catch on their callers' behalf. */
  private static final Set<String> CHECKED_LIBRARIES = Set.of("lists", "aggregate", "quintus");

  /**
   * The library predicates that fail silently when given something other than a list, each with the
   * position of that argument.
   */
  private static final Map<Functor, Integer> LIST_POSITIONS =
      Map.of(
          Functor.of("member", 2), 1,
          Functor.of("select", 3), 1,
          Functor.of("selectchk", 3), 1,
          Functor.of("ord_memberchk", 2), 1,
          Functor.of("include", 3), 1,
          Functor.of("exclude", 3), 1,
          Functor.of("nth0", 3), 1,
          Functor.of("nth1", 3), 1,
          Functor.of("last", 2), 0);

  private static final Functor LIBRARY = Functor.of("library", 1);

  private StrictCalls() {}

  /**
   * Whether a module has the program's own rules. Test units do not count, since a test may make a
   * mistake on purpose.
   */
  public static boolean governs(Database database, Atom module) {
    return module != Atom.SYSTEM
        && !database.isBundled(module)
        && !module.text().startsWith("plunit_");
  }

  /** Whether the calls of a link are checked. */
  static boolean checks(Session session, Link link) {
    return session.flags().strictness() != Strictness.NONE
        && (governs(session.database(), link.module)
            || CHECKED_LIBRARIES.contains(link.module.text()));
  }

  /** Whether a predicate of the program has no clauses, and can never be given any. */
  static boolean isEmptyStatic(Session session, Predicate predicate) {
    return session.flags().strictness() == Strictness.BUILT
        && predicate.clauseCount() == 0
        && !predicate.isDynamic()
        && !predicate.has(Predicate.Property.WRAPPED)
        && governs(session.database(), predicate.module());
  }

  /** Whether a link's calls search a list. No code may call those without the link. */
  static boolean searchesList(Session session, Link link, Predicate predicate) {
    return session.flags().strictness() != Strictness.NONE
        && LIST_POSITIONS.containsKey(predicate.functor())
        && governs(session.database(), link.module)
        && session.database().isBundled(predicate.module());
  }

  /** The procedure with the check that its predicate needs, if any. */
  static Procedure around(Session session, Link link, Predicate predicate, Procedure target) {
    boolean built = session.flags().strictness() == Strictness.BUILT;
    Functor functor = predicate.functor();
    if (predicate.has(Predicate.Property.TABLED)) {
      return new TwoValued(functor, target);
    } else if (governs(session.database(), predicate.module())) {
      return target;
    } else if (searchesList(session, link, predicate)) {
      int place = Objects.requireNonNull(LIST_POSITIONS.get(functor));
      return new Checked(functor, target, place, (machine, list) -> requireList(list));
    }
    return switch (functor.name.text() + "/" + functor.arity) {
      case "tnot/1", "not_exists/1" -> new TwoValued(functor, target);
      case "catch/3", "catch_with_backtrace/3" -> new Selective(target);
      case "is/2", "=:=/2", "=\\=/2", "</2", ">/2", "=</2", ">=/2" ->
          built ? new Numeric(functor, target) : target;
      case "assert/1", "asserta/1", "assertz/1", "assert/2", "asserta/2", "assertz/2" ->
          built
              ? new Checked(
                  functor, target, 0, (machine, term) -> requireKnown(machine, term, false))
              : target;
      case "retract/1", "retractall/1", "clause/2" ->
          built
              ? new Checked(
                  functor, target, 0, (machine, term) -> requireKnown(machine, term, true))
              : target;
      case "consult/1",
          "./2",
          "reconsult/1",
          "compile/1",
          "ensure_loaded/1",
          "load_files/1",
          "load_files/2",
          "use_module/1",
          "use_module/2" ->
          built
              ? new Checked(functor, target, 0, (machine, source) -> requireLibrary(source))
              : target;
      default -> target;
    };
  }

  private static void requireList(Term list) {
    if (!(list instanceof Cons || list instanceof Var || list == Atom.NIL)) {
      throw Errors.type("list", list);
    }
  }

  /** Refuses to load anything but a library, since other rules would escape the build's checks. */
  private static void requireLibrary(Term qualified) {
    Term source = Qualified.of(qualified).term();
    if (!source.is(LIBRARY)) {
      throw Errors.permission("load", "source_sink", source)
          .because("a strict program loads its rules when it is built");
    }
  }

  /**
   * Refuses a clause of an unknown predicate. With a misspelt name, {@code assertz/1} would make a
   * new predicate and {@code retract/1} would just fail.
   */
  private static void requireKnown(Machine machine, Term clause, boolean inherits) {
    Qualified head = Qualified.of(clause);
    if (head.term().is(Functor.RULE) || head.term().is(SingleSidedRule.ARROW)) {
      Term left = ((Compound) head.term()).arg(0);
      head = Qualified.of(head.module(), left.is(Functor.COMMA) ? ((Compound) left).arg(0) : left);
    }
    if (!head.term().isCallable() || head.term().is(Functor.COLON)) {
      return;
    }
    Database database = Session.of(machine).database();
    Functor wanted = Functor.ofCallable(head.term());
    Predicate found =
        inherits
            ? database.resolve(head.module(), wanted, true)
            : database.definedOrImported(head.module(), wanted);
    if (found == null) {
      Term name = wanted.indicator();
      throw Errors.existence(
              "procedure", head.module() == Atom.USER ? name : Qualified.term(head.module(), name))
          .because("a strict program must declare it dynamic");
    }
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

  /** A call with an argument that must pass a check first. */
  private static final class Checked extends Procedure {
    private final Functor functor;
    private final Procedure target;
    private final int place;
    private final BiConsumer<Machine, Term> check;

    Checked(Functor functor, Procedure target, int place, BiConsumer<Machine, Term> check) {
      this.functor = functor;
      this.target = target;
      this.place = place;
      this.check = check;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      try {
        check.accept(machine, arguments[place].deref());
      } catch (PrologError error) {
        throw error.in(functor);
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
