package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Declared;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.PredicateMarks;
import dev.hornbeam.load.Sources;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.Set;

/** Declarations for compilers and tools, which `predicate_property/2` reports. */
@Needs({})
public final class MarkBuiltins {
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "public",
          "volatile",
          "noprofile",
          "system",
          "non_terminal",
          "quasi_quotation_syntax",
          "thread_local");

  private MarkBuiltins() {}

  /** Says that the predicates are called in ways that a cross-referencer cannot see. */
  @Deterministic("public(:Indicators)")
  public static boolean declarePublic(Machine machine, Term indicators) {
    return mark(machine, indicators, "public", true);
  }

  /** Says that the clauses of the predicates do not belong in a saved state. */
  @Deterministic("volatile(:Indicators)")
  public static boolean declareVolatile(Machine machine, Term indicators) {
    return mark(machine, indicators, "volatile", true);
  }

  /** Says that the predicates are grammar rules. */
  @Deterministic("non_terminal(:Indicators)")
  public static boolean nonTerminal(Machine machine, Term indicators) {
    return mark(machine, indicators, "non_terminal", true);
  }

  /** Gives the predicates the property `noprofile`. `profile/1` still counts them. */
  @Deterministic("noprofile(:Indicators)")
  public static boolean noProfile(Machine machine, Term indicators) {
    return mark(machine, indicators, "noprofile", true);
  }

  /** Says which Prolog a file is written for. Any `Dialect` but `swi` gets a warning. */
  @Deterministic("expects_dialect(+Dialect)")
  public static boolean expectsDialect(Machine machine, Term dialect) {
    Atom name = Require.atom(dialect);
    if (name != Atom.of("swi") && name != Atom.of("hornbeam")) {
      UnsupportedOptions.warn(Session.of(machine), name, "expects_dialect", 1);
    }
    return true;
  }

  /** Gives the predicates the property `notrace`. */
  @Deterministic("$hide(:Indicators)")
  public static boolean hide(Machine machine, Term indicators) {
    return mark(machine, indicators, "notrace", true);
  }

  /** Sets or clears a property of predicates, as programs that extend SWI-Prolog do. */
  @Deterministic("$set_predicate_attribute(:Indicators, +Attribute, +Value)")
  public static boolean setAttribute(Machine machine, Term indicators, Term attribute, Term value) {
    String name = Require.atom(attribute).text();
    boolean on = value instanceof Int number ? number.value != 0 : Require.bool(value);
    if (name.equals("trace")) {
      return mark(machine, indicators, "notrace", !on);
    } else if (name.equals("hide_childs")) {
      return mark(machine, indicators, "nodebug", on);
    } else if (!ATTRIBUTES.contains(name)) {
      throw Errors.domain("procedure_property", attribute);
    }
    return mark(machine, indicators, name, on);
  }

  static boolean mark(Machine machine, Term indicators, String mark, boolean value) {
    PredicateMarks marks = Session.of(machine).state(PredicateMarks.class);
    for (Declared item : Declared.allIn(indicators)) {
      Functor functor = item.functor();
      if (value) {
        marks.set(
            item.module(),
            functor,
            Atom.of(mark),
            Session.of(machine).state(Sources.class).current());
      } else {
        marks.clear(item.module(), functor, Atom.of(mark));
      }
    }
    return true;
  }
}
