package dev.hornbeam.syntax;

import dev.hornbeam.syntax.WriteOptions.Flag;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a term as text, in each dialect's own spelling. What is left to write of each enclosing
 * compound waits on an explicit stack, so a term may be of any depth. A cyclic term is written as
 * {@code @(Template, Substitutions)}.
 */
public final class TermWriter {
  /** Hears of the text as it grows, since that of a heavily shared term can outgrow any memory. */
  public interface Watcher {
    /** Called after every few thousand characters. It may drain the text, or throw. */
    void grown(StringBuilder text);

    /** What follows the name of a variable that has attributes. */
    default String attributesOf(Var variable) {
      return "";
    }
  }

  private static final int WATCH_INTERVAL = 1 << 14;
  private static final Functor NUMBERED_VARIABLE = Functor.of("$VAR", 1);
  private static final String ELLIPSIS = "...";
  private static final int DOT_PRIORITY = 100;

  /** What is to be done when the subterm that is being written ends. */
  private enum Step {
    OPERAND,
    ITEM,
    NEXT_ARGUMENT,
    NEXT_ENTRY,
    DOT,
    LIST_TAIL,
    INFIX,
    POSTFIX,
    CLOSE_PARENTHESIS,
    CLOSE_LIST,
    CLOSE_CURLY
  }

  /** A step on a term. The number is an argument's index, or the highest priority of a subterm. */
  private record Task(Step step, Term term, int number, int depth) {}

  private final WriteOptions options;
  private final boolean strict;
  private final TokenJoiner out;
  private final @Nullable Watcher watcher;
  private final ArrayDeque<Task> tasks = new ArrayDeque<>();

  /** The variables that have names, and the compounds at which cycles are cut. */
  private Map<? extends Term, String> names;

  private TermWriter(WriteOptions options, StringBuilder text, @Nullable Watcher watcher) {
    this.options = options;
    this.watcher = watcher;
    strict = options.dialect() == Dialect.ISO;
    out = new TokenJoiner(text, options.dialect());
    if (options.has(Flag.PARTIAL)) {
      out.follow(options.precedingCode());
    }
    names = options.variableNames();
  }

  /** The text of a term. */
  public static String text(Term term, WriteOptions options) {
    StringBuilder text = new StringBuilder();
    write(term, options, text, null);
    return text.toString();
  }

  /** Appends the text of a term. */
  public static void write(
      Term term, WriteOptions options, StringBuilder text, @Nullable Watcher watcher) {
    TermWriter writer = new TermWriter(options, text, watcher);
    Step first = options.has(Flag.OPERAND) ? Step.OPERAND : Step.ITEM;
    writer.perform(new Task(first, writer.finite(term.deref()), options.priority(), 1));
    int nextWatch = text.length() + WATCH_INTERVAL;
    while (!writer.tasks.isEmpty()) {
      writer.perform(writer.tasks.pop());
      if (watcher != null && text.length() > nextWatch) {
        watcher.grown(text);
        nextWatch = text.length() + WATCH_INTERVAL;
      }
    }
    writer.end();
  }

  private Term finite(Term term) {
    if (!(term instanceof Compound root) || options.maxDepth() > 0 || Traversal.isAcyclic(root)) {
      return term;
    }
    Map<Term, String> extended = new IdentityHashMap<>(names);
    names = extended;
    return Cycles.factor(root, extended);
  }

  private void end() {
    if (options.has(Flag.FULL_STOP)) {
      out.token(".");
      out.punctuation(options.has(Flag.NEWLINE) ? '\n' : ' ');
    } else if (options.has(Flag.NEWLINE)) {
      out.punctuation('\n');
    }
  }

  private void later(Step step, Term term, int number, int depth) {
    tasks.push(new Task(step, term, number, depth));
  }

