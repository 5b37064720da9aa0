package dev.hornbeam.builtin.format;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** What unquoted text means in the core schema of YAML 1.2. */
final class YamlScalars {
  static final String STANDARD_TAG = "tag:yaml.org,2002:";

  /** A number with a leading zero, such as a postal code, stays text, as in SWI-Prolog. */
  private static final Pattern INTEGER = Pattern.compile("[-+]?(0|[1-9][0-9]{0,9999})");

  private static final Pattern BASED = Pattern.compile("0x[0-9a-fA-F]{1,9999}|0o[0-7]{1,9999}");
  private static final Pattern FLOAT =
      Pattern.compile("[-+]?(\\.[0-9]+|(0|[1-9][0-9]*+)(\\.[0-9]*+)?)([eE][-+]?[0-9]+)?");

  private YamlScalars() {}

  static Term plain(String text) {
    return switch (text) {
      case "null", "Null", "NULL", "~" -> Atom.of("null");
      case "true", "True", "TRUE" -> Atom.TRUE;
      case "false", "False", "FALSE" -> Atom.FALSE;
      case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> Real.of(Double.POSITIVE_INFINITY);
      case "-.inf", "-.Inf", "-.INF" -> Real.of(Double.NEGATIVE_INFINITY);
      case ".nan", ".NaN", ".NAN" -> Real.of(Double.NaN);
      default -> text.isEmpty() || text.charAt(0) > '9' ? Str.of(text) : numberOrText(text);
    };
  }

  private static Term numberOrText(String text) {
    if (INTEGER.matcher(text).matches()) {
      return Num.of(new BigInteger(text));
    } else if (BASED.matcher(text).matches()) {
      return Num.of(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8));
    }
    double value = FLOAT.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? Real.of(value) : Str.of(text);
  }
}
