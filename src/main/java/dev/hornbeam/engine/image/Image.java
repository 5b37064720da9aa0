package dev.hornbeam.engine.image;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.GoalSpans;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Cleanup;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Flags;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Program;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.Specifier;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A program as a sequence of terms, for another JVM with the same version. Each term is a step that
 * rebuilds a part of it. Bundled libraries, builtins, indexes and compiled code are left out.
 */
public final class Image {
  private static final Atom END = Atom.of("end");

  private final Session session;
  private final Database database;
  private Atom module = Atom.USER;
  private @Nullable Predicate predicate;

  private final TermCodec.Reader reader;

  private Image(Session session, TermCodec.Reader reader) {
    this.reader = reader;
    this.session = session;
    database = session.database();
  }

  /** Writes a program. */
  public static void write(Program program, ObjectOutput out) throws IOException {
    TermCodec.Writer writer = new TermCodec.Writer(out);
    Machine machine = new Machine(program.newSession(), new Choice(Cleanup.HANDLER, 0));
    for (Module module : program.ownModules()) {
      for (Term step : stepsOf(module)) {
        writer.write(step);
      }
      for (Predicate predicate : module.predicates.values()) {
        if (!predicate.isBuiltin()) {
          write(predicate, machine, writer);
        }
      }
    }
    for (Map.Entry<Class<?>, Term> snapshot : program.snapshots().entrySet()) {
      writer.write(
          Compound.of("snapshot", Atom.of(snapshot.getKey().getName()), snapshot.getValue()));
    }
    writer.write(Compound.of("flags", Session.of(machine).flags().toTerm()));
    writer.write(END);
  }

  private static List<Term> stepsOf(Module module) {
    List<Term> steps = new ArrayList<>();
    steps.add(
        Compound.of(
            "module",
            module.name(),
            Atom.of(module.isBundled()),
            Lists.of(module.bases()),
            optional(module.file())));
    for (Functor export : module.exports()) {
      steps.add(Compound.of("export", export.indicator()));
    }
    for (Term operator : module.exportedOperators()) {
      steps.add(Compound.of("export_operator", operator));
    }
    for (Map.Entry<Functor, PredicateName> entry : module.imports.entrySet()) {
      PredicateName source = entry.getValue();
      steps.add(
          Compound.of(
              "import", entry.getKey().indicator(), source.module(), source.functor().indicator()));
    }
    for (Operator operator : module.operators().declared()) {
      steps.add(
          Compound.of(
              "op", Int.of(operator.priority()), operator.specifier().atom(), operator.name()));
    }
    for (Map.Entry<Atom, Atom> flag : module.flags().entrySet()) {
      steps.add(Compound.of("module_flag", flag.getKey(), flag.getValue()));
    }
    return steps;
  }

  private static void write(Predicate predicate, Machine machine, TermCodec.Writer writer)
      throws IOException {
    writer.write(Compound.of("predicate", predicate.functor().indicator()));
    for (Predicate.Property property : Predicate.Property.values()) {
      if (predicate.has(property)) {
        writer.write(Compound.of("property", Atom.of(property.name())));
      }
    }
    Term meta = predicate.metaSpecification();
    if (meta != null) {
      List<Term> marks = new ArrayList<>();
      for (int i = 0; i < predicate.functor().arity; i++) {
        marks.add(Atom.of(predicate.isQualified(i)));
      }
      writer.write(Compound.of("meta", meta, Lists.of(marks)));
    }
    AnswerModes modes = predicate.answerModes();
    if (modes != null) {
      writer.write(Compound.of("table", modes.declaration()));
    }
    for (Clause clause : predicate.clauses()) {
      Term text = ClauseParts.asRule(clause, machine);
      GoalSpans spans = clause.spans();
      Term source = spans == null ? optional(clause.file()) : spans.toTerm();
      writer.write(Compound.of("clause", text, source, Int.of(clause.line())));
      writer.noteWritten(clause);
    }
  }

