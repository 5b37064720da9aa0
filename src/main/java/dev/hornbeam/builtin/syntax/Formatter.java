package dev.hornbeam.builtin.syntax;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.Spelling;
import dev.hornbeam.builtin.stream.CaptureBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Output;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Surrogates;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.big.BigIntegerCost;
import java.math.BigInteger;
import java.util.Locale;

/** Carries out the directives of one format. */
final class Formatter {
  private static final int ABSENT = -1;
  private static final int DEFAULT_DIGITS = 6;
  private static final int DEFAULT_COLUMN_WIDTH = 8;
  private static final int GROUP = 3;

  private final Machine machine;
  private final Columns out;
  private final FormatPredicates custom;
  private final Atom module;

  /** The list of the arguments that are left. */
  private Term arguments;

  Formatter(Machine machine, Columns out, Term qualifiedArguments) {
    this.machine = machine;
    this.out = out;
    custom = Session.of(machine).state(FormatPredicates.class);
    Qualified given = Qualified.of(qualifiedArguments);
    module = given.module();
    arguments = Lists.isProper(given.term()) ? given.term() : new Cons(given.term(), Atom.NIL);
  }

  boolean run(String format) {
    int at = 0;
    for (int tilde = format.indexOf('~'); tilde >= 0; tilde = format.indexOf('~', at)) {
      out.add(format.substring(at, tilde));
      at = tilde + 1;
      long number = ABSENT;
      if (codeAt(format, at) == '*') {
        Term count = next();
        if (!(count instanceof Int given && given.value >= 0)) {
          throw error("no or negative integer for `*' argument");
        }
        number = given.value;
        at++;
      } else if (codeAt(format, at) == '`') {
        number = codeAt(format, at + 1);
        at += 1 + Character.charCount((int) number);
      } else {
        for (; codeAt(format, at) >= '0' && codeAt(format, at) <= '9'; at++) {
          number = Math.min(Math.max(number, 0) * 10 + format.charAt(at) - '0', Integer.MAX_VALUE);
        }
      }
      if (codeAt(format, at) == ':') {
        at++;
      }
      int directive = codeAt(format, at);
      at += Character.charCount(directive);
      if (directive != 't') {
        machine.reserve(Math.min(Math.max(number, 0), Integer.MAX_VALUE) * 4);
      }
      if (!perform(directive, (int) Math.min(number, Integer.MAX_VALUE))) {
        return false;
      }
    }
    out.add(format.substring(at));
    if (arguments != Atom.NIL) {
      throw error("too many arguments");
    }
    return true;
  }

  private static int codeAt(String format, int index) {
    if (index >= format.length()) {
      throw error("truncated format specification");
    }
    return format.codePointAt(index);
  }

  /** Runs a directive that the program has defined. */
  private boolean call(FormatPredicates.Handler handler, int number) {
    Term[] given = new Term[handler.functor().arity];
    given[0] = number == ABSENT ? Atom.of("default") : Int.of(number);
    for (int i = 1; i < given.length; i++) {
      given[i] = next();
    }
    return call(Qualified.term(handler.module(), handler.functor().apply(given)));
  }

  /** The goal may name the stream itself, so its text goes straight there if it can. */
  private boolean call(Term goal) {
    Output stream = out.handOver();
    if (stream != null) {
      int line = stream.line();
      boolean holds = CaptureBuiltins.holdsWritingTo(machine, stream, goal);
      if (stream.isClosed()) {
        throw Errors.existence("stream", stream);
      }
      out.takeBack(stream, line);
      return holds;
    }
    String written = CaptureBuiltins.outputOf(machine, goal);
    out.add(written == null ? "" : written);
    return written != null;
  }

