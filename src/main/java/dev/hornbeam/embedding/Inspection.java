package dev.hornbeam.embedding;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.ModuleSettings;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Looks over a program whose sources are all loaded, for what no single clause shows. */
public final class Inspection {
  /** The module that finds a program's labels and tests. */
  public static final Atom EMBEDDING = Atom.of("$embedding");

  public static final Atom FORWARD_RULES = Atom.of("forward_rules");

  /** Calls the predicate of a module and a name, and gives its one argument. */
  public interface Prolog {
    Term ask(Atom module, String name);
  }

  private static final String WHOLE_PROGRAM = "the program";

  private final Session session;
  private final Database database;
  private final Prolog prolog;
  private final Consumer<Diagnostic> errors;

  public Inspection(Session session, Prolog prolog, Consumer<Diagnostic> errors) {
    this.prolog = prolog;
    this.session = session;
    this.database = session.database();
    this.errors = errors;
  }

  /** Reports what a strict build refuses, beside warnings. */
  public void strictly() {
    prolog.ask(Atom.of("$strict"), "faults_reported");
    for (Atom module : modules()) {
      if (session.moduleSettings().moduleFlag(module, ModuleSettings.UNKNOWN) != Atom.of("error")) {
        fault(
            "The flag unknown must be error in the module "
                + module
                + ", or a misspelt goal fails");
      }
      Objects.requireNonNull(database.findModule(module))
          .imports()
          .forEach((name, source) -> requireNotOverridden(module, name, source));
    }
  }

  private void requireNotOverridden(Atom module, Functor name, PredicateName source) {
    Predicate own = database.local(module, name);
    if (own != null && own.isDefined() && !database.isBundled(source.module())) {
      String text = "Redefining " + name + ", which is imported from " + source.module();
      Clause first = own.clauseCount() == 0 ? null : own.clauses().get(0);
      errors.accept(
          first == null || first.file() == null
              ? error(WHOLE_PROGRAM, 0, text)
              : error(String.valueOf(first.file()), first.line(), text));
    }
  }

  /** Reports the forward rules whose conclusions could not be kept up to date. */
  public void forwardRules() {
    if (database.isBundled(FORWARD_RULES)) {
      prolog.ask(FORWARD_RULES, "faults_reported");
    }
  }

  /** Reports a hidden predicate that does not exist, since the one that was meant would show. */
  public void hidden(List<Functor> names) {
    for (Functor functor : names) {
      if (modules().stream()
          .allMatch(module -> database.definedOrImported(module, functor) == null)) {
        fault("Cannot hide " + functor + ", which is not defined");
      }
    }
  }

  /** The text of each label, by the place of the clause that follows it. */
  public Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    List<Term> given =
        database.isBundled(EMBEDDING) ? Lists.items(prolog.ask(EMBEDDING, "labels")) : List.of();
    Map<Term, NavigableSet<Integer>> starts = given.isEmpty() ? Map.of() : clauseLines();
    for (Term item : given) {
      Compound label = (Compound) item;
      String file = ((Text) label.arg(0)).text();
      int line = (int) ((Int) label.arg(1)).value;
      Integer rule = starts.getOrDefault(label.arg(0), new TreeSet<>()).ceiling(line);
      String text = ((Text) label.arg(2)).text();
      String other = rule == null ? null : labels.put(file + ":" + rule, text);
      if (rule == null || (other != null && !other.equals(text))) {
        errors.accept(error(file, line, "A label needs a clause after it, on a line of its own"));
      }
    }
    return labels;
  }

  private Map<Term, NavigableSet<Integer>> clauseLines() {
    Map<Term, NavigableSet<Integer>> lines = new HashMap<>();
    for (Atom module : modules()) {
      for (Predicate predicate : database.predicates(module)) {
        for (Clause clause : predicate.clauses()) {
          if (clause.file() != null) {
            lines.computeIfAbsent(clause.file(), file -> new TreeSet<>()).add(clause.line());
          }
        }
      }
    }
    return lines;
  }

  private List<Atom> modules() {
    List<Atom> modules = new ArrayList<>(database.moduleNames());
    modules.removeIf(
        name ->
            name == Atom.SYSTEM || database.findModule(name) == null || database.isBundled(name));
    return modules;
  }

  private static Diagnostic error(String file, int line, String text) {
    return Diagnostic.of(Diagnostic.Severity.ERROR, text).at(file, line, 0);
  }

  private void fault(String message) {
    errors.accept(error(WHOLE_PROGRAM, 0, message));
  }
}
