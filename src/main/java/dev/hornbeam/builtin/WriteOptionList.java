package dev.hornbeam.builtin;

import dev.hornbeam.engine.Machine;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the options of {@code write_term/2}. */
final class WriteOptionList {
  private static final Functor PORTRAY = Functor.of("portray", 1);
  private static final Functor MODULE = Functor.of("module", 1);
  private static final Set<String> STANDARD =
      Set.of("quoted", "ignore_ops", "numbervars", "variable_names");

  private WriteOptionList() {}

  static WriteOptions parse(Machine machine, Term list) {
    boolean strict = machine.dialect() == Dialect.ISO;
    List<Term> items = Require.options(list, machine.dialect());
    Syntax syntax = TermOutput.syntax(machine);
    for (Term item : items) {
      if (!strict && item.is(MODULE)) {
        syntax = machine.session().syntax(Require.atom(((Compound) item).arg(0)));
      }
    }
    WriteOptions options = WriteOptions.defaults(syntax);
    for (Term item : items) {
      if (item instanceof Compound option
          && option.arity() == 1
          && (!strict || STANDARD.contains(option.name().text()))) {
        options = with(machine, options, option);
      } else if (strict || !(item instanceof Compound)) {
        throw Errors.domain("write_option", item);
      }
    }
    return options;
  }

  private static WriteOptions with(Machine machine, WriteOptions options, Compound option) {
    Term value = option.arg(0);
    return switch (option.name().text()) {
      case "quoted" -> options.with(WriteOptions.Flag.QUOTED, bool(machine, option));
      case "ignore_ops" -> options.withIgnoreOps(bool(machine, option));
      case "numbervars" -> options.with(WriteOptions.Flag.NUMBER_VARS, bool(machine, option));
      case "variable_names" -> options.withVariableNames(names(option));
      case "max_depth" ->
          options.withMaxDepth((int) Math.min(Require.natural(value), Integer.MAX_VALUE));
      case "priority" ->
          options
              .withPriority((int) Math.min(Require.natural(value), Operator.MAX_PRIORITY))
              .with(WriteOptions.Flag.OPERAND, Require.natural(value) < Operator.ARGUMENT_PRIORITY);
      case "portray", "portrayed" ->
          bool(machine, option)
              ? portraying(machine, options.with(WriteOptions.Flag.NUMBER_VARS, true))
              : options;
      case "spacing" ->
          options.with(
              WriteOptions.Flag.SPACED_ARGUMENTS, Require.atom(value) == Atom.of("next_argument"));
      case "fullstop" -> options.with(WriteOptions.Flag.FULL_STOP, bool(machine, option));
      case "nl" -> options.with(WriteOptions.Flag.NEWLINE, bool(machine, option));
      case "dotlists" -> options.with(WriteOptions.Flag.DOT_LISTS, bool(machine, option));
      case "brace_terms" ->
          bool(machine, option) ? options.with(WriteOptions.Flag.BRACE_TERMS, true) : options;
      case "character_escapes" ->
          options.with(WriteOptions.Flag.CHARACTER_ESCAPES, bool(machine, option));
      default -> options;
    };
  }

  private static boolean bool(Machine machine, Compound option) {
    Term value = Require.bound(option.arg(0));
    if (machine.dialect() == Dialect.ISO && value != Atom.TRUE && value != Atom.FALSE) {
      throw Errors.domain("write_option", option);
    }
    return Require.bool(value);
  }

  /** The leftmost name of each variable. */
  private static Map<Term, String> names(Compound option) {
    Term end = Lists.spine(option.arg(0)).end();
    if (Require.bound(end) != Atom.NIL) {
      throw Errors.domain("write_option", option);
    }
    Map<Term, String> names = new IdentityHashMap<>();
    for (Term item : Lists.items(option.arg(0))) {
      if (!(Require.bound(item) instanceof Compound pair
          && pair.is(Functor.EQUALS)
          && Require.bound(pair.arg(0)) instanceof Atom name)) {
        throw Errors.domain("write_option", option);
      }
      if (pair.arg(1) instanceof Var variable) {
        names.putIfAbsent(variable, name.text());
      }
    }
    return names;
  }

  /** The options, with the program's {@code portray/1} as a hook if there is one. */
  static WriteOptions portraying(Machine machine, WriteOptions options) {
    Predicate hook = machine.session().database().definedOrImported(Atom.USER, PORTRAY);
    return hook == null
        ? options
        : options.withPortrayal(term -> Capture.outputOf(machine, Compound.of(PORTRAY, term)));
  }
}
