package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.Map;

/** The values of the Prolog flags that change what arithmetic gives. */
public final class ArithmeticFlags {
  /** The flags of a program that has set none. */
  public static final ArithmeticFlags DEFAULT = new ArithmeticFlags(Map.of());

  /** Whether a quotient or a negative power of integers is a ratio, and not a float. */
  public final boolean prefersRationals;

  /** Whether every finite result of the processor's own float operations is the right one. */
  public final boolean hasPlainFloats;

  final boolean overflowIsInfinity;
  final boolean zeroDivisorIsInfinity;
  final boolean undefinedIsNan;
  final boolean underflowIsError;
  final Rounding rounding;
  final long maxRatioBytes;
  final boolean largeRatioIsFloat;

  /** Reads the flags that have been set, whose values are known to be valid. */
  public ArithmeticFlags(Map<Atom, Term> flags) {
    prefersRationals = has(flags, "prefer_rationals", "true");
    overflowIsInfinity = has(flags, "float_overflow", "infinity");
    zeroDivisorIsInfinity = has(flags, "float_zero_div", "infinity");
    undefinedIsNan = has(flags, "float_undefined", "nan");
    underflowIsError = has(flags, "float_underflow", "error");
    largeRatioIsFloat = has(flags, "max_rational_size_action", "float");
    maxRatioBytes =
        flags.get(Atom.of("max_rational_size")) instanceof Int size ? size.value : Long.MAX_VALUE;
    Rounding named =
        flags.get(Atom.of("float_rounding")) instanceof Atom name ? Rounding.named(name) : null;
    rounding = named == null ? Rounding.TO_NEAREST : named;
    hasPlainFloats = rounding == Rounding.TO_NEAREST && !underflowIsError;
  }

  /** A copy of some flags, with another rounding. */
  ArithmeticFlags(ArithmeticFlags others, Rounding rounding) {
    prefersRationals = others.prefersRationals;
    overflowIsInfinity = others.overflowIsInfinity;
    zeroDivisorIsInfinity = others.zeroDivisorIsInfinity;
    undefinedIsNan = others.undefinedIsNan;
    underflowIsError = others.underflowIsError;
    largeRatioIsFloat = others.largeRatioIsFloat;
    maxRatioBytes = others.maxRatioBytes;
    this.rounding = rounding;
    hasPlainFloats = rounding == Rounding.TO_NEAREST && !underflowIsError;
  }

  private static boolean has(Map<Atom, Term> flags, String name, String value) {
    return flags.get(Atom.of(name)) == Atom.of(value);
  }
}
