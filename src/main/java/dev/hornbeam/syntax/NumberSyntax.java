package dev.hornbeam.syntax;

import dev.hornbeam.syntax.Lexeme.Kind;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.big.BigIntegerCost;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads a number from text that holds nothing else, as {@code number_codes/2} does. */
public final class NumberSyntax {
  static final Atom MINUS = Atom.of("-");

  private static final Atom PLUS = Atom.of("+");

  /** This many digits of any radix fit in a long. */
  private static final int LONG_DIGITS = 12;

  /** BigInteger's own parser is quadratic, so longer runs of digits are halved first. */
  private static final int SPLIT_DIGITS = 2000;

  private NumberSyntax() {}

  /** The number that the text spells after any layout. Raises a syntax error if there is none. */
  public static Num parse(String text, Dialect dialect) {
    Num number = scan(text, dialect);
    if (number == null) {
      throw Errors.syntax("illegal_number");
    }
    return number;
  }

  /** The number that the text spells with no layout before it, as {@code atom_number/2} asks. */
  public static @Nullable Num tryParse(String text, Dialect dialect) {
    boolean mayBeNumber =
        !text.isEmpty()
            && (CharacterClass.isDigit(text.charAt(0)) || "+-".indexOf(text.charAt(0)) >= 0);
    return mayBeNumber ? scan(text, dialect) : null;
  }

  private static @Nullable Num scan(String text, Dialect dialect) {
    if (isShortDecimal(text)) {
      return Int.of(Long.parseLong(text));
    }
    StringSource source = new StringSource(text);
    Tokenizer tokenizer = new Tokenizer(source, dialect);
    Lexeme first = tokenizer.scan();
    Lexeme numeral = first.kind == Kind.NAME ? tokenizer.scan() : first;
    if (numeral.kind != Kind.NUMBER || source.peek(0) != CharacterSource.END) {
      return null;
    }
    Num magnitude = (Num) numeral.value;
    if (isNegative(first, numeral, dialect)) {
      return negate(magnitude, dialect);
    }
    boolean positive = dialect != Dialect.ISO && first.value == PLUS && !numeral.followsLayout;
    return first == numeral || positive ? magnitude : null;
  }

  private static boolean isShortDecimal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (i == LONG_DIGITS || !CharacterClass.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether two lexemes make a negative number. Only the standard allows layout between them. */
  static boolean isNegative(Lexeme sign, Lexeme numeral, Dialect dialect) {
    return sign.value == MINUS
        && numeral.kind == Kind.NUMBER
        && (dialect == Dialect.ISO || !(sign.quoted || numeral.followsLayout));
  }

  /** The negative of a numeral's value. The standard has no negative zero. */
  static Num negate(Num magnitude, Dialect dialect) {
    if (magnitude instanceof Real real) {
      return dialect == Dialect.ISO && real.value == 0 ? real : Real.of(-real.value);
    }
    if (magnitude instanceof Ratio ratio) {
      return Rational.inLowestTerms(
          Num.of(ratio.numerator().bigValue().negate()), ratio.denominator());
    }
    return magnitude instanceof Int integer
        ? Int.of(-integer.value)
        : Num.of(magnitude.bigValue().negate());
  }

  /** The value of digits, among which may be the separators of digit groups. */
  static Num integer(String text, int radix) {
    if (text.length() <= LONG_DIGITS) {
      long value = 0;
      for (int i = 0; i < text.length(); i++) {
        int digit = CharacterClass.digitValue(text.charAt(i), radix);
        value = digit < 0 ? value : value * radix + digit;
      }
      return Int.of(value);
    }
    StringBuilder digits = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (CharacterClass.digitValue(text.charAt(i), radix) >= 0) {
        digits.append(text.charAt(i));
      }
    }
    return Num.of(bigInteger(digits.toString(), radix));
  }

  private static BigInteger bigInteger(String digits, int radix) {
    if (digits.length() <= SPLIT_DIGITS) {
      return new BigInteger(digits, radix);
    }
    BigIntegerCost.multiplication(2.0 * digits.length(), 2.0 * digits.length());
    int half = digits.length() / 2;
    return bigInteger(digits.substring(0, half), radix)
        .multiply(BigInteger.valueOf(radix).pow(digits.length() - half))
        .add(bigInteger(digits.substring(half), radix));
  }
}
