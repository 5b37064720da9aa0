package dev.hornbeam.engine.image;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Cleanup;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Program;
import dev.hornbeam.engine.store.Mutation;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a module that was loaded from its source as a {@link LibraryImage}. */
public final class LibraryImageWriter {
  /** The largest integer that is written in its node, and not in the table of texts. */
  private static final int MAX_NATURAL = Integer.MAX_VALUE >> LibraryImage.TAG_BITS;

  private final Machine machine;
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final StringBuilder out = new StringBuilder();
  private List<Var> variables = List.of();

  /** The most terms that reading has to keep on its stack. */
  private int tallest;

  private LibraryImageWriter(Program program) {
    machine = new Machine(program.newSession(), new Choice(Cleanup.HANDLER, 0));
  }

  /** The image of one of a program's bundled modules. */
  public static String imageOf(Program program, Module module) {
    LibraryImageWriter writer = new LibraryImageWriter(program);
    writer.atom(module.name());
    writer.atom(Objects.requireNonNull(module.file()));
    writer.writeInterface(module);
    writer.writeSyntax(module);
    for (Predicate predicate : module.predicates.values()) {
      writer.write(predicate);
    }
    return writer.withTexts();
  }

  private String withTexts() {
    String rest = cutFrom(0);
    number(texts.size());
    for (String text : texts.keySet()) {
      number(text.length());
      out.append(text);
    }
    number(tallest);
    return out + rest;
  }

  private void writeInterface(Module module) {
    number(module.exports().size());
    for (Functor export : module.exports()) {
      functor(export);
    }
    number(module.exportedOperators().size());
    for (Term operator : module.exportedOperators()) {
      term(operator);
    }
    number(module.imports.size());
    for (Map.Entry<Functor, PredicateName> entry : module.imports.entrySet()) {
      functor(entry.getKey());
      atom(entry.getValue().module());
      functor(entry.getValue().functor());
    }
    number(module.bases().size());
    for (Atom base : module.bases()) {
      atom(base);
    }
  }

  private void writeSyntax(Module module) {
    List<Operator> operators = module.operators().declared();
    number(operators.size());
    for (Operator operator : operators) {
      number(operator.priority());
      number(operator.specifier().ordinal());
      atom(operator.name());
    }
    number(module.flags().size());
    for (Map.Entry<Atom, Atom> flag : module.flags().entrySet()) {
      atom(flag.getKey());
      atom(flag.getValue());
    }
  }

  private void write(Predicate predicate) {
    functor(predicate.functor());
    int start = out.length();
    writeDeclarations(predicate);
    number(predicate.clauseCount());
    for (Clause clause : predicate.clauses()) {
      write(clause);
    }
    String definition = cutFrom(start);
    number(definition.length());
    out.append(definition);
  }

  private void writeDeclarations(Predicate predicate) {
    Term meta = predicate.metaSpecification();
    AnswerModes modes = predicate.answerModes();
    int bits =
        (meta == null ? 0 : LibraryImage.HAS_META) | (modes == null ? 0 : LibraryImage.HAS_MODES);
    for (Predicate.Property property : Predicate.Property.values()) {
      bits |= predicate.has(property) ? LibraryImage.FIRST_PROPERTY << property.ordinal() : 0;
    }
    number(bits);
    if (meta != null) {
      for (int i = 0; i < predicate.functor().arity; i++) {
        number(predicate.isQualified(i) ? 1 : 0);
      }
      variablesOf(meta);
      term(meta);
    }
    if (modes != null) {
      variablesOf(modes.declaration());
      term(modes.declaration());
    }
  }

  private void write(Clause clause) {
    ClauseParts parts = ClauseParts.of(ClauseParts.asRule(clause, machine));
    Term guard = parts.guard();
    Term code = guard == null ? parts.body() : Compound.of(Functor.COMMA, guard, parts.body());
    boolean shares = !Mutation.reachOf(parts.head(), code).changesTerms();
    number((shares ? LibraryImage.SHARES : 0) | (guard == null ? 0 : LibraryImage.HAS_GUARD));
    atom(Objects.requireNonNull(clause.file()));
    number(clause.line());
    variablesOf(Compound.of(Functor.RULE, parts.head(), code));
    term(parts.head());
    term(parts.body());
    if (guard != null) {
      term(guard);
    }
  }

  private void variablesOf(Term term) {
    variables = new ArrayList<>(Traversal.variables(term));
    number(variables.size());
  }

  private void term(Term root) {
    Deque<Term> postfix = new ArrayDeque<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(root.deref()));
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      postfix.push(term);
      for (int i = 0; term instanceof Compound compound && i < compound.arity(); i++) {
        pending.push(compound.arg(i));
      }
    }
    int height = 0;
    for (Term term : postfix) {
      if (term instanceof Compound compound) {
        node(LibraryImage.COMPOUND, indexOf(compound.name().text()));
        number(compound.arity());
        height -= compound.arity();
      } else {
        leaf(term);
      }
      tallest = Math.max(tallest, ++height);
    }
    number(LibraryImage.END);
  }

  private void leaf(Term term) {
    if (term instanceof Var variable) {
      node(LibraryImage.VARIABLE, variables.indexOf(variable));
    } else if (term instanceof Atom atom) {
      node(LibraryImage.ATOM, indexOf(atom.text()));
    } else if (term instanceof Int small && small.value >= 0 && small.value <= MAX_NATURAL) {
      node(LibraryImage.NATURAL, (int) small.value);
    } else if (term instanceof Real real) {
      node(LibraryImage.FLOAT, indexOf(Long.toString(Double.doubleToRawLongBits(real.value))));
    } else if (term instanceof Num) {
      node(LibraryImage.RATIONAL, indexOf(term.toString()));
    } else {
      node(LibraryImage.STRING, indexOf(((Str) term).text()));
    }
  }

  private void node(int tag, int index) {
    number(index << LibraryImage.TAG_BITS | tag);
  }

  private void functor(Functor functor) {
    atom(functor.name);
    number(functor.arity);
  }

  private void atom(Atom atom) {
    number(indexOf(atom.text()));
  }

  private int indexOf(String text) {
    Integer known = texts.putIfAbsent(text, texts.size());
    return known != null ? known : texts.size() - 1;
  }

  private void number(int value) {
    int start = out.length();
    out.append((char) (value % LibraryImage.MORE_DIGITS));
    for (int rest = value >> LibraryImage.DIGIT_BITS; rest > 0; rest >>= LibraryImage.DIGIT_BITS) {
      out.insert(start, (char) (rest | LibraryImage.MORE_DIGITS));
    }
  }

  /** Takes back what has been written from a place on, so that something can go before it. */
  private String cutFrom(int start) {
    String tail = out.substring(start);
    out.setLength(start);
    return tail;
  }
}
