package dev.hornbeam.load;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Coverage;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Position;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.load.diagnostic.FilePassages;
import dev.hornbeam.load.diagnostic.Passage;
import dev.hornbeam.load.diagnostic.Recording;
import dev.hornbeam.load.position.WrittenGoals;
import dev.hornbeam.syntax.CharacterSource;
import dev.hornbeam.syntax.Place;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Loads one source: reads its terms, stores the clauses and runs the directives. A fault costs only
 * its own term.
 */
public final class Loader {
  private static final Functor QUERY = Functor.of("?-", 1);
  private static final Functor MODULE = Functor.of("module", 2);
  private static final Functor MODULE_WITH_DIALECTS = Functor.of("module", 3);
  private static final Functor LOCATION = Functor.of("$source_location", 2);
  private static final Atom BEGIN_OF_FILE = Atom.of("begin_of_file");
  private static final Functor INCLUDE = Functor.of("include", 1);
  private static final Functor ENCODING = Functor.of("encoding", 1);
  private static final Functor VERSION = Functor.of("version", 1);
  private static final Atom CHAR_CONVERSION = Atom.of("char_conversion");

  /** What the name of the module of a plunit unit starts with. */
  private static final String TEST_UNIT_PREFIX = "plunit_";

  /** A source with this many syntax errors in a row is not Prolog text. */
  private static final int MAX_ERRORS_IN_A_ROW = 200;

  private record Deferred(Term goal, Atom file, int line) {}

  private final Session session;
  private final Sources sources;
  private final Source source;
  private final LoadOptions options;
  private final Predicates predicates;

  /** The clauses that hooks add on the side, which do not scatter those of the text. */
  private final Predicates auxiliaries;

  private final List<Deferred> initialisation = new ArrayList<>();
  private final Set<Atom> including = new HashSet<>();
  private Atom file;
  private int line;
  private long termCharacters;
  private long termBytes;
  private @Nullable Input input;
  private @Nullable ReadTerm current;

  /** Whether a hook takes positions, or null if the hooks may have changed since that was known. */
  private @Nullable Boolean wantsPositions;

  /** Whether the current term was read with the spans of all its parts. */
  private boolean isPlaced;

  /** The error that ends the load, since the source may not have the module that it declares. */
  private @Nullable PrologError refusal;

  /** The text of the current term, if the source is not a file. */
  private @Nullable Recording recording;

  /** A loader for the source of this name, into a module unless the source declares its own. */
  public Loader(Session session, Atom path, Atom module) {
    this(session, path, module, LoadOptions.USUAL);
  }

  /** The same, with options. */
  public Loader(Session session, Atom path, Atom module, LoadOptions options) {
    this.session = session;
    this.options = options;
    sources = session.state(Sources.class);
    source = new Source(path, module);
    predicates = new Predicates(session, source);
    auxiliaries = new Predicates(session, source);
    file = path;
  }

  /** What is being loaded. */
  public Source source() {
    return source;
  }

  /** The file that is being read, which the source may have included. */
  public Atom file() {
    return file;
  }

  /** The line on which the current term starts. */
  public int line() {
    return line;
  }

  /** The stream that is being read, or null after its end. */
  public @Nullable Input input() {
    return input;
  }

  /** The term that is being loaded, or null between terms. */
  public @Nullable ReadTerm current() {
    return current;
  }

  /** The goals of the current term, if it may be a rule or a directive. */
  public @Nullable WrittenGoals writtenGoals() {
    Span span = current == null ? null : current.span();
    return span == null ? null : new WrittenGoals(span, file, source.files.getOrDefault(file, 0L));
  }

  /** Where the current term starts. The counts include the layout and comments in front of it. */
  public Position termStart() {
    return new Position(termCharacters, line, current == null ? 0 : current.column(), termBytes);
  }

  /** Runs a goal when the source has been loaded. */
  public void defer(Term goal) {
    initialisation.add(new Deferred(session.copy(goal), file, line));
  }

  /** Loads all of a text, and returns the module that it declares, if any. */
  public @Nullable Atom load(Input text) {
    Term encoding = options.encoding();
    if (encoding != null) {
      Query.holds(session, Compound.of("set_stream", text, Compound.of(ENCODING, encoding)));
    }
    Replacement replacement = new Replacement(session, sources.find(source.path()));
    try {
      return replace(text, replacement);
    } finally {
      replacement.finish();
    }
  }

