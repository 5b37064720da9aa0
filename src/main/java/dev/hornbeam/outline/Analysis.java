package dev.hornbeam.outline;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Input;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.NearNames;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.load.Sources;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Makes an outline. The ordinary loader does the work, in the mode that runs no goal of the program
 * and in a session that may only read files. So operators, imports and conditions mean what they
 * will mean when the program runs. The terms that it reads are kept until the end, when every name
 * in them can be resolved.
 */
final class Analysis implements Disk.Overlay {
  private static final int MAX_SECONDS = 20;
  private static final int MAX_FAULTS = 1000;

  /** Each walk may find that one more predicate passes an argument on to be called. */
  private static final int MAX_WALKS = 4;

  private record Read(FileOutline file, Atom module, Span span, Syntax syntax) {}

  private final Session session;
  private final Documents documents;
  private final Outline outline;
  private final List<Read> terms = new ArrayList<>();
  private final Set<List<Object>> reported = new HashSet<>();

  /** The stream from which each file was read first. A file may be included many times. */
  private final Map<FileOutline, Input> firstReadings = new HashMap<>();

  private BooleanSupplier hasOtherWork = () -> false;

  Analysis(Session session, Documents documents, Document document, Outline.Context context) {
    this.session = session;
    this.documents = documents;
    outline = new Outline(document, context);
  }

  /** Makes {@link #run} end with an {@link Abort} as soon as this holds. */
  Analysis yieldingTo(BooleanSupplier otherWork) {
    hasOtherWork = otherWork;
    return this;
  }

  /** Only a checked outline has the faults that show when the whole program has been loaded. */
  Outline run(boolean checked) {
    if (Documents.isTooLarge(outline.root.document.text().length())) {
      warn("it is larger than " + Documents.MAX_MEGABYTES + " MB");
      return outline;
    }
    try {
      prepare();
      loadInTime(checked);
      resolve();
    } finally {
      session.close();
    }
    return outline;
  }

  private void loadInTime(boolean checked) {
    Limits limits =
        new Limits(session.meter(), MAX_SECONDS * 1_000_000_000L, Limits.NONE, Limits.NONE);
    limits.enter();
    try {
      load(checked);
    } catch (PrologError error) {
      Messages.error(session, error);
    } catch (Abort abort) {
      if (abort.reason() == Abort.Reason.INTERRUPT) {
        throw abort;
      }
      warn("that takes more than " + MAX_SECONDS + " seconds");
    } finally {
      limits.leave();
    }
  }

  private void prepare() {
    if (session.flags().allows(Access.READ_FILES)) {
      session.flags().allowOnly(Set.of(Access.READ_FILES));
    }
    session.state(Disk.class).setOverlay(this);
    session.state(Messages.class).setListener(this::note);
    Sources sources = session.state(Sources.class);
    sources.checkOnly();
    sources.disabledChecks().addAll(outline.context.disabledChecks());
    sources.termReading = this::read;
    List<Operator> inherited = new ArrayList<>(outline.context.operators());
    inherited.removeAll(session.syntax(Atom.USER).operators().operators());
    for (Operator operator : inherited) {
      Module user = session.editModule(Atom.USER);
      user.setOperators(user.operators().with(List.of(operator)));
    }
  }

  private void load(boolean checked) {
    String path = outline.root.document.path();
    SourceFiles.useGiven(session, Atom.of(path), open(path));
    if (checked) {
      Term elsewhere =
          Lists.of(outline.context.defined().stream().map(Functor::indicator).toList());
      Term file = Atom.of(path);
      Query.holds(
          session, Qualified.term(Sources.CHECKER, Compound.of("check_file", elsewhere, file)));
    }
  }

  @Override
  public boolean has(String name) {
    if (documents.find(name) != null) {
      return true;
    }
    outline.absent.add(name);
    return false;
  }

  @Override
  public Input open(String name) {
    FileOutline file = outline.files.get(name);
    Document document = file != null ? file.document : documents.find(name);
    if (document == null) {
      throw Errors.permission("open", "source_sink", Atom.of(name))
          .because("it is no readable file of at most " + Documents.MAX_MEGABYTES + " MB");
    }
    outline.files.putIfAbsent(name, new FileOutline(document));
    return Input.of(document.text()).asSource();
  }

  private ReadTerm read(Loader loader, TermReader reader) {
    if (hasOtherWork.getAsBoolean()) {
      throw session.meter().abort(Abort.Reason.INTERRUPT);
    }
    FileOutline file = outline.files.get(loader.file().text());
    Input input = Objects.requireNonNull(loader.input());
    if (input.encoding() != Encoding.UTF8) {
      // The text has been decoded already, whatever encoding the file declares.
      input.setEncoding(Encoding.UTF8);
    }
    if (file == null || firstReadings.computeIfAbsent(file, first -> input) != input) {
      return reader.read();
    }
    Atom module = session.sourceModule();
    Syntax syntax = session.syntax(module);
    if (file.passages.isEmpty()) {
      file.operators = syntax.operators().operators();
      file.disabledChecks = Set.copyOf(session.state(Sources.class).disabledChecks());
    }
    int start = file.document.indexOfOffset(input.offset());
    ReadTerm read = null;
    try {
      reader.keepSpans();
      read = reader.read();
      if (read.span() != null) {
        terms.add(new Read(file, module, read.span(), syntax));
      }
      return read;
    } finally {
      Region region = new Region(file.document, start, file.document.indexOfOffset(input.offset()));
      boolean isDirective = read != null && read.term().is(Functor.DIRECTIVE);
      file.passages.add(new FileOutline.Passage(region, syntax, read != null, isDirective));
    }
  }

  private void warn(String cause) {
    outline.isCutShort = true;
    note(Diagnostic.of(Diagnostic.Severity.WARNING, "This file is not fully checked: " + cause));
  }

  private void note(Diagnostic diagnostic) {
    Document document = outline.root.document;
    if ((diagnostic.file() == null || document.path().equals(diagnostic.file()))
        && outline.faults.size() < MAX_FAULTS
        && reported.add(List.of(diagnostic.line(), diagnostic.text()))) {
      int index = document.indexOfColumn(diagnostic.line(), diagnostic.column());
      outline.faults.add(new Fault(document.tokenAt(index), diagnostic));
    }
  }

  private void resolve() {
    Symbols symbols = new Symbols(session);
    for (int walk = 0; walk == 0 || (walk < MAX_WALKS && symbols.takeNews()); walk++) {
      for (FileOutline file : outline.files.values()) {
        file.occurrences.clear();
        file.links.clear();
      }
      for (Read read : terms) {
        new ClauseWalk(symbols, read.file(), read.span(), read.syntax()).walk(read.module());
      }
    }
    for (Atom name : session.database().moduleNames()) {
      Module module = session.database().findModule(name);
      if (module != null && !module.isBundled() && module.file() != null) {
        FileOutline file = outline.files.get(module.file().text());
        if (file != null) {
          file.isModule = true;
        }
        outline.exports.put(
            name.text(),
            List.copyOf(module.exports()).stream().map(each -> symbols.of(name, each)).toList());
      }
    }
    Set<Atom> modules = new LinkedHashSet<>(List.of(Atom.USER));
    terms.stream()
        .filter(read -> read.file() == outline.root)
        .forEach(r -> modules.add(r.module()));
    for (Atom module : modules) {
      for (Functor functor : NearNames.defined(session, module)) {
        outline.visible.put(functor, symbols.of(module, functor));
      }
    }
  }
}
