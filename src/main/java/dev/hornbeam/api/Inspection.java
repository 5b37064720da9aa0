package dev.hornbeam.api;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.ModuleSettings;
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
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Looks over a program whose sources are all loaded, for what no single clause shows. */
final class Inspection {
  private static final String WHOLE_PROGRAM = "the program";

  private final Session session;
  private final Database database;
  private final Consumer<Problem> errors;

  Inspection(Session session, Consumer<Problem> errors) {
    this.session = session;
    this.database = session.engine.database();
    this.errors = errors;
  }

  /** Reports what a strict build refuses, beside warnings. */
  void strictly() {
    session.ask(Loading.EMBEDDING, "undefined_reported");
    for (Atom module : modules()) {
      if (session.engine.moduleSettings().moduleFlag(module, ModuleSettings.UNKNOWN)
          != Atom.of("error")) {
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
              ? new Problem(WHOLE_PROGRAM, 0, 0, text)
              : new Problem(String.valueOf(first.file()), first.line(), 0, text));
    }
  }

  /** Reports the forward rules whose conclusions could not be kept up to date. */
  void forwardRules() {
    if (database.isBundled(ForwardRules.LIBRARY)) {
      session.ask(ForwardRules.LIBRARY, "faults_reported");
    }
  }

  /** Reports a hidden predicate that does not exist, since the one that was meant would show. */
  void hidden(Set<Options.Indicator> names) {
    for (Options.Indicator name : names) {
      Functor functor = Functor.of(name.name(), name.arity());
      if (modules().stream()
          .allMatch(module -> database.definedOrImported(module, functor) == null)) {
        fault("Cannot hide " + functor + ", which is not defined");
      }
    }
  }

  /** The text of each label, by the place of the clause that follows it. */
  Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    List<Term> given =
        database.isBundled(Loading.EMBEDDING)
            ? Lists.items(session.ask(Loading.EMBEDDING, "labels"))
            : List.of();
    Map<Term, TreeSet<Integer>> starts = given.isEmpty() ? Map.of() : clauseLines();
    for (Term item : given) {
      Compound label = (Compound) item;
      String file = ((Text) label.arg(0)).text();
      int line = (int) ((Int) label.arg(1)).value;
      Integer rule = starts.getOrDefault(label.arg(0), new TreeSet<>()).ceiling(line);
      String text = ((Text) label.arg(2)).text();
      String other = rule == null ? null : labels.put(new Proof.Place(file, rule).toString(), text);
      if (rule == null || (other != null && !other.equals(text))) {
        errors.accept(
            new Problem(file, line, 0, "A label needs a clause after it, on a line of its own"));
      }
    }
    return labels;
  }

  private Map<Term, TreeSet<Integer>> clauseLines() {
    Map<Term, TreeSet<Integer>> lines = new HashMap<>();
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

  private void fault(String message) {
    errors.accept(new Problem(WHOLE_PROGRAM, 0, 0, message));
  }
}
