package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class RationalValueTest {
  private static Value.Rational rational(long numerator, long denominator) {
    return new Value.Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  @Test
  void isInLowestTerms() {
    assertEquals(rational(-1, 3), rational(2, -6));
    assertEquals("-1r3", rational(2, -6).toString());
  }

  @Test
  void isNeverAnInteger() {
    assertThrows(IllegalArgumentException.class, () -> rational(4, 2));
    assertThrows(IllegalArgumentException.class, () -> rational(1, 0));
  }

  @Test
  void goesIntoATermAndComesBack() {
    Value.Compound term = Value.compound("f", rational(1, 3)).as(Value.Compound.class);
    assertEquals("f(1r3)", term.toString());
    assertEquals(rational(1, 3), term.arguments().get(0));
  }

  @Test
  void convertsOnlyExactly() {
    assertEquals(0.25, rational(1, 4).as(Double.class));
    assertThrows(ConversionException.class, () -> rational(1, 3).as(Double.class));
    assertThrows(ConversionException.class, () -> rational(1, 4).as(BigInteger.class));
  }
}
