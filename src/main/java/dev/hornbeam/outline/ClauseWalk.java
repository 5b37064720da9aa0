package dev.hornbeam.outline;

import dev.hornbeam.outline.Occurrence.Role;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.Span.Shape;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names of predicates and files in one clause or directive, as it was written. */
final class ClauseWalk {
  private static final Set<String> TEST_GOALS = Set.of("setup", "cleanup", "condition", "forall");
  private static final Argument GRAMMAR_BODY = Argument.marked("//");

  private final Symbols symbols;
  private final FileOutline file;
  private final Span whole;
  private final Region clause;
  private final Syntax syntax;

  /** The predicate that the clause belongs to, and the arguments of its head. */
  private @Nullable Symbol owner;

  private List<Span> parameters = List.of();

  ClauseWalk(Symbols symbols, FileOutline file, Span whole, Syntax syntax) {
    this.symbols = symbols;
    this.file = file;
    this.whole = whole;
    this.syntax = syntax;
    clause = file.document.whole(whole);
  }

  void walk(Atom module) {
    Span term = bare(whole);
    switch (form(term)) {
      case ":-/1", "?-/1" -> goal(term.lastPart(), module, 0);
      case "<=>/2", "==>/2", "@/2", "pragma/2" -> {
        if (syntax.operators().isOperator(Atom.of("chr_constraint"))) {
          handlingRule(term, module);
        } else {
          clause(term, module, Role.HEAD);
        }
      }
      default -> clause(term, module, Role.HEAD);
    }
  }

  private static Span bare(Span span) {
    while (span.shape() == Shape.PARENTHESES) {
      span = span.lastPart();
    }
    return span;
  }

  /** {@code Name/Arity} for a compound of one or two arguments, and otherwise nothing. */
  private static String form(Span span) {
    return span.shape() == Shape.COMPOUND
            && span.term() instanceof Compound compound
            && compound.arity() == span.partCount()
            && compound.arity() <= 2
        ? compound.name().text() + "/" + compound.arity()
        : "";
  }

  private static boolean isList(Span span) {
    return span.shape() == Shape.LIST || span.shape() == Shape.LIST_WITH_TAIL;
  }

  /** The module in front of a colon, or null if it is only known when the program runs. */
  private static @Nullable Atom qualifier(Span colon) {
    return colon.firstPart().term() instanceof Atom name ? name : null;
  }

  private void clause(Span span, Atom module, Role role) {
    Span term = bare(span);
    switch (form(term)) {
      case ":/2" -> {
        Atom inner = qualifier(term);
        if (inner != null) {
          clause(term.lastPart(), inner, role);
        }
      }
      case ":-/2", "=>/2" -> {
        Span guard = head(term.firstPart(), module, 0, role);
        if (guard != null) {
          goal(guard, module, 0);
        }
        goal(term.lastPart(), module, 0);
      }
      case "-->/2", "==>/2" -> {
        Span guard = head(term.firstPart(), module, 2, role);
        if (guard != null) {
          grammarBody(guard, module);
        }
        grammarBody(term.lastPart(), module);
      }
      default -> head(term, module, 0, role);
    }
  }

  /** Notes a head, and returns the guard or pushback list that follows it, if any. */
  private @Nullable Span head(Span span, Atom module, int extra, Role role) {
    Span term = bare(span);
    if (form(term).equals(",/2")) {
      head(term.firstPart(), module, extra, role);
      return term.lastPart();
    } else if (form(term).equals(":/2")) {
      Atom inner = qualifier(term);
      return inner == null ? null : head(term.lastPart(), inner, extra, role);
    }
    Symbol symbol = callable(term, module, extra, role);
    if (symbol != null && role == Role.HEAD) {
      owner = symbol;
      parameters = term.parts();
      symbol.isNonterminal |= extra > 0;
      if (term.partCount() == 2 && symbol.isTest()) {
        testOptions(term.lastPart(), module);
      }
    } else if (role != Role.HEAD) {
      passOn(
          term, new Argument(role == Role.CALL ? Argument.Kind.SOUGHT : Argument.Kind.ASSERTED, 0));
    }
    return null;
  }

