package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.control.LambdaScan;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.Arrays;
import java.util.List;

/**
 * Calls the lambdas of {@code library(yall)} without copying them. One that is to be called often
 * is scanned once, to a closure {@code '$lambda'(Code, Original, Locals, Captured)}. That is a
 * plain term, so a continuation that holds it can be copied.
 */
public final class Lambda extends Handle {
  /** What {@link #apply} returns for a lambda that has to be copied after all. */
  public static final int DECLINED = -1;

  private static final Functor PREPARED = Functor.of("$lambda", 4);
  private static final Functor ARROW = Functor.of(">>", 2);
  private static final Atom LIBRARY = Atom.of("yall");

  private final Predicate code;
  private final int arity;

  private Lambda(Predicate code, int arity) {
    this.code = code;
    this.arity = arity;
  }

  @Override
  public String kind() {
    return "lambda";
  }

  /** Calls {@code head>>body} on a list, and returns a {@link Status} or {@link #DECLINED}. */
  public static int apply(Machine machine, Term head, Term body, Term list, int depth) {
    List<Term> actuals = Lists.items(list);
    LambdaScan scan =
        LambdaScan.of(
            Session.of(machine).program().shapes(),
            machine,
            head,
            Qualified.of(body),
            actuals.size());
    if (scan == null) {
      return DECLINED;
    }
    Term[] arguments = scan.arguments(actuals.size());
    for (int i = 0; i < actuals.size(); i++) {
      arguments[arguments.length - actuals.size() + i] = actuals.get(i);
    }
    machine.lenient = false;
    return scan.predicate().entry(machine).call(machine, arguments, depth - 1);
  }

  /**
   * A closure that is equivalent to the given one, and quicker to call with this many arguments.
   */
  public static Term prepare(Machine machine, Term closure, int arity) {
    Qualified whole = Qualified.of(closure);
    if (!(whole.term() instanceof Struct2 lambda && lambda.functor == ARROW)
        || machine.tracer != null) {
      return closure;
    }
    Predicate meaning =
        Session.of(machine).database().resolve(whole.module(), ARROW.name.functor(2 + arity), true);
    LambdaScan scan =
        meaning != null && meaning.module() == LIBRARY
            ? LambdaScan.of(
                Session.of(machine).program().shapes(),
                machine,
                lambda.arg(0),
                Qualified.of(whole.module(), lambda.arg1),
                arity)
            : null;
    if (scan == null) {
      return closure;
    }
    Term captured = Lists.of(Arrays.asList(scan.arguments(0)));
    return new Struct4(
        PREPARED, new Lambda(scan.predicate(), arity), closure, scan.locals(), captured);
  }

  /**
   * Calls a scanned closure of this lambda with the arguments of {@code extra} that start at {@code
   * from}.
   */
  int call(Machine machine, Struct4 closure, Term[] extra, int from, int depth) {
    Term[] arguments = new Term[code.functor().arity];
    int captured = arguments.length - arity;
    int count = 0;
    for (Term rest = closure.arg3.deref();
        count < captured && rest instanceof Cons cell;
        rest = cell.tail.deref()) {
      arguments[count++] = cell.head;
    }
    if (count < captured || extra.length - from != arity || !areUnbound(closure.arg2.deref())) {
      return MetaCall.call(machine, Atom.USER, closure.arg1, extra, from, depth - 1);
    }
    for (int i = from; i < extra.length; i++) {
      arguments[count++] = extra[i];
    }
    return code.entry(machine).call(machine, arguments, depth - 1);
  }

  /**
   * Whether the lambda's local variables are all still unbound. If one was bound after the scan,
   * the scanned code would miss its value.
   */
  private static boolean areUnbound(Term variables) {
    Term rest = variables;
    for (int i = 0; i < LambdaScan.MAX_VARIABLES && rest instanceof Cons cell; i++) {
      if (!(cell.head instanceof Var variable) || variable.value != null) {
        return false;
      }
      rest = cell.tail.deref();
    }
    return true;
  }
}