  private void perform(Task task) {
    Term term = task.term();
    switch (task.step()) {
      case OPERAND -> operand(term, task.number(), task.depth());
      case ITEM -> item(term, task.number(), task.depth());
      case NEXT_ARGUMENT -> argument((Compound) term, task.number(), task.depth());
      case NEXT_ENTRY -> entry((Compound) term, task.number(), task.depth());
      case DOT -> out.punctuation('.');
      case LIST_TAIL -> listTail(term, task.depth());
      case INFIX -> infixOperator((Atom) term);
      case POSTFIX -> out.token(spelling((Atom) term));
      case CLOSE_PARENTHESIS -> out.punctuation(')');
      case CLOSE_LIST -> out.punctuation(']');
      case CLOSE_CURLY -> out.punctuation('}');
    }
  }

  private void operand(Term term, int limit, int depth) {
    if (term instanceof Atom atom && options.operators().isOperator(atom) && !isTooDeep(depth)) {
      openParenthesis();
    }
    item(term, limit, depth);
  }

  /** Writes a leaf, or the start of a compound. */
  private void item(Term term, int limit, int depth) {
    String name = isTooDeep(depth) ? ELLIPSIS : nameOf(term);
    WriteOptions.Portrayal portrayal = options.portrayal();
    if (name == null && portrayal != null && !(term instanceof Var)) {
      name = portrayal.of(term, limit);
    }
    if (name != null) {
      out.token(name);
    } else if (term instanceof Compound compound) {
      compound(compound, limit, depth + 1);
    } else {
      out.token(leaf(term));
    }
  }

  private boolean isTooDeep(int depth) {
    return options.maxDepth() > 0 && depth > options.maxDepth();
  }

  /** The variable's name that the term is written as, if any. */
  private @Nullable String nameOf(Term term) {
    if (term.is(NUMBERED_VARIABLE) && options.has(Flag.NUMBER_VARS)) {
      Term label = ((Compound) term).arg(0);
      if (label instanceof Int number && number.value >= 0) {
        return VariableNames.numbered(number.value);
      }
      if (!strict && label instanceof Atom name && CharacterClass.isVariableName(name.text())) {
        return name.text();
      }
    }
    return names.isEmpty() || term.isAtomic() ? null : names.get(term);
  }

  private String leaf(Term term) {
    if (term instanceof Atom atom) {
      return spelling(atom);
    }
    if (term instanceof Var variable) {
      String name = "_" + variable.serial();
      return watcher != null && variable.isAttributed()
          ? name + watcher.attributesOf(variable)
          : name;
    }
    if (term instanceof Real real) {
      return FloatText.of(real.value, options.dialect());
    }
    if (term instanceof Ratio && options.has(Flag.NATURAL_RATIONALS)) {
      return term.toString().replace('r', '/');
    }
    return term instanceof Str string && options.has(Flag.QUOTED)
        ? AtomText.quote(string.text(), options.has(Flag.BACK_QUOTED_STRINGS) ? '`' : '"', options)
        : term.toString();
  }

  private String spelling(Atom atom) {
    return options.has(Flag.QUOTED) && AtomText.needsQuotes(atom, options)
        ? AtomText.quote(atom.text(), '\'', options)
        : atom.text();
  }

  /** The depth is that of the arguments. */
  private void compound(Compound compound, int limit, int depth) {
    Operator operator = principalOperator(compound);
    if (operator != null) {
      if (operator.priority() > limit) {
        openParenthesis();
      }
      operation(compound, operator, depth);
    } else if (compound instanceof Cons cell && !options.has(Flag.DOT_LISTS)) {
      out.token("[");
      listItem(cell, depth);
    } else if (compound.is(Functor.CURLY) && options.has(Flag.BRACE_TERMS)) {
      out.token("{");
      later(Step.CLOSE_CURLY, compound, 0, depth);
      later(Step.ITEM, compound.arg(0), Operator.MAX_PRIORITY, depth);
    } else if (!strict && Dict.is(compound) && Dict.isWellFormed(compound)) {
      dict(compound, depth);
    } else if (isFunctionalNotation(compound)) {
      if (limit < DOT_PRIORITY) {
        openParenthesis();
      }
      later(Step.ITEM, compound.arg(1), 0, depth);
      later(Step.DOT, compound, 0, depth);
      later(Step.OPERAND, compound.arg(0), DOT_PRIORITY, depth);
    } else {
      out.token(spelling(compound.name()));
      argument(compound, 0, depth);
    }
  }

