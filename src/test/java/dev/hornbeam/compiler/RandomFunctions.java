package dev.hornbeam.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The text of a seeded random program whose predicates mostly can run as functions, with {@code
 * query/1} facts for {@code driver.pl}. Each predicate takes a list, one more input, and some
 * outputs. It ends, since it recurses only on the tail of the list. The later queries break the
 * mode, with unbound inputs and with outputs that are bound, repeated or part of an input.
 */
final class RandomFunctions {
  private static final int PREDICATES = 4;
  private static final int QUERIES = 7;

  private final Random random;
  private final int[] outputCounts = new int[PREDICATES];
  private final StringBuilder text = new StringBuilder();
  private final boolean numeric;
  private final boolean freezes;
  private int variables;

  /** The variables that have a value by now. */
  private List<String> known = new ArrayList<>();

  RandomFunctions(long seed) {
    random = new Random(new Random(seed).nextLong());
    numeric = chance(50);
    freezes = chance(25);
    if (freezes) {
      text.append(":- freeze(_, true).\n");
    }
    if (chance(5)) {
      text.append(":- set_prolog_flag(occurs_check, true).\n");
    }
    for (int i = 0; i < PREDICATES; i++) {
      outputCounts[i] = chance(55) ? 1 : random.nextInt(5);
      clause(i, false);
      for (int clauses = 1 + random.nextInt(3); clauses > 0; clauses--) {
        clause(i, true);
      }
    }
    for (int i = 0; i < QUERIES * PREDICATES; i++) {
      query(i % PREDICATES, i < 4 * PREDICATES);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void query(int predicate, boolean inMode) {
    Supplier<String> leaf = () -> inMode || chance(70) ? constant() : pick("A", "B", "_");
    Supplier<String> item = () -> structure(2, leaf);
    Supplier<String> output = () -> inMode || chance(40) ? "_" : pick("A", "B", item.get());
    String list = "[" + several(random.nextInt(4), item) + "]";
    String goal = call(predicate, list, item.get(), output);
    String before = freezes && !inMode ? "freeze(A, note(woken))" : "true";
    text.append("query(( %s, call_cleanup(%s, note(left)) )).\n".formatted(before, goal));
  }

  private void clause(int predicate, boolean recursive) {
    variables = 0;
    known = new ArrayList<>();
    String list = recursive ? "[" + pattern() + "|Tail]" : "[]";
    String input = pattern();
    List<String> goals = new ArrayList<>();
    if (chance(recursive ? 60 : 15)) {
      goals.add(test());
    }
    if (recursive && chance(75)) {
      goals.add("!");
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      goals.add(goal(predicate, recursive, 2));
    }
    List<String> outputs = new ArrayList<>();
    boolean loops = recursive && chance(60);
    String last = call(predicate, "Tail", value(1), () -> add(outputs, fresh()));
    List<String> results = new ArrayList<>();
    for (String output : outputs) {
      String result = loops ? wrap(output) : value(2);
      if (chance(30)) {
        String name = fresh();
        goals.add(random.nextInt(goals.size() + 1), name + " = " + result);
        result = name;
      }
      results.add(result);
    }
    goals.add(loops ? last : "true");
    text.append(call(predicate, list, input, () -> results.remove(0)));
    text.append(" :-\n    ").append(String.join(", ", goals)).append(".\n");
  }

  private String wrap(String tail) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> tail;
      case 2, 3 -> "[" + value(1) + "|" + tail + "]";
      case 4 -> "[" + value(0) + ", " + value(0) + "|" + tail + "]";
      default -> "g(" + tail + ", " + value(0) + ")";
    };
  }

