package dev.hornbeam.format;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Variant;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Clauses of every construct, with random layout and comments between their tokens. */
class RandomProgramsTest {
  private static final List<String> LEAVES =
      List.of(
          "a",
          "X",
          "_",
          "!",
          "[]",
          "-1",
          "0'a",
          "0' ",
          "1_000",
          "2.5",
          "'b c'",
          "\"d\\\n e\"",
          "(-)",
          "X.key",
          "a_name_that_takes_up_a_third_of_a_line",
          "{|q||  text |}");

  private static final List<String> GAPS =
      List.of(
          "  ",
          "\t",
          "\n",
          "\n",
          "\n    ",
          "\n\t\t",
          "\n\n\n\n",
          " % one\n",
          "\n% two\n  ",
          "\n     % three\n",
          " /* four */ ",
          " /* five\n */",
          "      % six\n");

  private Random random = new Random(0);
  private int untidiness;

  @Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
  void onlyLayoutChangesAndOnlyOnce(@ForAll long seed) {
    random = new Random(seed);
    untidiness = random.nextInt(5) * random.nextInt(10);
    String text =
        gap() + term(2) + gap() + pick(List.of(":-", "-->")) + " " + goal(4) + " ." + gap();
    String formatted = assertDoesNotThrow(() -> new Formatter().format(text, null), text);
    assertTrue(Variant.holds(read(text), read(formatted)), text);
    assertEquals(text.replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
    assertEquals(formatted, assertDoesNotThrow(() -> new Formatter().format(formatted, null)));
  }

  private static Term read(String text) {
    return TermReader.ofText(text, Syntax.standard(Dialect.DEFAULT), VarSource.detached())
        .read()
        .term();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String gap() {
    return random.nextInt(100) < untidiness ? pick(GAPS) : " ";
  }

  private String optionalGap() {
    return random.nextBoolean() ? gap() : "";
  }

  private String goal(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(8)) {
      case 0 -> term(2);
      case 1 -> term(2) + gap() + pick(List.of("=", "is")) + gap() + term(2);
      case 2 -> "\\+" + gap() + term(depth);
      case 3 -> "(" + optionalGap() + goal(depth - 1) + optionalGap() + ")";
      case 4 -> goal(depth - 1) + gap() + pick(List.of(";", "->", "*->")) + gap() + goal(depth - 1);
      case 5 -> "(" + goal(depth - 1) + gap() + "->" + gap() + goal(depth - 1) + gap() + "; a)";
      default -> goal(depth - 1) + optionalGap() + "," + optionalGap() + goal(depth - 1);
    };
  }

  private String term(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(12)) {
      case 0, 1, 2, 3 -> pick(LEAVES);
      case 4, 5 -> pick(List.of("f(", "a_rather_long_name_for_a_functor(")) + items(depth) + ")";
      case 6 -> "[" + items(depth) + pick(List.of("", "|T", " | T")) + "]";
      case 7 -> term(depth - 1) + gap() + pick(List.of("+", "-", "mod")) + gap() + term(depth - 1);
      case 8 -> "t{k:" + gap() + term(depth - 1) + optionalGap() + "}";
      case 9 -> "{" + gap() + term(depth - 1) + "," + term(depth - 1) + gap() + "}";
      case 10 -> "-" + gap() + "f(" + items(depth) + ")";
      default -> random.nextInt(3) == 0 ? "(" + goal(depth - 1) + ")" : pick(LEAVES);
    };
  }

  private String items(int depth) {
    StringJoiner items = new StringJoiner(",");
    for (int count = random.nextInt(4); count >= 0; count--) {
      items.add(optionalGap() + term(depth - 1) + optionalGap());
    }
    return items.toString();
  }
}
