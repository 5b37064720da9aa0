package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.load.PredicateMarks;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The answers of {@code predicate_property/2} for one predicate. */
final class PredicateProperties {
  private static final Set<String> OF_CLAUSES = Set.of("number_of_rules", "file", "line_count");

  /** The declarations that are not reported by their bare names here. */
  private static final Set<Predicate.Property> UNLISTED =
      Set.of(
          Predicate.Property.DYNAMIC,
          Predicate.Property.SUBSUMPTIVE,
          Predicate.Property.WRAPPED,
          Predicate.Property.KEEPS_ARGUMENTS,
          Predicate.Property.LISTENED);

  private final Machine machine;
  private final Session session;
  private final Predicate predicate;

  /** The name of the property that is asked for, or null for all. */
  private final @Nullable String wanted;

  private final List<Term> properties = new ArrayList<>();

  private PredicateProperties(Machine machine, Predicate predicate, Term wanted) {
    this.wanted = wanted.isCallable() ? Functor.ofCallable(wanted).name.text() : null;
    this.machine = machine;
    this.session = Session.of(machine);
    this.predicate = predicate;
  }

  /** The properties as a module sees them. Some that do not match {@code wanted} are left out. */
  static List<Term> of(Machine machine, Atom context, Predicate predicate, Term wanted) {
    PredicateProperties found = new PredicateProperties(machine, predicate, wanted);
    if (found.addMostAsked()) {
      return found.properties;
    }
    found.addDeclared();
    found.addOrigin(context);
    if (!predicate.isBuiltin()) {
      found.properties.add(Compound.of("number_of_clauses", Int.of(predicate.clauseCount())));
      if (wanted instanceof Var
          || (wanted instanceof Compound named && OF_CLAUSES.contains(named.name().text()))) {
        found.addFromClauses();
      }
    }
    return found.properties;
  }

  /** Adds the wanted property alone, if it is one of those that programs test in their loops. */
  private boolean addMostAsked() {
    if (wanted == null) {
      return false;
    }
    if ("defined".equals(wanted) || "visible".equals(wanted)) {
      add(wanted);
    } else if ("dynamic".equals(wanted) || "static".equals(wanted)) {
      add(predicate.isDynamic() ? "dynamic" : "static");
    } else if ("foreign".equals(wanted) || "interpreted".equals(wanted)) {
      add(predicate.isBuiltin() ? "foreign" : "interpreted");
    } else if ("built_in".equals(wanted) || "system".equals(wanted)) {
      if (SystemPredicates.includes(session, predicate) || marks().contains(Atom.SYSTEM)) {
        add(wanted);
      }
    } else if ("number_of_clauses".equals(wanted)) {
      if (!predicate.isBuiltin()) {
        properties.add(Compound.of(wanted, Int.of(predicate.clauseCount())));
      }
    } else {
      return false;
    }
    return true;
  }

  private void addDeclared() {
    add("defined");
    add("visible");
    add(predicate.isDynamic() ? "dynamic" : "static");
    add(predicate.isBuiltin() ? "foreign" : "interpreted");
    if (Definitions.isProtected(predicate.functor())) {
      add("iso");
    }
    for (Predicate.Property declared : Predicate.Property.values()) {
      if (!UNLISTED.contains(declared) && predicate.has(declared)) {
        properties.add(Keyword.of(declared));
      }
    }
    if (predicate.has(Predicate.Property.WRAPPED)) {
      addWrappers();
    }
    if (predicate.isSingleSided()) {
      add("ssu");
    }
    AnswerModes modes = predicate.answerModes();
    if (modes != null) {
      addTabling(modes);
    }
    Term specification =
        predicate.isBuiltin() ? MetaArguments.of(predicate) : predicate.metaSpecification();
    if (specification != null) {
      add("transparent");
      properties.add(Compound.of("meta_predicate", machine.copy(specification)));
    }
  }

  private void addTabling(AnswerModes modes) {
    boolean subsumptive = predicate.has(Predicate.Property.SUBSUMPTIVE);
    properties.add(Compound.of("tabled", Atom.of(subsumptive ? "subsumptive" : "variant")));
    if (predicate.has(Predicate.Property.INCREMENTAL)) {
      properties.add(Compound.of("tabled", Atom.of("incremental")));
    }
    for (Term option : new LinkedHashSet<>(modes.options())) {
      String name = Functor.ofCallable(option).name.text();
      if (option instanceof Compound || name.equals("shared") || name.equals("monotonic")) {
        properties.add(Compound.of("tabled", option));
      }
      if (name.equals("monotonic") || name.equals("lazy") || name.equals("opaque")) {
        add(name);
      }
    }
  }

  private void addWrappers() {
    Term head = Qualified.term(predicate.module(), predicate.functor().mostGeneral(machine));
    Term names = machine.newVar();
    Term goal = Qualified.term(Atom.of("prolog_wrap"), Compound.of("wrapper_names", head, names));
    Term found = Query.first(session, goal, names);
    if (found != null) {
      properties.add(Compound.of("wrapped", found));
    }
  }

  private void addOrigin(Atom context) {
    List<Atom> marks = marks();
    properties.addAll(marks);
    boolean system = SystemPredicates.includes(session, predicate);
    if (system || marks.contains(Atom.SYSTEM)) {
      add("built_in");
      add("system");
      add("nodebug");
    }
    Module home = session.database().findModule(predicate.module());
    if (home != null && home.exports().contains(predicate.functor())) {
      add("exported");
    }
    Atom origin = system ? Atom.SYSTEM : predicate.module();
    if (origin != context) {
      properties.add(Compound.of("imported_from", origin));
    }
    properties.add(Compound.of("implementation_module", origin));
  }

  private List<Atom> marks() {
    return session.state(PredicateMarks.class).of(predicate.module(), predicate.functor());
  }

  /** These take time in proportion to the clauses, so they are found only if they may be wanted. */
  private void addFromClauses() {
    List<Clause> clauses = predicate.clauses();
    int rules = 0;
    for (Clause clause : clauses) {
      rules += clause.isFact() ? 0 : 1;
    }
    properties.add(Compound.of("number_of_rules", Int.of(rules)));
    Atom file = clauses.isEmpty() ? null : clauses.get(0).file();
    if (file != null) {
      properties.add(Compound.of("file", file));
      properties.add(Compound.of("line_count", Int.of(clauses.get(0).line())));
    }
  }

  private void add(String property) {
    if (wanted != null && !wanted.equals(property)) {
      return;
    }
    Atom atom = Atom.of(property);
    if (!properties.contains(atom)) {
      properties.add(atom);
    }
  }
}
