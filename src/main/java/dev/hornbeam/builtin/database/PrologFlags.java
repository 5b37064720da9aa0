package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.OccursCheck;
import dev.hornbeam.engine.session.Flags;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Traversal;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * A session's settings as the flags that Prolog sees: their values, and what each may be set to.
 */
public final class PrologFlags {
  /** The release of Hornbeam. */
  public static final String VERSION = Release.VERSION;

  /**
   * The release of SWI-Prolog that the default dialect follows, which is what programs test for.
   */
  private static final int DIALECT_VERSION_NUMBER = 90004;

  private static final List<String> FIXED =
      List.of(
          "bounded",
          "max_integer",
          "min_integer",
          "integer_rounding_function",
          "max_arity",
          "max_tagged_integer",
          "min_tagged_integer",
          "dialect",
          "hornbeam",
          "version",
          "pid",
          "cpu_count",
          "unix",
          "timezone",
          "max_char_code");
  private static final List<String> CHANGEABLE =
      List.of(
          "char_conversion",
          "debug",
          "unknown",
          "double_quotes",
          "back_quotes",
          "rational_syntax",
          "iso",
          "occurs_check",
          "compile",
          "stack_limit",
          "verbose",
          "argv",
          "version_data",
          "optimise",
          "modify_static_code");

  private final Session session;

  /** The flags of this session. */
  public PrologFlags(Session session) {
    this.session = session;
  }

  Set<Atom> names() {
    Set<Atom> names = new LinkedHashSet<>();
    FIXED.forEach(name -> names.add(Atom.of(name)));
    CHANGEABLE.forEach(name -> names.add(Atom.of(name)));
    names.addAll(PassiveFlags.names());
    names.addAll(session.flags().values().keySet());
    names.removeIf(name -> get(name) == null);
    return names;
  }

  /** The value of a flag, or null if there is no such flag. */
  public @Nullable Term get(Atom name) {
    return get(session.sourceModule(), name);
  }

  @Nullable Term get(Atom module, Atom name) {
    Flags flags = session.flags();
    Term set = flags.get(name);
    if (name.text().equals("max_rational_size")) {
      // Programs set a limit of their own if this flag has no value.
      return set instanceof Int ? set : null;
    }
    boolean strict = session.dialect() == Dialect.ISO;
    return set != null
        ? set
        : switch (name.text()) {
          case "bounded", "optimise", "modify_static_code" -> Atom.FALSE;
          case "max_integer", "max_tagged_integer" -> Int.of(Long.MAX_VALUE);
          case "min_integer", "min_tagged_integer" -> Int.of(Long.MIN_VALUE);
          case "integer_rounding_function" -> Atom.of("toward_zero");
          case "max_arity" -> Int.of(Functor.MAX_ARITY);
          case "max_char_code" -> Int.of(Character.MAX_CODE_POINT);
          case "dialect" -> Atom.of(strict ? "hornbeam" : "swi");
          case "hornbeam" -> Atom.TRUE;
          case "timezone" -> Int.of(-TimeZone.getDefault().getRawOffset() / 1000);
          case "version" -> Int.of(strict ? versionNumber() : DIALECT_VERSION_NUMBER);
          case "version_data" ->
              Compound.of(
                  "hornbeam",
                  Int.of(versionPart(0)),
                  Int.of(versionPart(1)),
                  Int.of(versionPart(2)),
                  Atom.NIL);
          case "pid" -> Int.of(ProcessHandle.current().pid());
          case "cpu_count" -> Int.of(Runtime.getRuntime().availableProcessors());
          case "unix" -> Atom.of(File.separatorChar == '/');
          case "char_conversion", "debug" -> strict ? Atom.of("off") : Atom.FALSE;
          case "unknown", "double_quotes", "back_quotes", "rational_syntax" ->
              session.moduleSettings().moduleFlag(module, name);
          case "iso" -> Atom.of(strict);
          case "occurs_check" -> Keyword.of(flags.occursCheck());
          case "compile" -> Keyword.of(flags.compileMode());
          case "stack_limit" -> Int.of(flags.memoryLimit());
          case "verbose" -> Atom.of("normal");
          case "argv" -> Atom.NIL;
          default -> {
            PassiveFlags.Flag passive = PassiveFlags.find(name);
            yield passive == null ? null : passive.initial();
          }
        };
  }

