package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.CaptureBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Expansion;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** What is written in braces after a variable that has attributes. */
final class AttributeText {
  private static final Atom FLAG = Atom.of("write_attributes");
  private static final Atom IGNORE = Atom.of("ignore");
  private static final Functor HOOK = Functor.of("attr_portray_hook", 2);
  private static final Set<String> STYLES = Set.of("ignore", "dots", "write", "portray");

  private AttributeText() {}

  /** Checks the value of the write option {@code attributes}. */
  static Atom style(Term value) {
    Atom style = Require.atom(value);
    if (!STYLES.contains(style.text())) {
      throw Errors.domain("write_option", Compound.of("attributes", style));
    }
    return style;
  }

  static String of(Machine machine, Var variable, WriteOptions options) {
    Term style = options.attributes();
    if (style == null) {
      style = Session.of(machine).flags().get(FLAG);
    }
    return switch (style instanceof Atom name ? name.text() : "ignore") {
      case "dots" -> "{...}";
      case "write" -> "{" + written(machine, variable, options) + "}";
      case "portray" -> portrayed(machine, variable);
      default -> "";
    };
  }

  /** The attributes may hold the variable itself, so those of inner variables are left out. */
  private static String written(Machine machine, Var variable, WriteOptions options) {
    WriteOptions inner =
        options
            .withAttributes(IGNORE)
            .with(WriteOptions.Flag.FULL_STOP, false)
            .with(WriteOptions.Flag.NEWLINE, false);
    return WriteBuiltins.text(machine, attributes(variable), inner);
  }

  private static String portrayed(Machine machine, Var variable) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Term rest = attributes(variable); rest instanceof Compound link; rest = link.arg(2)) {
      Atom module = (Atom) link.arg(0);
      Term goal = Qualified.term(module, Compound.of(HOOK, link.arg(1), variable));
      String shown =
          Expansion.hasHook(Session.of(machine).database(), module, HOOK)
              ? CaptureBuiltins.outputOf(machine, goal)
              : null;
      text.add(shown == null ? module.text() + " = ..." : shown);
    }
    return text.toString();
  }

  private static Term attributes(Var variable) {
    return Objects.requireNonNull(variable.attributed()).attributes.deref();
  }
}