  /** Notes the name of an atom or a compound. Returns null for any other term. */
  private @Nullable Symbol callable(Span span, Atom module, int extra, Role role) {
    if (span.shape() == Shape.PRIMITIVE && span.term() instanceof Atom name && name != Atom.NIL) {
      return note(span, name, extra, module, role);
    } else if (span.shape() == Shape.COMPOUND
        && span.term() instanceof Compound compound
        && compound.arity() == span.partCount()) {
      return note(span, compound.name(), compound.arity() + extra, module, role);
    }
    return null;
  }

  private @Nullable Symbol note(Span span, Atom name, long arity, Atom module, Role role) {
    if (arity < 0 || arity > Functor.MAX_ARITY) {
      return null;
    }
    Symbol symbol = symbols.of(module, name.functor((int) arity));
    Region region = file.document.name(span);
    boolean isOperator =
        span.shape() == Shape.COMPOUND
            && (span.name().offset() != span.start().offset()
                || !file.document.text().startsWith("(", region.end()));
    file.occurrences.add(new Occurrence(symbol, role, region, name, isOperator, clause));
    return symbol;
  }

  /** If this is a variable of the head, the clause's own predicate treats that argument so. */
  private void passOn(Span span, Argument kind) {
    for (int i = 0; owner != null && span.term() instanceof Var && i < parameters.size(); i++) {
      if (parameters.get(i).term() == span.term()) {
        symbols.infer(owner, i, kind);
      }
    }
  }

  private void goal(Span span, Atom module, int extra) {
    Span term = bare(span);
    while (term.term().is(Functor.COMMA) && term.partCount() == 2) {
      goal(term.firstPart(), module, 0);
      term = bare(term.lastPart());
    }
    switch (form(term)) {
      case ":/2" -> {
        Atom inner = qualifier(term);
        if (inner != null) {
          goal(term.lastPart(), inner, extra);
        }
      }
      case ">>/2" -> {
        Span list = bare(term.firstPart());
        list = form(list).equals("//2") ? bare(list.lastPart()) : list;
        goal(term.lastPart(), module, Math.max(extra - list.partCount(), 0));
      }
      case "\\/1", "//2" -> goal(term.lastPart(), module, extra);
      case "^/2" -> goal(term.lastPart(), module, Math.max(extra - 1, 0));
      case "|/2", ";/2", "->/2", "*->/2" -> term.parts().forEach(part -> goal(part, module, 0));
      default -> call(term, module, extra);
    }
  }

  private void call(Span term, Atom module, int extra) {
    if (isList(term)) {
      files(term);
      return;
    }
    Symbol symbol = callable(term, module, extra, Role.CALL);
    if (symbol == null) {
      passOn(term, Argument.closure(extra));
    } else if (symbol.isProvided() && form(term).equals("apply/2") && isList(term.lastPart())) {
      goal(term.firstPart(), module, term.lastPart().partCount());
    } else {
      for (int i = 0; i < term.partCount(); i++) {
        argument(term, i, symbols.argument(symbol, i), module);
      }
    }
  }

  private void argument(Span call, int place, Argument argument, Atom module) {
    Span span = call.parts().get(place);
    switch (argument.kind()) {
      case DATA -> {}
      case CLOSURE -> goal(span, module, argument.extra());
      case GRAMMAR_BODY -> grammarBody(span, module);
      case ASSERTED -> clause(span, module, Role.ASSERTION);
      case SOUGHT -> clause(span, module, Role.CALL);
      case DECLARED -> indicators(span, module, Role.DECLARATION);
      case NAMED -> indicators(span, declaredBy(call, module), Role.MENTION);
      case FILES -> files(span);
      case IMPORTS -> imports(call.firstPart(), span, module);
      case TEST_OPTIONS -> testOptions(span, module);
      case HTML -> html(span, module);
    }
  }

  /** A module's header is read before the module exists, but its exports are names in there. */
  private Atom declaredBy(Span call, Atom module) {
    if (call.term() instanceof Compound header && header.name() == Atom.of("module")) {
      Symbols.Loaded own = symbols.loaded(Atom.of(file.document.path()), file.document);
      return own == null || own.module() == null ? module : own.module();
    }
    return module;
  }

  private void grammarBody(Span span, Atom module) {
    Span term = bare(span);
    switch (form(term)) {
      case ",/2", ";/2", "|/2", "->/2", "*->/2", "\\+/1" ->
          term.parts().forEach(part -> grammarBody(part, module));
      case ":/2" -> {
        Atom inner = qualifier(term);
        if (inner != null) {
          grammarBody(term.lastPart(), inner);
        }
      }
      default -> {
        if (term.shape() == Shape.CURLY) {
          goal(term.lastPart(), module, 0);
        } else if (term.term() instanceof Var) {
          passOn(term, GRAMMAR_BODY);
        } else if (!isList(term)) {
          call(term, module, term.term() == Atom.of("!") ? 0 : 2);
        }
      }
    }
  }

