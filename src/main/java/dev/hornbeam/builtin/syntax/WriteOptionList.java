package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.UnsupportedOptions;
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
  private static final Functor PORTRAY_GOAL = Functor.of("portray_goal", 1);
  private static final Functor MODULE = Functor.of("module", 1);
  private static final Set<String> STANDARD =
      Set.of("quoted", "ignore_ops", "numbervars", "variable_names");

  private static final Set<String> SWITCHES =
      Set.of(
          "quoted",
          "ignore_ops",
          "numbervars",
          "portray",
          "portrayed",
          "fullstop",
          "nl",
          "dotlists",
          "no_lists",
          "brace_terms",
          "character_escapes",
          "character_escapes_unicode",
          "quote_non_ascii",
          "partial",
          "cycles");

  private WriteOptionList() {}

  /** The options in a list, whose qualifier, or else {@code context}, is the module of its goal. */
  static WriteOptions parse(Machine machine, Atom context, Term qualifiedList) {
    Qualified list = Qualified.of(context, qualifiedList);
    boolean strict = machine.dialect() == Dialect.ISO;
    List<Term> items = Require.options(list.term(), machine.dialect(), SWITCHES);
    Syntax syntax = WriteBuiltins.syntax(machine);
    for (Term item : items) {
      if (!strict && item.is(MODULE)) {
        syntax = Session.of(machine).syntax(Require.atom(((Compound) item).arg(0)));
      }
    }
    WriteOptions options = WriteOptions.defaults(syntax);
    Term goal = null;
    for (Term item : items) {
      if (item instanceof Compound option
          && option.arity() == 1
          && (!strict || STANDARD.contains(option.name().text()))) {
        options = with(machine, options, option);
        goal = option.is(PORTRAY_GOAL) ? Require.callable(option.arg(0)) : goal;
      } else if (strict || !(item instanceof Compound)) {
        throw Errors.domain("write_option", item);
      }
    }
    return goal == null
        ? options
        : options.withPortrayal(
            Portrayals.byGoal(machine, Qualified.term(list.module(), goal), items));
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
              ? Portrayals.byPortray(machine, options.with(WriteOptions.Flag.NUMBER_VARS, true))
              : options;
      case "blobs" ->
          Require.atom(value) == Atom.of("portray") && !options.isPortraying()
              ? Portrayals.ofHandles(machine, options)
              : options;
      case "spacing" -> options.with(WriteOptions.Flag.SPACED_ARGUMENTS, isSpaced(value));
      case "fullstop" -> options.with(WriteOptions.Flag.FULL_STOP, bool(machine, option));
      case "nl" -> options.with(WriteOptions.Flag.NEWLINE, bool(machine, option));
      case "dotlists", "no_lists" ->
          options.with(WriteOptions.Flag.DOT_LISTS, bool(machine, option));
      case "brace_terms" -> options.with(WriteOptions.Flag.BRACE_TERMS, bool(machine, option));
      case "partial" -> options.with(WriteOptions.Flag.PARTIAL, bool(machine, option));
      case "quote_non_ascii" ->
          options.with(WriteOptions.Flag.QUOTE_NON_ASCII, bool(machine, option));
      case "character_escapes_unicode" ->
          options.with(WriteOptions.Flag.UNICODE_ESCAPES, bool(machine, option));
      case "back_quotes" ->
          options.with(WriteOptions.Flag.BACK_QUOTED_STRINGS, Require.atom(value) == Syntax.STRING);
      case "attributes" -> options.withAttributes(AttributeText.style(value));
      case "float_format", "integer_format", "max_text", "truncated" ->
          unsupported(machine, options, option);
      case "character_escapes" ->
          options.with(WriteOptions.Flag.CHARACTER_ESCAPES, bool(machine, option));
      default -> options;
    };
  }

  private static WriteOptions unsupported(Machine machine, WriteOptions options, Compound option) {
    UnsupportedOptions.warn(Session.of(machine), option, "write_term", 2);
    return options;
  }

  private static boolean isSpaced(Term spacing) {
    return switch (Require.atom(spacing).text()) {
      case "next_argument" -> true;
      case "standard" -> false;
      default -> throw Errors.domain("spacing", spacing);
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
}