  private String goal(int caller, boolean hasTail, int depth) {
    int kind = random.nextInt(100);
    if (kind < 25 && depth > 0) {
      return construct(() -> goal(caller, hasTail, depth - 1));
    }
    if (kind < 50 && (hasTail || caller > 0)) {
      int callee = random.nextInt(hasTail ? caller + 1 : caller);
      String list = hasTail ? "Tail" : "[" + value(0) + "]";
      return call(callee, list, value(1), () -> chance(93) ? output() : value(0));
    }
    if (kind < 60) {
      return chance(85) ? test() : pick("!", "fail", "throw(ball(" + value(0) + "))");
    }
    String x = value(numeric ? 0 : 1);
    String y = value(0);
    return switch (random.nextInt(numeric ? 9 : 6)) {
      case 0, 1 -> pattern() + " = " + x;
      case 2 -> x + " = " + pattern();
      case 3 -> "arg(%s, g(%s, %s), %s)".formatted(pick("1", "2", "3", "0"), x, y, pattern());
      case 4 -> "nonvar(%1$s), functor(%1$s, %2$s, %3$s)".formatted(x, output(), output());
      case 5 -> "ground(%1$s-%2$s), compare(%3$s, %1$s, %2$s)".formatted(x, y, output());
      default -> output() + " is " + x + pick(" + " + y, " - " + y, " * 3", " // " + y, " / 2");
    };
  }

  /** Each way sets one common variable, and the others that it sets are forgotten. */
  private String construct(Supplier<String> goal) {
    String result = fresh();
    List<String> before = List.copyOf(known);
    String condition = chance(60) ? test() : goal.get();
    String first = goal.get() + ", " + result + " = " + value(1);
    known = new ArrayList<>(before);
    if (chance(15)) {
      return "\\+ ( " + condition + " )";
    }
    String second = goal.get() + ", " + result + " = " + value(1);
    known = new ArrayList<>(before);
    known.add(result);
    String form =
        chance(85) ? "( %s -> %s ; %s )" : pick("( %s, %s ; %s )", "once(( %s, %s ; %s ))");
    return form.formatted(condition, first, second);
  }

  private String test() {
    String x = value(0);
    String y = value(numeric ? 0 : 1);
    return switch (random.nextInt(numeric ? 8 : 4)) {
      case 0 -> pick("var", "nonvar", "atom", "integer", "atomic", "compound") + "(" + x + ")";
      case 1, 2 -> x + pick(" == ", " \\== ", " \\= ") + y;
      case 3 -> "ground(%1$s-%3$s), %1$s %2$s %3$s".formatted(x, pick("@<", "@>", "@=<", "@>="), y);
      default -> x + pick(" < ", " > ", " =< ", " >= ", " =:= ", " =\\= ") + y;
    };
  }

  private String call(int predicate, String list, String input, Supplier<String> output) {
    int count = outputCounts[predicate];
    return "p%d(%s, %s%s)"
        .formatted(predicate, list, input, count == 0 ? "" : ", " + several(count, output));
  }

  private String pattern() {
    return chance(75) ? output() : structure(1, () -> chance(65) ? output() : value(0));
  }

  private String value(int depth) {
    return structure(
        depth,
        () -> {
          if (chance(2)) {
            return "_";
          }
          return known.isEmpty() || chance(20)
              ? constant()
              : known.get(random.nextInt(known.size()));
        });
  }

  private String structure(int depth, Supplier<String> leaf) {
    if (depth == 0 || chance(numeric ? 90 : 55)) {
      return leaf.get();
    }
    String inner = structure(depth - 1, leaf);
    return switch (random.nextInt(3)) {
      case 0 -> "f(" + inner + ")";
      case 1 -> "g(" + inner + ", " + leaf.get() + ")";
      default -> "[" + leaf.get() + "|" + inner + "]";
    };
  }

  private String constant() {
    if (chance(4)) {
      return pick("1.0", "0.5", "9223372036854775807", "9223372036854775808", "\"text\"");
    }
    return numeric || chance(40) ? Integer.toString(random.nextInt(4)) : pick("a", "b");
  }

  private String fresh() {
    return "V" + variables++;
  }

  private String output() {
    return add(known, fresh());
  }

  private static String add(List<String> list, String item) {
    list.add(item);
    return item;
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