  /**
   * A tag that is an operator is quoted, since {@code -{a:1}} is an operation on a curly term.
   * After a prefix operator even a quoted one could be infix, so that dict gets parentheses.
   */
  private void dict(Compound dict, int depth) {
    if (out.isAfterPrefixOperator()
        && Dict.tag(dict) instanceof Atom name
        && options.operators().find(name, Fixity.INFIX) != null) {
      openParenthesis();
    }
    later(Step.NEXT_ENTRY, dict, 0, depth);
    if (Dict.tag(dict) instanceof Atom tag
        && options.has(Flag.QUOTED)
        && (options.operators().isOperator(tag) || tag == Atom.NIL || tag == Atom.CURLY)) {
      out.token(AtomText.quote(tag.text(), '\'', options));
    } else {
      later(Step.ITEM, Dict.tag(dict), 0, depth - 1);
    }
  }

  private void entry(Compound dict, int index, int depth) {
    if (index == 0) {
      out.punctuation('{');
    }
    if (index == Dict.size(dict)) {
      out.punctuation('}');
      return;
    }
    if (index > 0) {
      separator(',');
    }
    out.token(leaf(Dict.key(dict, index)));
    out.token(":");
    out.spaceBeforeParenthesis();
    later(Step.NEXT_ENTRY, dict, index + 1, depth);
    later(Step.ITEM, Dict.value(dict, index), Operator.ARGUMENT_PRIORITY, depth);
  }

  /** Whether a term is a dot whose two sides would not fuse with it into another token. */
  private boolean isFunctionalNotation(Compound term) {
    if (strict || !term.is(Dict.DOT) || options.has(Flag.IGNORE_OPS)) {
      return false;
    }
    Term left = term.arg(0).is(Dict.DOT) ? ((Compound) term.arg(0)).arg(1) : term.arg(0);
    Term right = term.arg(1);
    boolean rightFits =
        right instanceof Int key ? key.value >= 0 && !(left instanceof Num) : isWord(right);
    return rightFits
        && (left instanceof Int key ? key.value >= 0 : Dict.is(left) || isWord(left))
        && options.operators().find(Functor.LIST.name, Fixity.INFIX) == null;
  }

  /** Whether a term is written as a variable or a word, with or without arguments. */
  private boolean isWord(Term term) {
    if (term instanceof Var || nameOf(term) != null) {
      return true;
    }
    if (!term.isCallable() || principalOperator(term) != null || Dict.is(term)) {
      return false;
    }
    Atom name = Functor.ofCallable(term).name;
    return name.length() > 0 && CharacterClass.isAlphanumeric(name.codeAt(0));
  }

  private void openParenthesis() {
    out.token("(");
    later(Step.CLOSE_PARENTHESIS, Atom.NIL, 0, 0);
  }

  private void argument(Compound compound, int index, int depth) {
    if (index == 0) {
      out.punctuation('(');
    } else {
      separator(',');
    }
    if (compound.arity() == 0) {
      out.punctuation(')');
      return;
    }
    Step next = index + 1 < compound.arity() ? Step.NEXT_ARGUMENT : Step.CLOSE_PARENTHESIS;
    later(next, compound, index + 1, depth);
    later(Step.ITEM, compound.arg(index), Operator.ARGUMENT_PRIORITY, depth);
  }

  private void listItem(Cons cell, int depth) {
    later(Step.LIST_TAIL, cell.arg(1), 0, depth);
    later(Step.ITEM, cell.arg(0), Operator.ARGUMENT_PRIORITY, depth);
  }

