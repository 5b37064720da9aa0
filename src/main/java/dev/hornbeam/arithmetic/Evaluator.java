package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Evaluates expressions. The top levels are evaluated by recursion, which allocates nothing but
 * results; anything deeper goes to {@link DeepEvaluation}. Arguments are evaluated from right to
 * left, as in SWI-Prolog, which shows only in which of two errors is raised.
 */
public final class Evaluator {
  /** What {@link #compare} returns if either value is NaN. */
  public static final int UNORDERED = 2;

  /** The one function of three arguments. */
  static final Functor POWM = Functor.of("powm", 3);

  /** The one function with an argument that is not evaluated: its second names a rounding. */
  static final Functor ROUNDTOWARD = Functor.of("roundtoward", 2);

  /** Small enough that an expression with shared parts cannot run long without a poll. */
  private static final int MAX_DEPTH = 20;

  private static final Functor PLUS = Functor.of("+", 2);
  private static final Functor MINUS = Functor.of("-", 2);
  private static final Functor TIMES = Functor.of("*", 2);

  private Evaluator() {}

  /** The value of an expression. */
  public static Num evaluate(Term expression, Context context) {
    return operand(expression, context, MAX_DEPTH);
  }

  /** Compares the values of two expressions: -1, 0, 1 or {@link #UNORDERED}. */
  public static int compare(Term leftExpression, Term rightExpression, Context context) {
    Num left = evaluate(leftExpression, context);
    Num right = evaluate(rightExpression, context);
    return left instanceof Int a && right instanceof Int b
        ? Long.compare(a.value, b.value)
        : Numbers.compare(left, right);
  }

  /** The functors of all evaluable functions. */
  public static List<Functor> functors() {
    List<Functor> functors = new ArrayList<>(Constant.ALL.functors());
    functors.addAll(Unary.ALL.functors());
    functors.addAll(Binary.ALL.functors());
    functors.add(POWM);
    functors.add(ROUNDTOWARD);
    return functors;
  }

  private static Num operand(Term expression, Context context, int depth) {
    Term term = expression.deref();
    return term instanceof Num number ? number : recurse(term, context, depth);
  }

  private static Num recurse(Term term, Context context, int depth) {
    if (depth > 0 && term instanceof Struct2 operation) {
      return binary(operation, context, depth - 1);
    }
    if (depth > 0 && term instanceof Struct1 operation) {
      Unary function = Unary.ALL.get(operation.functor);
      return function.apply(operand(operation.arg0, context, depth - 1), context);
    }
    return term instanceof Struct operation
        ? new DeepEvaluation(context).evaluate(operation)
        : leaf(term, context);
  }

  private static Num binary(Struct2 operation, Context context, int depth) {
    Functor functor = operation.functor;
    if (functor == PLUS || functor == MINUS || functor == TIMES) {
      Num right = operand(operation.arg1, context, depth);
      Num left = operand(operation.arg0, context, depth);
      if (functor == TIMES) {
        return Numbers.multiply(left, right, context);
      }
      return functor == PLUS
          ? Numbers.add(left, right, context)
          : Numbers.subtract(left, right, context);
    }
    if (functor == ROUNDTOWARD) {
      return operand(operation.arg0, new RoundedContext(context, operation.arg(1)), depth);
    }
    Binary function = Binary.ALL.get(functor);
    Num right = operand(operation.arg1, context, depth);
    return function.apply(operand(operation.arg0, context, depth), right, context);
  }

  /** The value of a dereferenced term that has no expression inside it. */
  static Num leaf(Term term, Context context) {
    if (term instanceof Num number) {
      return number;
    }
    if (!context.evaluatesText()) {
      throw NumbersOnly.refusal(term);
    }
    if (term instanceof Atom name) {
      return Constant.ALL.get(name.functor(0)).value(context);
    }
    if (term instanceof Cons cell && cell.tail.deref() == Atom.NIL) {
      return code(cell.head.deref());
    }
    if (term instanceof Str string && string.length() == 1) {
      return Int.of(string.codeAt(0));
    }
    if (term instanceof Cons && context.dialect() == Dialect.ISO) {
      throw notEvaluable(Functor.LIST);
    }
    throw term instanceof Cons || term instanceof Str
        ? Errors.type("[]", term).because("it must hold one character")
        : Errors.expected("evaluable", term);
  }

  private static Num code(Term character) {
    if (character instanceof Int code && code.value >= 0) {
      return code;
    }
    if (character instanceof Atom atom && atom.length() == 1) {
      return Int.of(atom.codeAt(0));
    }
    throw Errors.expected("character", character);
  }

  /** The error for a functor that names no function. */
  static PrologError notEvaluable(Functor functor) {
    return Errors.type("evaluable", functor.indicator());
  }
}