  private @Nullable Atom replace(Input text, Replacement replacement) {
    replaceEarlierLoad();
    Atom outer = session.sourceModule();
    Set<String> checks = new HashSet<>(sources.disabledChecks());
    sources.begin(this);
    try {
      session.setSourceModule(source.context());
      read(source.path(), text);
      checkExports();
      replacement.finish();
      session.setSourceModule(outer);
      for (int i = 0; i < initialisation.size(); i++) {
        Deferred deferred = initialisation.get(i);
        file = deferred.file();
        line = deferred.line();
        run(deferred.goal(), "initialization");
      }
    } finally {
      sources.end();
      session.setSourceModule(outer);
      sources.disabledChecks().clear();
      sources.disabledChecks().addAll(checks);
    }
    return source.declaredModule;
  }

  private void replaceEarlierLoad() {
    sources.unload(source.path(), session);
    source.loadCount = sources.earlierLoads(source.path()) + 1;
    source.original = options.original();
    Loader outer = sources.current();
    if (outer != null) {
      source.loadedAt = Qualified.term(outer.file, Int.of(outer.line));
    }
  }

  /** Stores a clause or runs a directive that an expansion hook has made on the side. */
  public void addAuxiliary(Term term) {
    wantsPositions = null;
    if (isDirective(term)) {
      run(screened("directive", ((Compound) term).arg(0)), "directive");
    } else {
      auxiliaries.add(ClauseTerm.of(session.sourceModule(), term), file, line);
    }
  }

  private void read(Atom name, Input text) {
    Atom outerFile = file;
    Input outerInput = input;
    file = name;
    input = text;
    including.add(name);
    try {
      if (FileNames.isAbsolute(name.text()) && session.flags().allows(Access.READ_FILES)) {
        source.files.put(name, session.state(Disk.class).lastModified(name.text()));
      }
      skipInterpreterLine(text);
      if (name == source.path() && !Expansion.modules(session).isEmpty()) {
        expandAndStore(BEGIN_OF_FILE);
      }
      readTerms(text);
    } finally {
      including.remove(name);
      file = outerFile;
      input = outerInput;
      current = null;
      recording = null;
    }
  }

  private static void skipInterpreterLine(Input text) {
    if (text.peek(0) == '#' && text.peek(1) == '!') {
      while (text.peek(0) != '\n' && text.peek(0) >= 0) {
        text.read();
      }
    }
  }

  /** A reader in the syntax that a module has now. */
  public static TermReader reader(Session session, CharacterSource text, Syntax syntax) {
    TermReader reader = new TermReader(text, syntax, session);
    Term converting = session.flags().get(CHAR_CONVERSION);
    return converting == Atom.TRUE || converting == Atom.of("on")
        ? reader.converting(Conversions.of(session))
        : reader;
  }

  private void readTerms(Input text) {
    Conditionals conditionals = new Conditionals();
    boolean records = !FileNames.isAbsolute(file.text()) && !session.isLoadingLibrary();
    int errorsInARow = 0;
    while (errorsInARow < MAX_ERRORS_IN_A_ROW) {
      session.meter().poll(0);
      Position before = text.position();
      termCharacters = before.characters();
      termBytes = before.bytes();
      int firstLine = text.line();
      int firstColumn = text.column();
      recording = records ? new Recording(text) : null;
      CharacterSource characters = recording == null ? text : recording;
      ReadTerm next;
      try {
        next = readTerm(characters);
        if (next.strayDot() != null
            && next.term().is(Dict.DOT)
            && Expansion.modules(session).isEmpty()) {
          throw next.strayDot();
        }
      } catch (SyntaxError error) {
        if (!conditionals.isSkipping()) {
          Messages.error(session, error, file, passage(firstLine, error.line()), firstColumn);
          errorsInARow++;
        }
        continue;
      }
      errorsInARow = 0;
      current = next;
      line = next.line();
      if (next.term() == Atom.END_OF_FILE) {
        endOfFile(conditionals);
        return;
      }
      accept(next, conditionals);
    }
    line = text.line();
    Messages.error(
        session,
        "Stopped loading after " + errorsInARow + " syntax errors in a row. Is this Prolog text?");
  }

  private ReadTerm readTerm(CharacterSource characters) {
    TermReader reader = reader(session, characters, session.syntax(session.sourceModule()));
    isPlaced = wantsPositions != null ? wantsPositions : Expansion.wantsPositions(session);
    wantsPositions = isPlaced;
    if (isPlaced) {
      reader.keepSpans();
    }
    reader.keepSpansOfRules();
    return sources.termReading == null ? reader.read() : sources.termReading.apply(this, reader);
  }

  private Passage passage(int first, int last) {
    return recording != null
        ? recording.passage()
        : FilePassages.read(session, file.text(), first, last);
  }