  private boolean perform(int directive, int number) {
    FormatPredicates.Handler handler = custom.find(directive);
    if (handler != null) {
      return call(handler, number);
    }
    switch (directive) {
      case 'w' -> write(next());
      case 'q' -> write(next(), WriteOptions.writeq(WriteBuiltins.syntax(machine)));
      case 'p' ->
          write(
              next(),
              Portrayals.byPortray(machine, WriteOptions.print(WriteBuiltins.syntax(machine))));
      case 'k' -> {
        Term term = next();
        write(term, WriteBuiltins.canonical(machine, term));
      }
      case 'W' -> write(next(), WriteOptionList.parse(machine, module, next()));
      case 'a' -> out.add(text(directive, next()).text());
      case 's' -> {
        Text text = text(directive, next());
        out.add(number == ABSENT || number >= text.length() ? text.text() : text.slice(0, number));
      }
      case 'd', 'D' -> out.add(decimal(directive, number));
      case 'I' ->
          out.add(
              NumberFormats.grouped(
                  digits(integer(directive), 10), number > 0 ? number : GROUP, '_'));
      case 'r', 'R' -> out.add(radix(directive, number));
      case 'f', 'e', 'g' -> out.add(real(directive, number));
      case 'E', 'G' ->
          out.add(real(Character.toLowerCase(directive), number).toUpperCase(Locale.ROOT));
      case 'c' ->
          out.add(Character.toString(character(next())).repeat(number == ABSENT ? 1 : number));
      case 'n' -> out.add("\n".repeat(number == ABSENT ? 1 : number));
      case 'N' -> out.add(out.column() > 0 ? "\n" : "");
      case '~' -> out.add("~");
      case 'i' -> next();
      case 't' -> out.fillHere(number == ABSENT ? ' ' : character(Int.of(number)));
      case '|' -> out.stopAt(number == ABSENT ? out.column() : number);
      case '+' -> out.stopAt(out.lastStop() + (number == ABSENT ? DEFAULT_COLUMN_WIDTH : number));
      case '@' -> {
        return call(Qualified.term(module, next()));
      }
      default -> throw Errors.existence("format_character", Atom.ofCharacter(directive));
    }
    return true;
  }

  private Term next() {
    if (!(arguments instanceof Cons cell)) {
      throw error("not enough arguments");
    }
    arguments = cell.tail.deref();
    return cell.head.deref();
  }

  private void write(Term term) {
    if (term instanceof Text || term instanceof Int) {
      out.add(term.toString());
    } else {
      write(term, WriteOptions.write(WriteBuiltins.syntax(machine)));
    }
  }

  private void write(Term term, WriteOptions options) {
    out.add(
        WriteBuiltins.text(
            machine, term, options.withDestination(out.greatestCode(), out.lastCode())));
  }

  private static Text text(int directive, Term term) {
    Text text =
        directive == 'a' && term.isAtomic()
            ? Spelling.ofAtomic(term)
            : Spelling.ofAny(Require.bound(term));
    if (text == null) {
      throw wrongArgument(directive, term);
    }
    return text;
  }

  private static int character(Term term) {
    if (term instanceof Int code && code.value >= 0 && code.value <= Character.MAX_CODE_POINT) {
      if (Surrogates.isHalf((int) code.value)) {
        throw Errors.representation("code_point");
      }
      return (int) code.value;
    }
    throw wrongArgument('c', Require.bound(term));
  }

  private BigInteger integer(int directive) {
    Term term = next();
    Num value = Evaluator.evaluate(term, machine);
    if (!(value instanceof Integral)) {
      throw wrongArgument(directive, term);
    }
    return value.bigValue();
  }

  private String decimal(int directive, int fractionDigits) {
    boolean isPlain =
        directive == 'd'
            && fractionDigits <= 0
            && arguments instanceof Cons cell
            && cell.head.deref() instanceof Int;
    return isPlain
        ? next().toString()
        : NumberFormats.decimal(integer(directive), Math.max(fractionDigits, 0), directive == 'D');
  }

  private String real(int style, int digits) {
    return NumberFormats.real(
        Evaluator.evaluate(next(), machine), style, digits == ABSENT ? DEFAULT_DIGITS : digits);
  }

  private String radix(int directive, int base) {
    if (base == ABSENT) {
      throw error("r,R requires radix");
    } else if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
      throw Errors.domain("radix", Int.of(base));
    }
    String digits = digits(integer(directive), base);
    return directive == 'R' ? digits.toUpperCase(Locale.ROOT) : digits;
  }

  private static PrologError wrongArgument(int directive, Term term) {
    return PrologError.of(Compound.of("format_argument_type", Atom.ofCharacter(directive), term));
  }

  private static PrologError error(String cause) {
    return PrologError.of(Compound.of("format", Atom.of(cause)));
  }

  private static String digits(BigInteger value, int base) {
    BigIntegerCost.conversion(value.bitLength());
    return value.toString(base);
  }
}
