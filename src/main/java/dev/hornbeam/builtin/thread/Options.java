package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An option list. Of two options with one name the last counts, and unknown ones are ignored. */
final class Options {
  /** The options whose name alone means {@code true}. */
  private static final Set<String> SWITCHES =
      Set.of("detached", "debug", "remove", "install", "db", "bulk");

  private final Map<String, Term> values = new HashMap<>();

  Options(Term list) {
    for (Term option : Require.options(list, Dialect.DEFAULT, SWITCHES)) {
      if (!(option instanceof Compound named) || named.arity() != 1) {
        throw Errors.type("option", option);
      }
      values.put(named.name().text(), named.arg(0));
    }
  }

  @Nullable Term get(String name) {
    return values.get(name);
  }

  boolean isOn(String name, boolean otherwise) {
    Term value = values.get(name);
    if (value instanceof Int bit && (bit.value == 0 || bit.value == 1)) {
      return bit.value == 1;
    }
    return value == null ? otherwise : Require.bool(value);
  }

  long natural(String name, long otherwise) {
    Term value = values.get(name);
    return value == null ? otherwise : Require.natural(value);
  }

  @Nullable Atom alias() {
    Term alias = values.get("alias");
    return alias == null ? null : Require.atom(alias);
  }

  /** The alias for a new object: its name if that is an atom, and else that of the option. */
  @Nullable Atom alias(Term name, String kind) {
    if (name instanceof Atom given) {
      return given;
    } else if (!(name instanceof Var)) {
      throw Errors.type(kind, name);
    }
    return alias();
  }
}