  /** Puts a message at the start of the current term, or else at the text of the current line. */
  Diagnostic locate(Diagnostic diagnostic) {
    return current == null || current.line() != line || input == null
        ? passage(line, line).pointAtText(diagnostic.at(file.text(), line, 0))
        : locate(diagnostic, current.start());
  }

  private Diagnostic locate(Diagnostic diagnostic, Place place) {
    return diagnostic
        .at(file.text(), place.line(), place.column() + 1)
        .showing(passage(place.line(), place.line()));
  }

  private void endOfFile(Conditionals conditionals) {
    if (conditionals.unclosedLine() > 0) {
      line = conditionals.unclosedLine();
      Messages.error(session, "This :- if has no :- endif");
    }
    if (file == source.path()) {
      requireHeaderBefore(Atom.END_OF_FILE);
    }
    if (file == source.path() && !Expansion.modules(session).isEmpty()) {
      expandAndStore(Atom.END_OF_FILE);
    }
  }

  private void accept(ReadTerm read, Conditionals conditionals) {
    Term term = read.term();
    try {
      if ((term.is(Functor.DIRECTIVE) && conditionals.accept(((Compound) term).arg(0), this))
          || conditionals.isSkipping()) {
        return;
      }
      // A parser is code of the program, which checking must not run.
      if (!read.quotations().isEmpty() && !sources.isChecking()) {
        current = QuasiQuotations.parsed(session, read, session.sourceModule(), file);
        term = current.term();
      }
    } catch (PrologError error) {
      report(error);
      return;
    }
    SyntaxError strayDot = read.strayDot();
    if (strayDot != null && Expansion.modules(session).isEmpty()) {
      Diagnostic warning =
          Diagnostic.of(Diagnostic.Severity.WARNING, "What stands before this dot is not a dict")
              .hinting(
                  List.of(
                      "a full stop needs a space after it, and a name with a dot needs quotes"));
      Messages.say(session, locate(warning, new Place(0, strayDot.line(), strayDot.column())));
    }
    if (!isDirective(term)) {
      requireHeaderBefore(term);
    }
    if (!isDirective(term) && !sources.disabledChecks().contains("singleton")) {
      warnOfSingletons(read);
    }
    boolean isHosts = sources.directiveRewriter != null && sources.outermost() == this;
    expandAndStore(
        isHosts && isDirective(term)
            ? Objects.requireNonNull(sources.directiveRewriter).apply(read)
            : term);
    if (refusal != null) {
      throw refusal;
    }
  }

  private void requireHeaderBefore(Term term) {
    if (options.mustBeModule() && source.declaredModule == null) {
      throw Errors.domain("module_header", term);
    }
  }

  private void warnOfSingletons(ReadTerm read) {
    List<String> names = Singletons.of(read);
    if (!names.isEmpty()) {
      String text = "Singleton variables: [" + String.join(",", names) + "]";
      Messages.say(
          session,
          locate(Diagnostic.of(Diagnostic.Severity.WARNING, text), read.placeOf(names.get(0)))
              .hinting(List.of(Singletons.hint(read, names.get(0)))));
    }
  }

  private void expandAndStore(Term read) {
    try {
      ReadTerm text = read == BEGIN_OF_FILE ? null : current;
      WrittenGoals goals = text == null ? null : writtenGoals();
      Expansion.Result result =
          Expansion.expand(session, FieldNames.resolved(session, read), text, isPlaced);
      for (Term expanded : result.terms()) {
        Term term = withoutLocation(expanded);
        term = sources.expandedRewriter == null ? term : sources.expandedRewriter.apply(term);
        if (isDirective(term)) {
          direct(((Compound) term).arg(0));
        } else if (term != Atom.END_OF_FILE && term != BEGIN_OF_FILE) {
          Term rule = Expansion.stored(session, term);
          ClauseTerm clause = ClauseTerm.of(session.sourceModule(), rule);
          Clause stored = store(clause);
          if (goals != null && stored != null && !stored.isFact()) {
            stored.setSpans(
                goals.isWrittenAs(rule)
                    ? goals.spans()
                    : goals.spansOf(clause.guard(), clause.body(), result.originals()));
          }
          Coverage coverage = session.program().coverage();
          if (coverage != null && text != null && stored != null) {
            cover(coverage, text, stored);
          }
          if (read.is(Grammar.RULE) && !session.isLoadingLibrary()) {
            session
                .state(PredicateMarks.class)
                .set(clause.module(), clause.functor(), Atom.of("non_terminal"), this);
          }
        }
      }
    } catch (PrologError error) {
      report(error);
    }
  }

