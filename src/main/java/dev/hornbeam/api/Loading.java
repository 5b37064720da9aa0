package dev.hornbeam.api;

import dev.hornbeam.builtin.database.PrologFlags;
import dev.hornbeam.embedding.Inspection;
import dev.hornbeam.embedding.StrictText;
import dev.hornbeam.engine.session.StrictCalls;
import dev.hornbeam.engine.session.Strictness;
import dev.hornbeam.io.Input;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.Resources;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.load.Sources;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Loads the sources of a {@link Program.Builder}, and collects what is wrong with them. */
final class Loading {
  private final Session face;
  private final dev.hornbeam.engine.session.Session session;
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private final Resources resources =
      new Resources(
          Objects.requireNonNullElse(
              Thread.currentThread().getContextClassLoader(), Loading.class.getClassLoader()));
  private String current = "";
  private int texts;

  Loading(Session face) {
    this.face = face;
    session = face.engine;
  }

  void flag(String name, String value) {
    try {
      new PrologFlags(session).setFromText(name, value);
    } catch (PrologError refused) {
      throw new IllegalArgumentException(
          "cannot set the flag "
              + name
              + " to "
              + value
              + ": "
              + Failures.of(refused, face).getMessage());
    }
  }

  /** Loads every source, and returns the warnings. */
  List<Problem> all(List<Consumer<Loading>> sources) {
    Messages messages = session.state(Messages.class);
    messages.setListener(this::note);
    session.state(Sources.class).resources = resources;
    if (face.options.conversions.strict()) {
      session.flags().setStrictness(Strictness.LOADING);
      session.state(Sources.class).expandedRewriter = this::strictly;
    }
    try {
      for (Consumer<Loading> source : sources) {
        try {
          source.accept(this);
        } catch (PrologError error) {
          Messages.error(session, error);
        }
      }
    } finally {
      face.logMessages();
      session.state(Sources.class).resources = null;
      session.state(Sources.class).expandedRewriter = null;
    }
    if (!errors.isEmpty()) {
      throw new LoadException(errors);
    }
    if (face.options.conversions.strict()) {
      session.flags().setStrictness(Strictness.BUILT);
    }
    return warnings;
  }

  private Term strictly(Term clause) {
    if (!StrictCalls.governs(session.database(), session.sourceModule())) {
      return clause;
    }
    return StrictText.clause(
        session,
        clause,
        complaint -> {
          if (!session.state(Sources.class).disabledChecks().contains("strings")) {
            Messages.error(session, complaint + ". If it is meant, add :- style_check(-strings).");
          }
        });
  }

  /** Checks the program as a whole, and gives its options the labels of its rules. */
  void inspect() {
    Options options = face.options;
    Inspection inspection = new Inspection(session, face::ask, this::note);
    if (options.conversions.strict()) {
      inspection.strictly();
    }
    inspection.forwardRules();
    inspection.hidden(
        options.hidden.stream().map(each -> Functor.of(each.name(), each.arity())).toList());
    options.labels = inspection.labels();
  }

  void file(Path file) {
    current = file.toAbsolutePath().normalize().toString();
    if (Files.isDirectory(file)) {
      fault("it is a folder");
      return;
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      load(Input.of(bytes));
    } catch (NoSuchFileException missing) {
      fault("no such file");
    } catch (IOException failure) {
      fault("cannot be read: " + failure);
    }
  }

  void text(String text) {
    text("text " + ++texts, text);
  }

  void text(String name, String text) {
    current = name;
    load(Input.of(text));
  }

  void resource(String name) {
    current = name.startsWith("/") ? name.substring(1) : name;
    Atom found = resources.find(current);
    if (found == null) {
      fault("no such resource on the class path");
    } else {
      SourceFiles.useGiven(session, found, resources.open(found));
    }
  }

  private void load(Input text) {
    SourceFiles.useGiven(session, Atom.of(current), text.asSource());
  }

  private void fault(String message) {
    errors.add(new Problem(current, 0, 0, message));
  }

  private void note(Diagnostic diagnostic) {
    Loader loader = session.state(Sources.class).current();
    ReadTerm clause = loader == null ? null : loader.current();
    int column = diagnostic.column();
    if (column == 0 && diagnostic.line() > 0) {
      column = clause == null ? 1 : clause.column() + 1;
    }
    Problem problem =
        new Problem(
            Objects.requireNonNullElse(diagnostic.file(), current),
            diagnostic.line(),
            column,
            diagnostic.text());
    if (diagnostic.severity() == Diagnostic.Severity.ERROR || face.options.conversions.strict()) {
      errors.add(problem);
    } else {
      warnings.add(problem);
      if (face.options.log != null) {
        face.options.log.report(diagnostic);
      }
    }
  }
}
