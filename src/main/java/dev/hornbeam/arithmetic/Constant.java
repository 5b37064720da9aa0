package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;

/** The evaluable atoms. */
enum Constant {
  PI("pi"),
  E("e"),
  INF("inf"),
  INFINITE("infinite"),
  NAN("nan"),
  EPSILON("epsilon"),
  MAX_INTEGER("max_integer"),
  MIN_INTEGER("min_integer"),
  MAX_TAGGED_INTEGER("max_tagged_integer"),
  MIN_TAGGED_INTEGER("min_tagged_integer"),
  RANDOM_FLOAT("random_float"),
  CPUTIME("cputime"),
  REALTIME("realtime");

  static final Functions<Constant> ALL = new Functions<>(values(), 0);

  private final String symbol;

  Constant(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String toString() {
    return symbol;
  }

  Num value(Context context) {
    return switch (this) {
      case PI -> justAbove(Math.PI, context);
      case E -> justAbove(Math.E, context);
      case INF, INFINITE -> Real.of(Double.POSITIVE_INFINITY);
      case NAN -> Real.of(Double.NaN);
      case EPSILON -> Real.of(Math.ulp(1.0));
      case MAX_INTEGER, MAX_TAGGED_INTEGER -> Int.of(Long.MAX_VALUE);
      case MIN_INTEGER, MIN_TAGGED_INTEGER -> Int.of(Long.MIN_VALUE);
      case RANDOM_FLOAT -> Real.of(context.random().nextDouble(Double.MIN_NORMAL, 1.0));
      case CPUTIME -> Real.of(context.cpuTime());
      case REALTIME -> Int.of(System.currentTimeMillis() / 1000);
    };
  }

  /** A constant that is a little more than its nearest double. */
  private static Num justAbove(double nearest, Context context) {
    return Real.of(context.arithmeticFlags().rounding.directed(nearest, 1));
  }
}