  /** Tests are left out, and so are the clauses that stand for no clause of the text. */
  private void cover(Coverage coverage, ReadTerm text, Clause clause) {
    Term term = text.term();
    if (coverage.includes(file)
        && !session.sourceModule().text().startsWith(TEST_UNIT_PREFIX)
        && !isDirective(term)
        && term != Atom.END_OF_FILE) {
      Term name = Definitions.indicator(clause.owner().module(), clause.owner().functor());
      coverage.add(
          clause,
          new Coverage.Place(file.text(), text.line(), text.column()),
          Messages.quoted(session, name));
    }
  }

  /** A clause is placed where it was expanded, whatever location a hook puts in front of it. */
  private static Term withoutLocation(Term term) {
    return term instanceof Compound placed && placed.is(Functor.COLON) && placed.arg(0).is(LOCATION)
        ? placed.arg(1)
        : term;
  }

  private @Nullable Clause store(ClauseTerm clause) {
    if (clause.head().is(Expansion.PLACED_TERM_HOOK)
        || clause.head().is(Expansion.PLACED_GOAL_HOOK)) {
      wantsPositions = null;
    }
    if (sources.isChecking() && Predicates.wouldRunInLoading(clause)) {
      run(screened("hook", clause.goals()), "directive");
      return null;
    } else if (sources.isChecking() && predicates.isCallback(clause)) {
      run(screened("remember", clause.goals()), "directive");
      predicates.add(Predicates.withoutGoals(clause), file, line);
      return null;
    }
    return predicates.add(clause, file, line);
  }

  /** A goal of the source or, if that is only being checked, the checker's goal in its place. */
  private Term screened(String role, Term goal) {
    Term qualified = Qualified.term(session.sourceModule(), goal);
    return sources.isChecking()
        ? Qualified.term(Sources.CHECKER, Compound.of(role, qualified))
        : qualified;
  }

  static boolean isDirective(Term term) {
    return term.is(Functor.DIRECTIVE) || term.is(QUERY);
  }

  private void direct(Term goal) {
    wantsPositions = null;
    if (goal.is(MODULE) || goal.is(MODULE_WITH_DIALECTS)) {
      declareModule((Compound) goal);
    } else if (goal.is(INCLUDE)) {
      include(((Compound) goal).arg(0));
    } else if (goal.is(ENCODING) && input != null) {
      run(Compound.of("set_stream", input, goal), "directive");
    } else if (goal.is(VERSION) && !sources.isChecking()) {
      // Packs both state their version as a fact of this name, and announce it by this directive.
      Term own = screened("directive", goal);
      Term announce = Qualified.term(Atom.SYSTEM, goal);
      run(Compound.of(Functor.OR, Compound.of(Functor.IF, own, Atom.TRUE), announce), "directive");
    } else {
      run(screened("directive", goal), "directive");
    }
  }

  private void include(Term specification) {
    Atom path = SourceFiles.find(session, specification);
    if (including.contains(path)) {
      throw Errors.permission("include", "source_sink", specification)
          .because("it includes itself");
    }
    Input text = SourceFiles.open(session, path);
    source.inclusions.add(Compound.of("inclusion", path, file, Int.of(line)));
    try {
      read(path, text);
    } finally {
      session.state(Streams.class).close(text);
    }
  }

  private void declareModule(Compound directive) {
    ModuleHeader header = new ModuleHeader(session, source, options, directive);
    refusal = header.refusal();
    if (refusal == null) {
      header.declare();
    }
  }

  private void checkExports() {
    Atom name = source.declaredModule;
    if (name == null || session.isLoadingLibrary()) {
      return;
    }
    for (Functor export : List.copyOf(session.editModule(name).exports())) {
      if (session.database().resolve(name, export, true) == null) {
        line = 1;
        Messages.error(session, "Exported procedure " + name + ":" + export + " is not defined");
      }
    }
  }

  /** Whether the condition of an {@code :- if} holds. */
  boolean holds(Term condition) {
    try {
      return Query.holds(session, screened("condition", Expansion.condition(session, condition)));
    } catch (PrologError error) {
      report(error);
      return false;
    }
  }

  private void run(Term goal, String role) {
    try {
      if (!Query.holds(session, goal)) {
        Messages.warning(
            session,
            "Goal (" + role + ") failed: " + Messages.quoted(session, Qualified.of(goal).term()));
      }
    } catch (PrologError error) {
      report(error);
    }
  }

  /** Reports an error, or rethrows it if it is meant to stop the whole load, as a time limit is. */
  private void report(PrologError error) {
    Term ball = error.ball(session);
    if (ball == Atom.of("time_limit_exceeded")
        || ball == Atom.of("$aborted")
        || ball.is(Functor.of("unwind", 1))) {
      throw error;
    }
    Messages.error(session, error);
  }
}