  private void indicators(Span span, Atom module, Role role) {
    Span term = bare(span);
    switch (form(term)) {
      case ",/2", "except/1" -> term.parts().forEach(part -> indicators(part, module, role));
      case "as/2" -> indicators(term.firstPart(), module, role);
      case ":/2" -> {
        Atom inner = qualifier(term);
        if (inner != null) {
          indicators(term.lastPart(), inner, role);
        }
      }
      case "//2" -> indicator(term.firstPart(), term.lastPart().term(), 0, module, role);
      case "///2" -> indicator(term.firstPart(), term.lastPart().term(), 2, module, role);
      default -> {
        if (isList(term)) {
          term.parts().forEach(part -> indicators(part, module, role));
        } else if (!term.term().is(Functor.of("op", 3))) {
          callable(term, module, 0, role);
          term.parts().forEach(mode -> answerMode(mode, module));
        }
      }
    }
  }

  private void indicator(Span span, Term arity, int extra, Atom module, Role role) {
    Span name = bare(span);
    Atom inner = form(name).equals(":/2") ? qualifier(name) : null;
    if (inner != null) {
      indicator(name.lastPart(), arity, extra, inner, role);
    } else if (name.term() instanceof Atom atom && arity instanceof Int count) {
      note(name, atom, count.value + extra, module, role);
    }
  }

  /** A mode of a tabled predicate may name the predicate that joins or compares answers. */
  private void answerMode(Span mode, Atom module) {
    int arity = form(mode).equals("lattice/1") ? 3 : form(mode).equals("po/1") ? 2 : 0;
    if (arity > 0 && mode.lastPart().term() instanceof Atom) {
      goal(mode.lastPart(), module, arity);
    } else if (arity > 0) {
      indicators(mode.lastPart(), module, Role.CALL);
    }
  }

  private void imports(Span source, Span list, Atom importer) {
    Symbols.Loaded loaded = symbols.loaded(source.term(), file.document);
    indicators(
        list, loaded == null || loaded.module() == null ? importer : loaded.module(), Role.MENTION);
    for (Span item : (form(list).equals("except/1") ? list.lastPart() : list).parts()) {
      Span old = form(item).equals("as/2") ? bare(item.firstPart()) : item;
      if (old != item && old.partCount() == 2) {
        int extra = form(old).equals("///2") ? 2 : 0;
        indicator(item.lastPart(), old.lastPart().term(), extra, importer, Role.MENTION);
      }
    }
  }

  private void files(Span span) {
    if (isList(span)) {
      span.parts().forEach(this::files);
    } else if (!(span.term() instanceof Var)) {
      Symbols.Loaded loaded = symbols.loaded(span.term(), file.document);
      if (loaded != null) {
        file.links.add(new FileOutline.Link(file.document.whole(span), loaded.path()));
      }
    }
  }

  private void testOptions(Span span, Atom module) {
    if (isList(span)) {
      span.parts().forEach(option -> testOptions(option, module));
    } else if (span.term() instanceof Compound option
        && span.partCount() == 1
        && TEST_GOALS.contains(option.name().text())) {
      goal(span.lastPart(), module, 0);
    }
  }

  private void html(Span span, Atom module) {
    if (form(span).equals("\\/1")) {
      grammarBody(span.lastPart(), module);
    } else {
      span.parts().forEach(part -> html(part, module));
    }
  }

  /** In a rule of CHR, the heads use constraints that a declaration has defined. */
  private void handlingRule(Span span, Atom module) {
    Span term = bare(span);
    switch (form(term)) {
      case "@/2" -> handlingRule(term.lastPart(), module);
      case "pragma/2", "#/2" -> handlingRule(term.firstPart(), module);
      case ",/2", "\\/2" -> term.parts().forEach(part -> handlingRule(part, module));
      case "<=>/2", "==>/2" -> {
        handlingRule(term.firstPart(), module);
        goal(term.lastPart(), module, 0);
      }
      default -> callable(term, module, 0, Role.CALL);
    }
  }
}
