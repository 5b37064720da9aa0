package dev.hornbeam.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Holds the paths for longs to BigInteger's answers, most of all where they overflow. */
class EvaluatorTest {
  private final Context context = new Unlimited();

  @Provide
  Arbitrary<BigInteger> integers() {
    Arbitrary<Integer> bits = Arbitraries.of(0, 1, 5, 31, 32, 62, 63, 64, 100);
    return Combinators.combine(bits, Arbitraries.of(1, -1), Arbitraries.integers().between(-2, 2))
        .as(
            (shift, sign, offset) ->
                BigInteger.valueOf(sign).shiftLeft(shift).add(BigInteger.valueOf(offset)));
  }

  @Property(seed = "1", tries = 2000)
  void ringAndBitOperationsAreExact(
      @ForAll("integers") BigInteger x, @ForAll("integers") BigInteger y) {
    assertEquals(Num.of(x.add(y)), value("+", x, y));
    assertEquals(Num.of(x.subtract(y)), value("-", x, y));
    assertEquals(Num.of(x.multiply(y)), value("*", x, y));
    assertEquals(Num.of(x.gcd(y)), value("gcd", x, y));
    assertEquals(Num.of(x.and(y)), value("/\\", x, y));
    assertEquals(Num.of(x.or(y)), value("\\/", x, y));
    assertEquals(Num.of(x.xor(y)), value("xor", x, y));
    assertEquals(Num.of(x.max(y)), value("max", x, y));
    assertEquals(Num.of(x.negate()), value("-", x));
    assertEquals(Num.of(x.abs()), value("abs", x));
  }

  @Property(seed = "2", tries = 2000)
  void divisionsRoundAsTheyShould(
      @ForAll("integers") BigInteger x, @ForAll("integers") BigInteger y) {
    Assume.that(y.signum() != 0);
    BigInteger floor =
        new BigDecimal(x).divide(new BigDecimal(y), 0, RoundingMode.FLOOR).toBigInteger();
    assertEquals(Num.of(x.divide(y)), value("//", x, y));
    assertEquals(Num.of(x.remainder(y)), value("rem", x, y));
    assertEquals(Num.of(floor), value("div", x, y));
    assertEquals(Num.of(x.subtract(floor.multiply(y))), value("mod", x, y));
  }

  @Property(seed = "5", tries = 500)
  void commonDivisorsOfLongIntegersAreExact(
      @ForAll long seed, @ForAll @IntRange(max = 900) int shared) {
    Random random = new Random(seed);
    BigInteger factor = new BigInteger(shared, random).add(BigInteger.ONE);
    BigInteger x = new BigInteger(random.nextInt(900), random).multiply(factor);
    BigInteger y = new BigInteger(random.nextInt(900), random).multiply(factor).negate();
    assertEquals(Num.of(x.gcd(y)), value("gcd", x, y));
  }

  @Property(seed = "3", tries = 2000)
  void shiftsAndPowersAreExact(
      @ForAll("integers") BigInteger x, @ForAll @IntRange(max = 70) int n) {
    BigInteger count = BigInteger.valueOf(n);
    assertEquals(Num.of(x.shiftLeft(n)), value("<<", x, count));
    assertEquals(Num.of(x.shiftRight(n)), value(">>", x, count));
    assertEquals(Num.of(x.shiftRight(n)), value("<<", x, count.negate()));
    assertEquals(Num.of(x.pow(n)), value("^", x, count));
  }

  @Property(seed = "4", tries = 500)
  void rootIsTheGreatestWhosePowerFits(
      @ForAll("integers") BigInteger x, @ForAll @IntRange(min = 1, max = 70) int n) {
    BigInteger root = Powers.root(Int.of(n), Num.of(x.abs()), context).bigValue();
    assertTrue(root.pow(n).compareTo(x.abs()) <= 0);
    assertTrue(root.add(BigInteger.ONE).pow(n).compareTo(x.abs()) > 0);
  }

  @Test
  void deepEvaluationKeepsTheOrderOfArguments() {
    Term left = Int.ZERO;
    Term right = Int.ZERO;
    for (int i = 1; i <= 1_000_000; i++) {
      left = Compound.of("-", left, Int.ONE);
      right = Compound.of("-", Int.of(i), right);
    }
    assertEquals(Int.of(-1_000_000), Evaluator.evaluate(left, context));
    assertEquals(Int.of(500_000), Evaluator.evaluate(right, context));
  }

  private Num value(String function, BigInteger... arguments) {
    Term[] operands = Arrays.stream(arguments).map(Num::of).toArray(Term[]::new);
    return Evaluator.evaluate(Compound.of(function, operands), context);
  }

  private static final class Unlimited implements Context {
    @Override
    public Dialect dialect() {
      return Dialect.DEFAULT;
    }

    @Override
    public ArithmeticFlags arithmeticFlags() {
      return ArithmeticFlags.DEFAULT;
    }

    @Override
    public Random random() {
      return new Random(0);
    }

    @Override
    public double cpuTime() {
      return 0;
    }

    @Override
    public void reserve(long bytes) {}

    @Override
    public void poll() {}
  }
}
