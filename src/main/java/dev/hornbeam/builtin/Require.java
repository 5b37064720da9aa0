package dev.hornbeam.builtin;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The argument checks that builtins share. Each takes a dereferenced term and returns its value, or
 * throws the error that the standard asks for: an instantiation error where a value is missing, and
 * otherwise a type, domain or representation error.
 */
public final class Require {
  /** What a {@code variableOr} check returns for a variable. */
  public static final int UNBOUND = -1;

  private Require() {}

  /** An unbound variable. */
  public static Var variable(Term term) {
    if (term instanceof Var variable) {
      return variable;
    }
    throw Errors.uninstantiation(term);
  }

  /** Anything but an unbound variable. */
  public static Term bound(Term term) {
    if (term instanceof Var) {
      throw Errors.instantiation();
    }
    return term;
  }

  /** An atom. */
  public static Atom atom(Term term) {
    if (term instanceof Atom atom) {
      return atom;
    }
    throw Errors.expected("atom", term);
  }

  /** The file name in a dereferenced term: an atom, a string, or a list of codes or characters. */
  public static String fileName(Term term) {
    if (term instanceof Num) {
      throw Errors.type("text", term);
    }
    return (term instanceof Text text ? text : text(term)).text();
  }

  /** A variable or an atom. */
  public static void variableOrAtom(Term term) {
    if (!(term instanceof Var)) {
      atom(term);
    }
  }

  /** An atom or a compound. */
  public static Term callable(Term term) {
    if (term.isCallable()) {
      return term;
    }
    throw Errors.expected("callable", term);
  }

  /** A compound. */
  public static Compound compound(Term term) {
    if (term instanceof Compound compound) {
      return compound;
    }
    throw Errors.expected("compound", term);
  }

  /** {@code true} or {@code false}; also {@code on} or {@code off}. */
  public static boolean bool(Term term) {
    return switch (term instanceof Atom atom ? atom.text() : "") {
      case "true", "on" -> true;
      case "false", "off" -> false;
      default -> throw Errors.expected("bool", term);
    };
  }

  /** A number. */
  public static Num number(Term term) {
    if (term instanceof Num number) {
      return number;
    }
    throw Errors.expected("number", term);
  }

  /** An integer of any size. */
  public static Integral anyInteger(Term term) {
    if (term instanceof Integral number) {
      return number;
    }
    throw Errors.expected("integer", term);
  }

  /** An integer. One beyond 64 bits gives the nearest long, which is past every real limit. */
  public static long integer(Term term) {
    if (term instanceof Int integer) {
      return integer.value;
    }
    if (term instanceof BigInt integer) {
      return integer.value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    throw Errors.expected("integer", term);
  }

  /** A variable or an integer. */
  public static void variableOrInteger(Term term) {
    if (!(term instanceof Var)) {
      integer(term);
    }
  }

  /** An integer from 0. */
  public static long natural(Term term) {
    long value = integer(term);
    if (value < 0) {
      throw Errors.domain("not_less_than_zero", term);
    }
    return value;
  }

  /** As {@link #natural}, or {@link #UNBOUND} for a variable. */
  public static long variableOrNatural(Term term) {
    return term instanceof Var ? UNBOUND : natural(term);
  }

  /** The number of arguments of a compound or predicate. */
  public static int arity(Term term) {
    long arity = natural(term);
    if (arity > Functor.MAX_ARITY) {
      throw Errors.representation("max_arity");
    }
    return (int) arity;
  }

  /** {@code Name/Arity}; in the default dialect also {@code Name//Arity}, a grammar rule's. */
  public static Functor indicator(Term term, Dialect dialect) {
    boolean isNonTerminal = dialect == Dialect.DEFAULT && term.is(Functor.NONTERMINAL);
    if (!isNonTerminal && !term.is(Functor.SLASH)) {
      throw Errors.expected("predicate_indicator", term);
    }
    Compound indicator = (Compound) term;
    Term arity = bound(indicator.arg(1));
    return atom(indicator.arg(0)).functor(arity(arity) + (isNonTerminal ? 2 : 0));
  }

  /** The code of a one-character atom. */
  public static int character(Term term) {
    if (term instanceof Atom atom && atom.length() == 1) {
      return atom.codeAt(0);
    }
    throw Errors.expected("character", term);
  }

  /** An integer that is a Unicode code point. */
  public static int characterCode(Term term) {
    long code = integer(term);
    if (code < 0 || code > Character.MAX_CODE_POINT) {
      throw Errors.representation("character_code");
    }
    return (int) code;
  }

  /** A character given as its code, or as an atom or string of one character. */
  public static int characterOrCode(Term term) {
    if (term instanceof Text text && text.length() == 1) {
      return text.codeAt(0);
    }
    if (term instanceof Int code && code.value >= 0) {
      return characterCode(code);
    }
    throw Errors.expected("character", term);
  }

  /** The text of an atom in ISO; otherwise of any atomic term. */
  public static Text atomText(Term term, Dialect dialect) {
    if (term instanceof Atom atom) {
      return atom;
    }
    Text text = dialect == Dialect.ISO ? null : Spelling.ofAtomic(term);
    if (text == null) {
      throw Errors.expected("atom", term);
    }
    return text;
  }

  /** The text of an atomic term. */
  public static Text atomicText(Term term) {
    Text text = Spelling.ofAtomic(term);
    if (text == null) {
      throw Errors.expected("atomic", term);
    }
    return text;
  }

  /** Text of any kind: an atom, string, number, or list of codes or characters. [] is empty. */
  public static Text text(Term term) {
    Text text = Spelling.ofAny(term);
    if (text == null) {
      throw notText(term);
    }
    return text;
  }

  private static PrologError notText(Term term) {
    if (Lists.isProper(term)) {
      return Spelling.listError(term);
    }
    return Lists.spine(term).end() instanceof Var
        ? Errors.instantiation()
        : Errors.type("text", term);
  }

  /**
   * The items of an option list, none of which is a variable. In the default dialect {@code
   * Name=Value} becomes {@code Name(Value)}, and a bare {@code Name} becomes {@code Name(true)}. A
   * dict may stand for the list. The caller judges each option.
   */
  public static List<Term> options(Term list, Dialect dialect) {
    return options(list, dialect, null);
  }

  /** The same, but only these names, unless they are null, may stand bare. */
  public static List<Term> options(Term list, Dialect dialect, @Nullable Set<String> switches) {
    List<Term> options = new ArrayList<>();
    if (Dict.is(list.deref())) {
      Compound dict = (Compound) list.deref();
      for (int i = 0; i < Dict.size(dict); i++) {
        options.add(Compound.of(atom(Dict.key(dict, i)).functor(1), Dict.value(dict, i)));
      }
      return options;
    }
    for (Term item : Lists.items(list)) {
      if (dialect == Dialect.DEFAULT
          && item instanceof Compound equation
          && equation.is(Functor.EQUALS)
          && equation.arg(0) instanceof Atom name) {
        options.add(Compound.of(name.functor(1), equation.arg(1)));
      } else if (dialect == Dialect.DEFAULT
          && item instanceof Atom name
          && (switches == null || switches.contains(name.text()))) {
        options.add(Compound.of(name.functor(1), Atom.TRUE));
      } else {
        options.add(bound(item));
      }
    }
    return options;
  }
}
