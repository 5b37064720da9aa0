package dev.hornbeam.term.big;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the time of work on huge integers before it starts, since nothing can stop a {@code
 * BigInteger} halfway. The estimate goes to the thread's watcher, which is the session's limits if
 * it has any, and that throws if the work would not fit. Estimates are in nanoseconds, and right to
 * within a small factor.
 */
public final class BigIntegerCost {
  /** Any work on operands below this many bits takes less than a millisecond or two. */
  private static final int NOTABLE_BITS = 1 << 13;

  /** The exponent of Toom-Cook multiplication, less one. */
  private static final double TOOM_COOK = 0.465;

  private static final ThreadLocal<@Nullable DoubleConsumer> WATCHER = new ThreadLocal<>();

  private BigIntegerCost() {}

  /** Gives this thread a watcher, or none, and returns the one that it had. */
  public static @Nullable DoubleConsumer watch(@Nullable DoubleConsumer watcher) {
    DoubleConsumer earlier = WATCHER.get();
    WATCHER.set(watcher);
    return earlier;
  }

  /** Lets the watcher end a long step of any kind, between two of its parts. */
  public static void checkpoint() {
    announce(0);
  }

  /** Announces a product of factors with this many bits. */
  public static void multiplication(double bits, double otherBits) {
    products(1, bits, otherBits);
  }

  /** Announces a division, with or without its remainder. */
  public static void division(BigInteger dividend, BigInteger divisor) {
    products(2.5, Math.max(0, dividend.bitLength() - divisor.bitLength()), divisor.bitLength());
  }

  /** Announces the conversion of an integer with this many bits to or from its digits. */
  public static void conversion(double bits) {
    products(3.5, bits, bits);
  }

  /** Announces a greatest common divisor. */
  public static void commonDivisor(BigInteger one, BigInteger other) {
    int smaller = Math.min(one.bitLength(), other.bitLength());
    if (Math.max(one.bitLength(), other.bitLength()) > NOTABLE_BITS) {
      announce(40 * words(smaller) * words(Math.max(one.bitLength(), other.bitLength())));
    }
  }

  /** Announces a modular power. */
  public static void modularPower(BigInteger base, BigInteger exponent, BigInteger modulus) {
    division(base, modulus);
    announce(1.5 * exponent.bitLength() * words(modulus.bitLength()) * words(modulus.bitLength()));
  }

  private static void products(double count, double bits, double otherBits) {
    double larger = Math.max(bits, otherBits);
    if (larger > NOTABLE_BITS && WATCHER.get() != null) {
      announce(count * 10 * words(larger) * Math.pow(words(Math.min(bits, otherBits)), TOOM_COOK));
    }
  }

  private static double words(double bits) {
    return bits / Integer.SIZE + 1;
  }

  private static void announce(double nanos) {
    DoubleConsumer watcher = WATCHER.get();
    if (watcher != null) {
      watcher.accept(nanos);
    }
  }
}
