package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.List;

/** What the flags of arithmetic may be set to. */
final class ArithmeticFlagValues {
  private ArithmeticFlagValues() {}

  /** The value that a flag takes when it is set to this one. */
  static Term accept(Atom flag, Term value) {
    return switch (flag.text()) {
      case "prefer_rationals" -> Atom.of(Require.bool(value));
      case "float_overflow", "float_zero_div" -> oneOf(value, "error", "infinity");
      case "float_undefined" -> oneOf(value, "error", "nan");
      case "float_underflow" -> oneOf(value, "error", "ignore");
      case "float_rounding" -> oneOf(value, "to_nearest", "to_positive", "to_negative", "to_zero");
      case "max_rational_size_action" -> choice(flag, value, "error", "float");
      default -> value == Atom.of("infinite") ? value : Int.of(Require.natural(value));
    };
  }

  private static Atom oneOf(Term value, String... choices) {
    return choice(Atom.of("flag_value"), value, choices);
  }

  /** The value, if it is among those of a domain. */
  static Atom choice(Atom domain, Term value, String... choices) {
    Atom choice = Require.atom(value);
    if (!List.of(choices).contains(choice.text())) {
      throw Errors.domain(domain.text(), value);
    }
    return choice;
  }
}