  /** Reads a program into a new session, which has nothing yet but its builtins. */
  public static Program read(Session session, ObjectInput in)
      throws IOException, ClassNotFoundException {
    TermCodec.Reader reader = new TermCodec.Reader(in, session);
    Image image = new Image(session, reader);
    Map<Class<?>, Term> snapshots = new LinkedHashMap<>();
    for (Term term = reader.read(); term instanceof Compound step; term = reader.read()) {
      if (step.name().text().equals("snapshot")) {
        snapshots.put(
            Class.forName(step.arg(0).toString(), false, Image.class.getClassLoader()),
            step.arg(1));
      } else {
        image.take(step);
      }
    }
    return session.toProgram().extendedWith(Map.of(), new Flags(session.flags(), null), snapshots);
  }

  private void take(Compound step) {
    Term first = step.arg(0);
    switch (step.name().text()) {
      case "module" -> open(step);
      case "export" -> edited().export(functor(first));
      case "export_operator" -> edited().exportOperator(first);
      case "import" ->
          database.addImport(
              module, functor(first), new PredicateName((Atom) step.arg(1), functor(step.arg(2))));
      case "op" ->
          edited()
              .setOperators(
                  edited()
                      .operators()
                      .with(
                          number(first),
                          Objects.requireNonNull(Specifier.named(step.arg(1))),
                          (Atom) step.arg(2)));
      case "module_flag" -> edited().setFlag((Atom) first, (Atom) step.arg(1));
      case "flags" -> session.flags().setFrom((Compound) first);
      case "predicate" -> {
        database.abolish(module, functor(first));
        predicate = database.edit(module, functor(first));
      }
      default -> define(step, Objects.requireNonNull(predicate));
    }
  }

  private void open(Compound step) {
    module = (Atom) step.arg(0);
    Module opened = step.arg(1) == Atom.TRUE ? edited() : database.declareModule(module, false);
    List<Atom> bases = new ArrayList<>();
    for (Term base : Lists.items(step.arg(2))) {
      bases.add((Atom) base);
    }
    opened.setBases(bases);
    opened.clearExports();
    if (step.arg(3) instanceof Atom file) {
      opened.setFile(file);
    }
  }

  private void define(Compound step, Predicate target) {
    Term first = step.arg(0);
    switch (step.name().text()) {
      case "property" ->
          database.declare(target, Predicate.Property.valueOf(first.toString()), true);
      case "meta" -> {
        List<Term> marks = Lists.items(step.arg(1));
        boolean[] qualified = new boolean[marks.size()];
        for (int i = 0; i < qualified.length; i++) {
          qualified[i] = marks.get(i) == Atom.TRUE;
        }
        database.declareMeta(target, (Compound) first, qualified);
      }
      case "table" -> database.declareTabled(target, AnswerModes.declaredBy(first));
      default -> reader.noteRead(add(target, first, step.arg(1), number(step.arg(2))));
    }
  }

  private Clause add(Predicate target, Term text, Term source, int line) {
    ClauseParts parts = ClauseParts.of(text);
    GoalSpans spans = source instanceof Compound packed ? GoalSpans.of(packed) : null;
    Atom file = spans != null ? spans.file() : source instanceof Atom name ? name : null;
    Clause clause =
        database.add(target, parts.head(), parts.guard(), parts.body(), false, file, line);
    if (spans != null) {
      clause.setSpans(spans);
    }
    return clause;
  }

  private Module edited() {
    return database.editModule(module);
  }

  private static Term optional(@Nullable Atom file) {
    return file == null ? Int.ZERO : file;
  }

  private static Functor functor(Term indicator) {
    Compound slash = (Compound) indicator;
    return ((Atom) slash.arg(0)).functor(number(slash.arg(1)));
  }

  private static int number(Term integer) {
    return (int) ((Int) integer).value;
  }
}
