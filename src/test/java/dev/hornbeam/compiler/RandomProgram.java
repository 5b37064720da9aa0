package dev.hornbeam.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The text of a seeded random program, with {@code query/1} facts for {@code driver.pl}. It uses
 * every construct that the compiler treats specially, and nothing whose outcome depends on the age
 * of variables or on whether {@code []} is an atom. Only a program that need not be portable
 * observes determinism, changes terms in place, is tabled or redefines a predicate.
 */
final class RandomProgram {
  private static final int PREDICATES = 5;
  private static final String[] COMPARISONS = {"<", ">", "=<", ">=", "=:=", "=\\="};
  private static final String[] TYPES = {
    "var",
    "nonvar",
    "atom",
    "number",
    "integer",
    "rational",
    "float",
    "atomic",
    "compound",
    "callable"
  };
  private static final String[] EXTREMES = {
    "9223372036854775807",
    "-9223372036854775808",
    "-9223372036854775807",
    "4611686018427387904",
    "9223372036854775808",
    "3037000500",
    "1r3",
    "-7r2",
    "0.5",
    "-2.0",
    "0.0",
    "1.0e308"
  };

  private static final String[] ARITHMETIC_FLAGS = {
    "prefer_rationals, true",
    "float_overflow, infinity",
    "float_zero_div, infinity",
    "float_undefined, nan",
    "float_underflow, error",
    "float_rounding, to_positive",
    "float_rounding, to_zero"
  };

  private final Random random;
  private final int[] arities = new int[PREDICATES];
  private final StringBuilder text = new StringBuilder();

  /** Whether data is mostly numbers, so that arithmetic gets past its type errors. */
  private final boolean numeric;

  private final boolean freezes;
  private final boolean observesDeterminism;
  private final boolean mutates;
  private final boolean tables;
  private final boolean redefines;

  /** The variables of the clause so far. */
  private int variables;

  /** Those that are likely to have a value by now. */
  private final List<String> inputs = new ArrayList<>();