  private void listTail(Term tail, int depth) {
    if (tail == Atom.NIL) {
      out.punctuation(']');
    } else if (tail instanceof Cons cell && !isTooDeep(depth + 1) && nameOf(cell) == null) {
      separator(',');
      listItem(cell, depth + 1);
    } else {
      out.punctuation('|');
      later(Step.CLOSE_LIST, tail, 0, depth);
      later(Step.ITEM, tail, Operator.ARGUMENT_PRIORITY, tail instanceof Cons ? depth + 1 : depth);
    }
  }

  private void separator(char character) {
    out.punctuation(character);
    if (options.has(Flag.SPACED_ARGUMENTS)) {
      out.punctuation(' ');
    }
  }

  /** The operator that the term is written with, if any. */
  private @Nullable Operator principalOperator(Term term) {
    if (!(term instanceof Compound compound)
        || compound instanceof Cons
        || compound.arity() > 2
        || compound.arity() == 0
        || options.has(Flag.IGNORE_OPS)
        || nameOf(term) != null) {
      return null;
    }
    OperatorTable operators = options.operators();
    Operator infix = operators.find(compound.name(), Fixity.INFIX);
    if (compound.arity() == 2) {
      return infix;
    }
    // A postfix operator that is also infix would take what follows it for an operand.
    Operator postfix = infix == null ? operators.find(compound.name(), Fixity.POSTFIX) : null;
    return postfix != null ? postfix : operators.find(compound.name(), Fixity.PREFIX);
  }

  private void operation(Compound compound, Operator operator, int depth) {
    Term first = compound.arg(0);
    switch (operator.specifier().fixity()) {
      case PREFIX -> {
        out.prefixOperator(spelling(operator.name()));
        if (strict && operator.name() == NumberSyntax.MINUS && mayStartWithNumeral(first)) {
          openParenthesis();
          later(Step.ITEM, first, Operator.MAX_PRIORITY, depth);
        } else {
          rightOperand(first, operator, depth);
        }
      }
      case INFIX -> {
        rightOperand(compound.arg(1), operator, depth);
        later(Step.INFIX, operator.name(), 0, depth);
        leftOperand(first, operator, depth);
      }
      case POSTFIX -> {
        later(Step.POSTFIX, operator.name(), 0, depth);
        leftOperand(first, operator, depth);
      }
    }
  }

  /** The standard reads {@code - 1} as a number, so it brackets such an operand of a minus. */
  private boolean mayStartWithNumeral(Term term) {
    Operator inner = principalOperator(term);
    return inner != null
        ? inner.specifier().fixity() != Fixity.PREFIX
        : term instanceof Num && !leaf(term).startsWith("-");
  }

  /**
   * An operand of the operator's own priority also needs parentheses if the reader would give their
   * common operand to the wrong one: {@code (fy 1)yf} under ISO, {@code fy (1 yf)} by default.
   */
  private void leftOperand(Term term, Operator operator, int depth) {
    Operator inner = strict ? principalOperator(term) : null;
    boolean contested = inner != null && inner.right() == operator.priority();
    later(Step.OPERAND, term, contested ? 0 : operator.left(), depth);
  }

  private void rightOperand(Term term, Operator operator, int depth) {
    Operator inner = strict ? null : principalOperator(term);
    boolean contested = inner != null && inner.left() == operator.priority();
    later(Step.OPERAND, term, contested ? 0 : operator.right(), depth);
  }

  /** An operator that needs a space before it gets one after it too. */
  private void infixOperator(Atom name) {
    if (name == Functor.COMMA.name || name == Functor.BAR.name) {
      separator(name.text().charAt(0));
      return;
    }
    String spelling = spelling(name);
    if (out.token(spelling) && !(strict && CharacterClass.isGraphic(spelling.codePointAt(0)))) {
      out.punctuation(' ');
    }
  }
}