  /** Sets a flag. Those about syntax and unknown procedures belong to the module. */
  public void set(Atom module, Atom name, Term value) {
    if (FIXED.contains(name.text())) {
      throw Errors.permission("modify", "flag", name);
    }
    Flags flags = session.flags();
    boolean strict = session.dialect() == Dialect.ISO;
    Term culprit = Compound.of("+", name, value);
    switch (name.text()) {
      case "unknown" ->
          session
              .editModule(module)
              .setFlag(name, oneOf(value, culprit, "error", "fail", "warning"));
      case "double_quotes" ->
          session
              .editModule(module)
              .setFlag(name, oneOf(value, culprit, "codes", "chars", "atom", "string"));
      case "back_quotes" ->
          session
              .editModule(module)
              .setFlag(name, oneOf(value, culprit, "codes", "chars", "string"));
      case "rational_syntax" ->
          session
              .editModule(module)
              .setFlag(name, ArithmeticFlagValues.choice(name, value, "compatibility", "natural"));
      case "char_conversion", "debug" ->
          flags.set(
              name, strict ? oneOf(value, culprit, "on", "off") : Atom.of(Require.bool(value)));
      case "iso" -> flags.setDialect(Require.bool(value) ? Dialect.ISO : Dialect.DEFAULT);
      case "occurs_check" ->
          flags.setOccursCheck(Keyword.parse(value, OccursCheck.values(), "flag_value", culprit));
      case "compile" ->
          flags.setCompileMode(Keyword.parse(value, CompileMode.values(), "flag_value", culprit));
      case "stack_limit" -> setMemoryLimit(Require.natural(value));
      case "optimise", "modify_static_code" -> flags.set(name, Atom.of(Require.bool(value)));
      default -> setPlain(name, value);
    }
  }

  /**
   * Sets a flag on behalf of the host, from text. A flag whose value is an atom takes the text as
   * it is. For another, a number, a list or a term in functional notation is read as that.
   */
  public void setFromText(String flag, String text) {
    Atom name = Atom.of(flag);
    Term value = get(name) instanceof Atom ? Atom.of(text) : parse(text);
    if (flag.equals("stack_limit")) {
      session.flags().imposeMemoryLimit(Require.natural(value));
    } else {
      set(Atom.USER, name, value);
    }
  }

  private Term parse(String text) {
    if (text.matches("-?\\d[\\w.+-]*|\\[.*]|[a-z]\\w*\\(.*\\)")) {
      try {
        Term term = TermReader.ofText(text, session.syntax(Atom.USER), session).read().term();
        if (term instanceof Num || (text.matches(".*[)\\]]") && Traversal.isGround(term))) {
          return term;
        }
      } catch (SyntaxError notATerm) {
        return Atom.of(text);
      }
    }
    return Atom.of(text);
  }

  private void setMemoryLimit(long bytes) {
    long ceiling = session.flags().memoryCeiling();
    if (bytes > ceiling) {
      throw Errors.permission("modify", "flag", Atom.of("stack_limit"))
          .because("this program is in a sandbox, with a limit of " + ceiling + " bytes");
    }
    session.flags().setMemoryLimit(bytes);
  }

  private void setPlain(Atom name, Term value) {
    if (!Traversal.isGround(value)) {
      throw Errors.instantiation();
    }
    PassiveFlags.Flag passive = PassiveFlags.find(name);
    if (passive == null) {
      session.flags().set(name, session.copy(session.state(FlagTypes.class).accept(name, value)));
      return;
    } else if (passive.kind() == PassiveFlags.Kind.FIXED) {
      throw Errors.permission("modify", "flag", name);
    } else if (passive.kind() == PassiveFlags.Kind.RESTRAINT) {
      session.flags().setLinked(name, RestraintFlagValues.accept(name, value));
      return;
    } else if (passive.kind() == PassiveFlags.Kind.ARITHMETIC) {
      session.flags().setArithmetic(name, ArithmeticFlagValues.accept(name, value));
      return;
    }
    Term initial = passive.initial();
    boolean isSwitch = initial == Atom.TRUE || initial == Atom.FALSE;
    Term accepted = isSwitch ? Atom.of(Require.bool(value)) : session.copy(value);
    if (passive.kind() == PassiveFlags.Kind.UNSUPPORTED && !accepted.equals(initial)) {
      UnsupportedOptions.warnOfFlag(session, name);
    }
    // Programs test these two to learn what the system can do, so they must stay true to it.
    if (name != Atom.of("threads") && name != Atom.of("quasi_quotations")) {
      session.flags().set(name, accepted);
    }
  }

  private static Atom oneOf(Term value, Term culprit, String... choices) {
    if (value instanceof Atom atom && List.of(choices).contains(atom.text())) {
      return atom;
    }
    throw Errors.domain("flag_value", culprit);
  }

  private static int versionNumber() {
    return versionPart(0) * 10000 + versionPart(1) * 100 + versionPart(2);
  }

  /** The major (0), minor (1) or patch (2) number of a version such as {@code 1.2.3-SNAPSHOT}. */
  private static int versionPart(int index) {
    return Integer.parseInt(VERSION.replace('-', '.').split("\\.", -1)[index]);
  }
}
