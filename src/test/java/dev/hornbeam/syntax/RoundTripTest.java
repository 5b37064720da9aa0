package dev.hornbeam.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.StandardOrder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What the writer writes with quotes, the reader reads back as the same term. */
class RoundTripTest {
  /** Names that are operators, or may be made ones, and that are easily fused with a neighbour. */
  private static final List<String> NAMES =
      List.of(
          "-", "+", "*", "=", ":-", "\\+", "^", ";", "mod", "dynamic", "a", "e", "x1", "r", "f",
          "$", ".", "..", "/", "/*", "!", "", "A b", "1", "it's", "\n", "é", "→", "²", "Inf");

  private static final List<String> PUNCTUATION = List.of(",", "|", "[]", "{}");
  private static final int[] PRIORITIES = {0, 1, 200, 200, 200, 400, 700, 999, 1000, 1100, 1200};
  private static final Var FIRST = new Var(1);
  private static final Var SECOND = new Var(2);
  private static final Map<Var, String> VARIABLES = Map.of(FIRST, "X", SECOND, "_1");

  @Property(tries = 2000, seed = "1")
  void quotedTermsReadBackUnderAnyOperators(@ForAll Dialect dialect, @ForAll long seed) {
    Random random = new Random(seed);
    Syntax syntax = new Syntax(dialect, operators(dialect, random), Syntax.STRING, Syntax.CODES);
    WriteOptions quoted = WriteOptions.writeq(syntax);
    for (int i = 0; i < 10; i++) {
      Term term = term(random, 4);
      assertReadsBack(term, syntax, quoted);
      assertReadsBack(term, syntax, quoted.with(WriteOptions.Flag.SPACED_ARGUMENTS, true));
      assertReadsBack(term, syntax, WriteOptions.canonical(syntax));
    }
  }

  @Property(tries = 2000, seed = "2")
  void floatsHaveTheFewestDigitsThatReadBack(@ForAll Dialect dialect, @ForAll long seed) {
    double value = finiteFloat(new Random(seed));
    String text = FloatText.of(value, dialect);
    assertEquals(Real.of(value), NumberSyntax.parse(text, dialect));
    int digits = new BigDecimal(text).stripTrailingZeros().precision();
    for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
      BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, mode));
      assertTrue(digits == 1 || shorter.doubleValue() != value, text);
    }
  }

  private static void assertReadsBack(Term term, Syntax syntax, WriteOptions options) {
    WriteOptions named = options.withVariableNames(VARIABLES);
    String text = TermWriter.text(term, named.with(WriteOptions.Flag.FULL_STOP, true));
    ReadTerm read;
    try {
      read = new TermReader(new StringSource(text), syntax, VarSource.detached()).read();
    } catch (SyntaxError error) {
      throw new AssertionError(text + "at column " + error.column(), error);
    }
    VARIABLES.forEach(
        (variable, name) -> {
          if (read.variableNames().containsKey(name)) {
            read.variableNames().get(name).value = variable;
          }
        });
    assertTrue(StandardOrder.identical(term, read.term()), text);
  }

  private static OperatorTable operators(Dialect dialect, Random random) {
    OperatorTable table = OperatorTable.standard(dialect);
    for (int i = random.nextInt(25); i > 0; i--) {
      Specifier specifier = pick(List.of(Specifier.values()), random);
      Atom name = Atom.of(pick(NAMES, random));
      table = table.with(PRIORITIES[random.nextInt(PRIORITIES.length)], specifier, name);
      if (dialect == Dialect.ISO && table.find(name, Fixity.INFIX) != null) {
        table = table.with(0, Specifier.XF, name);
      }
    }
    return table;
  }

  private static Term term(Random random, int depth) {
    Atom name = Atom.of(pick(random.nextInt(8) == 0 ? PUNCTUATION : NAMES, random));
    if (depth == 0 || random.nextInt(5) == 0) {
      return random.nextBoolean() ? name : leaf(random);
    }
    Term[] arguments = new Term[pick(List.of(1, 1, 2, 2, 2, 3), random)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = term(random, depth - 1);
    }
    return Compound.of(name.functor(arguments.length), arguments);
  }

  private static Term leaf(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> Real.of(finiteFloat(random));
      case 1 -> Num.of(new BigInteger(100, random).subtract(BigInteger.TWO.pow(99)));
      case 2 -> Str.of(text(random));
      case 3 -> Atom.of(text(random));
      case 4 -> random.nextBoolean() ? FIRST : SECOND;
      default -> Int.of(random.nextInt(5) - 2L);
    };
  }

  private static double finiteFloat(Random random) {
    double value =
        switch (random.nextInt(3)) {
          case 0 -> Double.longBitsToDouble(random.nextLong());
          case 1 -> Math.scalb(1.0, random.nextInt(2098) - 1074);
          default -> random.nextInt(100_000) / 100.0;
        };
    return Double.isFinite(value) ? value : 1.0;
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      int code = random.nextInt(pick(List.of(0x80, 0x80, 0x3000, 0x20000), random));
      text.appendCodePoint(Character.getType(code) == Character.SURROGATE ? ' ' : code);
    }
    return text.toString();
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