  RandomProgram(long seed, boolean portable) {
    random = new Random(new Random(seed).nextLong());
    numeric = chance(45);
    freezes = chance(30);
    observesDeterminism = !portable && chance(35);
    mutates = !portable && chance(25);
    tables = !portable && chance(20);
    redefines = !portable && !observesDeterminism && chance(30);
    if (chance(10)) {
      text.append(":- set_prolog_flag(occurs_check, true).\n");
    }
    if (numeric && !portable && chance(30)) {
      text.append(":- set_prolog_flag(").append(pick(ARITHMETIC_FLAGS)).append(").\n");
    }
    for (int i = 0; i < PREDICATES; i++) {
      arities[i] = chance(8) ? 6 + random.nextInt(7) : 1 + random.nextInt(3);
    }
    for (int i = 0; i < PREDICATES; i++) {
      predicate(i);
    }
    if (tables) {
      tabledPredicate();
    }
    for (int i = 0; i < 4 * PREDICATES; i++) {
      startClause();
      String goal = call(i % PREDICATES, () -> chance(25) ? fresh() : datum(2));
      text.append("query(").append(goal).append(").\n");
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** The first predicate is static and small. Others may be compiled by clause, or not at all. */
  private void predicate(int index) {
    // A dynamic predicate leaves fewer choice points once it has stopped changing.
    if (index > 0 && !observesDeterminism && chance(10)) {
      text.append(":- dynamic(p" + index + "/" + arities[index] + ").\n");
    }
    for (int i = 1 + random.nextInt(chance(15) ? 7 : 3); i > 0; i--) {
      startClause();
      text.append(call(index, () -> chance(65) ? variable() : term(chance(10) ? 6 : 2)));
      for (int v = 0; v < variables; v++) {
        inputs.add("V" + v);
      }
      if (chance(85)) {
        text.append(" :-\n    ").append(chance(15) ? input() + " = " + term(2) + ", " : "");
        text.append(chance(35) ? test() + ", " : "").append(chance(15) ? "!, " : "");
        text.append(conjunction(index, index == 0 ? 1 : 3));
      }
      text.append(".\n");
    }
    for (int i = index > 0 && chance(12) ? 33 : 0; i > 0; i--) {
      String key = "key" + i;
      text.append(call(index, () -> key)).append(".\n");
    }
  }

  /** Its answers are clipped, so that they are few, finite and free of attributes. */
  private void tabledPredicate() {
    text.append(":- table t/2.\n");
    for (int i = 0; i < 4; i++) {
      startClause();
      String body = conjunction(PREDICATES - 1, 1);
      text.append(
          "t(%d, T) :- %s, tick, clip(1, %s, C), copy_term_nat(C, T).\n"
              .formatted(i % 2, body, variable()));
    }
  }

  /** A goal of one of the kinds that other systems may treat differently, or null. */
  private String unportable(int caller, int depth) {
    if (observesDeterminism && depth > 0 && chance(20)) {
      return "call_cleanup(( " + conjunction(caller, depth - 1) + " ), note(cleaned)), note(left)";
    }
    if (mutates && chance(12)) {
      return "( compound(%1$s) -> %2$s(1, %1$s, %3$s) ; true )"
          .formatted(input(), pick("setarg", "nb_setarg"), datum(1));
    }
    if (tables && chance(12)) {
      return "tick, t(" + random.nextInt(2) + ", " + fresh() + "), tick";
    }
    if (redefines && chance(15)) {
      return pick(
          "tick, changing(" + variable() + ")",
          "tick, changing(" + output() + ")",
          "count_down(3)",
          "redefine(" + random.nextInt(40) + ")");
    }
    return null;
  }

  private void startClause() {
    variables = 0;
    inputs.clear();
  }

  private String conjunction(int caller, int depth) {
    return several(1 + random.nextInt(depth + 1), () -> goal(caller, depth));
  }

  private String goal(int caller, int depth) {
    String special = unportable(caller, depth);
    if (special != null) {
      return special;
    }
    int kind = random.nextInt(100);
    if (kind < 28 && depth > 0) {
      return construct(() -> conjunction(caller, depth - 1));
    }
    if (kind < 48) {
      int callee = random.nextInt(chance(85) ? caller + 1 : PREDICATES);
      return "tick, " + call(callee, () -> chance(70) ? variable() : term(2));
    }
    if (kind < 56) {
      return chance(85) ? "!" : pick("fail", "true", "throw(ball(" + term(1) + "))");
    }
    if (kind < 66) {
      return test();
    }
    return kind < 74 ? "note(" + variable() + ")" : action();
  }

  private String construct(Supplier<String> body) {
    Supplier<String> condition = () -> chance(50) ? test() : body.get();
    return switch (random.nextInt(15)) {
      case 0, 1, 2 -> "( " + condition.get() + " -> " + body.get() + " ; " + body.get() + " )";
      case 3, 4 -> "tick, ( " + body.get() + " ; " + body.get() + " )";
      case 5 -> "( " + condition.get() + " *-> " + body.get() + " ; " + body.get() + " )";
      case 6 -> "\\+ ( " + condition.get() + " )";
      case 7 -> "( ( " + test() + " ; " + test() + " ) -> " + body.get() + " ; true )";
      case 8 -> pick("once", "call", "ignore") + "(( " + body.get() + " ))";
      case 9 -> "( " + condition.get() + " -> " + body.get() + " )";
      case 10 -> findall(body.get());
      case 12 -> "forall(( " + body.get() + " ), ( " + condition.get() + " ))";
      case 13 -> lambda(body.get());
      // SWI-Prolog tries a catcher before it undoes the goal, so the two share no variable.
      case 11 -> "catch(( %s ), ball(%s), note(caught))".formatted(body.get(), catcher());
      default -> "catch(( " + body.get() + " ), error(" + fresh() + ", _), true)";
    };
  }

  private String catcher() {
    return chance(70) ? fresh() : datum(1);
  }

  /**
   * The answers are clipped, since a recursion could otherwise double a term until memory ends. The
   * list is wrapped, so that no other goal meets its end.
   */
  private String findall(String goal) {
    return "findall(T%1$s, ( %2$s, clip(2, %3$s, T%1$s) ), L%1$s), %4$s = bag(L%1$s)"
        .formatted(variables, goal, variable(), fresh());
  }

  /** Built at run time, since a system may otherwise compile it with other rules for variables. */
  private String lambda(String goal) {
    String name = "G" + variables;
    String free = chance(50) ? "{" + variable() + "}/" : "";
    return "%s = (%s[%s]>>( true, %s )), call(%s, %s), %s = 0"
        .formatted(name, free, term(1), goal, name, term(1), fresh());
  }

  private String test() {
    return switch (random.nextInt(numeric ? 8 : 5)) {
      case 0, 1 -> pick(TYPES) + "(" + input() + ")";
      case 2, 3 -> input() + " " + pick("==", "\\==", "\\=") + " " + term(1);
      default -> {
        int depth = random.nextInt(2);
        yield expression(depth) + " " + pick(COMPARISONS) + " " + expression(depth);
      }
    };
  }

  private String action() {
    return switch (random.nextInt(numeric ? 14 : 9)) {
      case 0, 1 -> variable() + " = " + term(2);
      case 2 -> term(2) + " = " + term(2);
      case 3 -> "tick, member(" + output() + ", [" + several(2, () -> datum(1)) + "])";
      case 4 -> {
        // SWI-Prolog misses answers if the index occurs in the other arguments, so it comes last.
        String others = "f(" + term(1) + ", b), " + term(1);
        yield pick("arg(1", "arg(2", "arg(3", "tick, arg(" + fresh()) + ", " + others + ")";
      }
      case 5 ->
          "( X = "
              + input()
              + ", X \\= [_|_] -> functor(X, "
              + variable()
              + ", "
              + output()
              + ") ; true )";
      case 6 ->
          "compare(" + (chance(80) ? output() : "(<)") + ", " + datum(0) + ", " + datum(0) + ")";
      case 7, 8 -> freezes ? frozen() : variable() + " = " + variable();
      default -> {
        String value = expression(chance(25) ? 3 : 2);
        yield (chance(85) ? output() : term(0)) + " is " + value;
      }
    };
  }

  private String frozen() {
    String hook = pick("true", "tick, member(" + variable() + ", [1, a])", "fail", test());
    String waiting = variable();
    return "freeze(%s, ( note(woken), %s ))".formatted(waiting, hook)
        + (chance(40) ? ", " + waiting + " = " + term(1) : "");
  }

  /** Numbers grow by a bounded number of bits in each evaluation. */
  private String expression(int depth) {
    if (depth == 0 || chance(15)) {
      return chance(numeric ? 65 : 25) ? input() : number();
    }
    String x = expression(depth - 1);
    String y = expression(depth - 1);
    return switch (random.nextInt(15)) {
      case 0, 1, 2, 3 -> "(" + x + pick(" + ", " - ") + y + ")";
      case 4 -> "(" + x + " * " + number() + ")";
      case 5 -> "max(min(" + x + " * " + y + ", 9223372036854775807), -9223372036854775807)";
      case 6, 7 -> "(" + x + pick(" // ", " mod ", " rem ", " div ", " / ", " rdiv ") + y + ")";
      case 8 -> pick("min", "max", "gcd", "xor", "/\\", "\\/") + "(" + x + ", " + y + ")";
      case 9 -> "(" + x + pick(" << ", " >> ") + pick("0", "1", "62", "63", "64", "-1") + ")";
      case 10 -> pick("-", "abs", "sign", "\\") + "(" + x + ")";
      case 11 -> pick("truncate", "floor", "ceiling", "round", "integer", "msb") + "(" + x + ")";
      case 12 ->
          "(min(max("
              + x
              + ", -99999), 3037000500)"
              + pick(" ** ", " ^ ")
              + pick("0", "2", "3", "0.5")
              + ")";
      case 13 -> "(" + pick("pi", "0.25", "1") + pick(" * ", " / ") + x + ")";
      default -> pick("float", "sqrt", "exp", "log", "atan", "sin", "cos") + "(" + x + ")";
    };
  }

  private String call(int predicate, Supplier<String> argument) {
    return "p" + predicate + "(" + several(arities[predicate], argument) + ")";
  }

  private String term(int depth) {
    return structure(depth, () -> chance(60) ? variable() : constant());
  }

  private String datum(int depth) {
    return structure(depth, this::constant);
  }

  private String structure(int depth, Supplier<String> leaf) {
    if (depth == 0 || (depth < 3 && chance(numeric ? 80 : 45))) {
      return leaf.get();
    }
    String inner = structure(depth - 1, leaf);
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> "[" + leaf.get() + "|" + inner + "]";
      case 3, 4 -> "f(" + inner + ")";
      case 5, 6 -> "g(" + inner + ", " + leaf.get() + ")";
      default -> "h(" + several(2 + random.nextInt(3), leaf) + ", " + inner + ")";
    };
  }

  private String constant() {
    return chance(numeric ? 92 : 40) ? number() : pick("a", "b", "c");
  }

  private String number() {
    return chance(numeric ? 25 : 8) ? pick(EXTREMES) : Integer.toString(random.nextInt(5) - 1);
  }

  private String variable() {
    return variables == 0 || chance(45) ? fresh() : "V" + random.nextInt(variables);
  }

  private String fresh() {
    return "V" + variables++;
  }

  private String input() {
    return inputs.isEmpty() || chance(8) ? variable() : inputs.get(random.nextInt(inputs.size()));
  }

  private String output() {
    String variable = chance(80) ? fresh() : variable();
    inputs.add(variable);
    return variable;
  }

  private static String several(int count, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(", "));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
