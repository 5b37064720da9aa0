package dev.hornbeam.engine.step;

import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A goal of an {@linkplain Inline inlined} builtin, which the interpreter runs without a call. */
public abstract class InlineGoal {
  /** Whether it binds no variable that existed before it, so that failing needs no backtracking. */
  public final boolean isTest;

  private InlineGoal(boolean isTest) {
    this.isTest = isTest;
  }

  /** The goal for a link and its stored arguments, or null if it has to be called. */
  public static @Nullable InlineGoal of(Link link, Term[] arguments, OperandDecoder decoder) {
    Inline builtin = Inline.of(link.functor);
    if (builtin == null
        || builtin.kind == Inline.Kind.SHORTCUT
        || builtin == Inline.NOT_UNIFIABLE) {
      return null;
    }
    if (builtin == Inline.UNIFY) {
      return unification(arguments[0], arguments[1], decoder);
    }
    if (builtin == Inline.IS) {
      return evaluation(link, arguments[0], arguments[1], decoder);
    }
    if (builtin.kind == Inline.Kind.TYPE) {
      return new TypeTest(builtin, decoder.decode(arguments[0]));
    }
    if (builtin.kind == Inline.Kind.IDENTITY) {
      return new Identity(builtin == Inline.IDENTICAL, decoder.decodeEach(arguments));
    }
    boolean compares = builtin.kind == Inline.Kind.COMPARISON;
    IntegerExpression left = compares ? IntegerExpression.of(arguments[0], decoder) : null;
    IntegerExpression right = compares ? IntegerExpression.of(arguments[1], decoder) : null;
    Invocation general = new Invocation(link, arguments, decoder);
    return left == null || right == null
        ? new CalledTest(general)
        : new Comparison(builtin.orders(), left, right, general);
  }

  /** A goal that gives new variables to some slots. */
  public static InlineGoal creating(List<Operand> variables) {
    return new Creation(variables.toArray(new Operand[0]));
  }

  /** A goal that does something which no program can observe, and succeeds. */
  public static InlineGoal doing(Runnable action) {
    return new Action(action);
  }

  /** Runs the goal, and says whether it has succeeded. */
  public abstract boolean run(Term[] environment, Machine machine);

  /** One side is built, and the other is matched against it. */
  private static InlineGoal unification(Term left, Term right, OperandDecoder decoder) {
    boolean swap =
        decoder.isNew(left)
            || (!(left instanceof Skeleton.Slot)
                && right instanceof Skeleton.Slot
                && !decoder.isNew(right));
    Operand built = decoder.decode(swap ? right : left);
    boolean assigns = decoder.isNew(swap ? left : right);
    return new Unification(assigns, built, decoder.decode(swap ? left : right));
  }

  private static InlineGoal evaluation(
      Link link, Term result, Term expression, OperandDecoder decoder) {
    IntegerExpression integer = IntegerExpression.of(expression, decoder);
    Operand built = decoder.decode(expression);
    return new Evaluation(decoder.isNew(result), link, integer, built, decoder.decode(result));
  }

  private static final class Unification extends InlineGoal {
    private final Operand built;
    private final Operand matched;

    Unification(boolean assigns, Operand built, Operand matched) {
      super(assigns);
      this.built = built;
      this.matched = matched;
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      return matched.match(built.build(environment, machine), environment, machine);
    }
  }

  private static final class Evaluation extends InlineGoal {
    private final Link link;
    private final @Nullable IntegerExpression integer;
    private final Operand expression;
    private final Operand result;

    Evaluation(
        boolean assigns,
        Link link,
        @Nullable IntegerExpression integer,
        Operand expression,
        Operand result) {
      super(assigns);
      this.link = link;
      this.integer = integer;
      this.expression = expression;
      this.result = result;
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      long value = integer == null ? IntegerRoutines.UNKNOWN : integer.value(environment);
      return result.match(
          value == IntegerRoutines.UNKNOWN ? general(environment, machine) : new Int(value),
          environment,
          machine);
    }

    private Term general(Term[] environment, Machine machine) {
      Var value = machine.newVar();
      machine.procedure(link).call2(machine, value, expression.build(environment, machine), 0);
      return value.deref();
    }
  }

  private static final class Comparison extends InlineGoal {
    private final int orders;
    private final IntegerExpression left;
    private final IntegerExpression right;
    private final Invocation general;

    Comparison(int orders, IntegerExpression left, IntegerExpression right, Invocation general) {
      super(true);
      this.orders = orders;
      this.left = left;
      this.right = right;
      this.general = general;
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      long x = left.value(environment);
      long y = right.value(environment);
      return (x == IntegerRoutines.UNKNOWN || y == IntegerRoutines.UNKNOWN)
          ? general.holds(environment, machine)
          : (orders & Inline.orderOf(x, y)) != 0;
    }
  }

  private static final class TypeTest extends InlineGoal {
    private final Inline test;
    private final Operand operand;

    TypeTest(Inline test, Operand operand) {
      super(true);
      this.test = test;
      this.operand = operand;
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      return test.holdsOf(operand.build(environment, machine).deref());
    }
  }

  private static final class Identity extends InlineGoal {
    private final boolean wanted;
    private final Operand left;
    private final Operand right;

    Identity(boolean wanted, Operand[] operands) {
      super(true);
      this.wanted = wanted;
      this.left = operands[0];
      this.right = operands[1];
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      return StandardOrder.identical(
              left.build(environment, machine), right.build(environment, machine))
          == wanted;
    }
  }

  private static final class CalledTest extends InlineGoal {
    private final Invocation call;

    CalledTest(Invocation call) {
      super(true);
      this.call = call;
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      return call.holds(environment, machine);
    }
  }

  private static final class Action extends InlineGoal {
    private final Runnable action;

    Action(Runnable action) {
      super(true);
      this.action = action;
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      action.run();
      return true;
    }
  }

  private static final class Creation extends InlineGoal {
    private final Operand[] variables;

    Creation(Operand[] variables) {
      super(true);
      this.variables = variables;
    }

    @Override
    public boolean run(Term[] environment, Machine machine) {
      for (Operand variable : variables) {
        variable.build(environment, machine);
      }
      return true;
    }
  }
}
