package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a term is to be written. It is immutable: each {@code with} method gives a changed copy. */
public final class WriteOptions {
  /** The options that are on or off. */
  public enum Flag {
    /** Atoms and strings get the quotes that they need to be read back. */
    QUOTED,
    /** Operators are written in functional notation. */
    IGNORE_OPS,
    /** {@code '$VAR'(N)} is written as a variable. */
    NUMBER_VARS,
    /** Lists are written in functional notation. */
    DOT_LISTS,
    /** <code>{}(X)</code> is written as <code>{X}</code>. */
    BRACE_TERMS,
    /** Quoted text has escapes for control characters. */
    CHARACTER_ESCAPES,
    /** Escapes by number have four or eight hexadecimal digits, and no closing backslash. */
    UNICODE_ESCAPES,
    /** An atom with a character beyond Latin-1 is quoted, if atoms are quoted at all. */
    QUOTE_NON_ASCII,
    /** Strings are quoted with back quotes. */
    BACK_QUOTED_STRINGS,
    /** The term goes on from earlier output, and is parted from that by a space if need be. */
    PARTIAL,
    /** A space follows the comma between arguments. */
    SPACED_ARGUMENTS,
    /** An atom that is an operator is put in parentheses, as an operand must be. */
    OPERAND,
    /** {@code 1r3} is written as {@code 1/3}. */
    NATURAL_RATIONALS,
    /** A full stop ends the term. */
    FULL_STOP,
    /** A newline follows the term. */
    NEWLINE
  }

  private final Syntax syntax;
  private int flags;
  private int priority = Operator.MAX_PRIORITY;
  private int maxDepth;
  private int greatestCode = Character.MAX_CODE_POINT;
  private int precedingCode = ' ';
  private @Nullable Portrayal portrayal;
  private @Nullable Atom attributes;
  private Map<? extends Term, String> variableNames = Map.of();

  private WriteOptions(Syntax syntax, int flags) {
    this.syntax = syntax;
    this.flags = flags;
  }

  /** The options of {@code write_term/2} with an empty list. */
  public static WriteOptions defaults(Syntax syntax) {
    int natural = syntax.naturalRationals() ? bit(Flag.NATURAL_RATIONALS) : 0;
    return new WriteOptions(syntax, bit(Flag.BRACE_TERMS) | bit(Flag.CHARACTER_ESCAPES) | natural);
  }

  /** The options of {@code write/1}. */
  public static WriteOptions write(Syntax syntax) {
    return defaults(syntax).with(Flag.NUMBER_VARS, true).with(Flag.NATURAL_RATIONALS, false);
  }

  /** The options of {@code writeq/1}. */
  public static WriteOptions writeq(Syntax syntax) {
    return write(syntax).with(Flag.QUOTED, true);
  }

  /** The options of {@code print/1}, apart from its hook. */
  public static WriteOptions print(Syntax syntax) {
    return defaults(syntax).with(Flag.NUMBER_VARS, true).with(Flag.QUOTED, true);
  }

  /** The options of {@code write_canonical/1}, apart from its names for variables. */
  public static WriteOptions canonical(Syntax syntax) {
    return defaults(syntax)
        .with(Flag.QUOTED, true)
        .with(Flag.NATURAL_RATIONALS, false)
        .withIgnoreOps(true)
        .with(Flag.BRACE_TERMS, false);
  }

  /** Turns a flag on or off. */
  public WriteOptions with(Flag flag, boolean on) {
    WriteOptions changed = copy();
    changed.flags = on ? flags | bit(flag) : flags & ~bit(flag);
    return changed;
  }

  /** The option {@code ignore_ops}, which in the standard also covers lists and curly terms. */
  public WriteOptions withIgnoreOps(boolean on) {
    WriteOptions changed = with(Flag.IGNORE_OPS, on);
    return dialect() == Dialect.ISO
        ? changed.with(Flag.DOT_LISTS, on).with(Flag.BRACE_TERMS, !on)
        : changed;
  }

  /** Puts the term in parentheses if its priority is above this one. */
  public WriteOptions withPriority(int highest) {
    WriteOptions changed = copy();
    changed.priority = highest;
    return changed;
  }

  /** Writes {@code ...} for what lies deeper than this. At 0 there is no limit. */
  public WriteOptions withMaxDepth(int depth) {
    WriteOptions changed = copy();
    changed.maxDepth = depth;
    return changed;
  }

  /** Writes these unbound variables by name. */
  public WriteOptions withVariableNames(Map<? extends Term, String> names) {
    WriteOptions changed = copy();
    changed.variableNames = names;
    return changed;
  }

  /** Offers each subterm that is not a variable to a hook first. */
  public WriteOptions withPortrayal(Portrayal hook) {
    WriteOptions changed = copy();
    changed.portrayal = hook;
    return changed;
  }

  /**
   * Fits the text to where it goes. Quoted text has escapes for codes above the greatest, and a
   * {@linkplain Flag#PARTIAL partial} term follows the preceding character.
   */
  public WriteOptions withDestination(int greatest, int preceding) {
    if (greatest == greatestCode && !has(Flag.PARTIAL)) {
      return this;
    }
    WriteOptions changed = copy();
    changed.greatestCode = greatest;
    changed.precedingCode = preceding;
    return changed;
  }

  /** Says how the attributes of variables are shown, in place of the flag for that. */
  public WriteOptions withAttributes(Atom style) {
    WriteOptions changed = copy();
    changed.attributes = style;
    return changed;
  }

  /** How the attributes of variables are shown, or null if the flag decides. */
  public @Nullable Atom attributes() {
    return attributes;
  }

  /** Whether there is a hook for subterms. */
  public boolean isPortraying() {
    return portrayal != null;
  }

  int greatestCode() {
    return greatestCode;
  }

  int precedingCode() {
    return precedingCode;
  }

  @Nullable Portrayal portrayal() {
    return portrayal;
  }

  /** Whether a flag is on. */
  public boolean has(Flag flag) {
    return (flags & bit(flag)) != 0;
  }

  Dialect dialect() {
    return syntax.dialect();
  }

  OperatorTable operators() {
    return syntax.operators();
  }

  int priority() {
    return priority;
  }

  int maxDepth() {
    return maxDepth;
  }

  Map<? extends Term, String> variableNames() {
    return variableNames;
  }

  private WriteOptions copy() {
    WriteOptions copy = new WriteOptions(syntax, flags);
    copy.priority = priority;
    copy.maxDepth = maxDepth;
    copy.greatestCode = greatestCode;
    copy.precedingCode = precedingCode;
    copy.portrayal = portrayal;
    copy.attributes = attributes;
    copy.variableNames = variableNames;
    return copy;
  }

  private static int bit(Flag flag) {
    return 1 << flag.ordinal();
  }

  /** A program's own way to write some terms. */
  public interface Portrayal {
    /** The text for a term in a place of this priority, or null to write it as usual. */
    @Nullable String of(Term term, int priority);
  }
}
