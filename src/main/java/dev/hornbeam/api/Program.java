package dev.hornbeam.api;

import dev.hornbeam.api.RuleSession.ForwardRules;
import dev.hornbeam.api.Values.Conversions;
import dev.hornbeam.builtin.BuiltinTable;
import dev.hornbeam.compiler.BytecodeGenerator;
import dev.hornbeam.embedding.FactLayer;
import dev.hornbeam.embedding.Facts;
import dev.hornbeam.embedding.Log;
import dev.hornbeam.embedding.Settings;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.term.Term;
import dev.hornbeam.tools.CoverageReport;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loaded Prolog code. A program is immutable and thread-safe, and its sessions share its clauses,
 * indexes and compiled code.
 *
 * <pre>{@code
 * Program policy = Program.builder().strict().standardConversions()
 *     .consultResource("rules/access.pl")
 *     .facts(grants)
 *     .timeLimit(Duration.ofMillis(100))
 *     .build();
 * }</pre>
 *
 * <p>It is serialisable if its builtins, converters and listener are. That form is for shipping
 * between JVMs with the same version of Hornbeam, not for storage.
 */
public final class Program implements Serializable {
  private static final long serialVersionUID = 1;

  /** It is not transient, so that a serialiser which copies fields finds it. */
  final ProgramParts parts;

  Program(ProgramParts parts) {
    this.parts = parts;
  }

  /** A builder of a program with no clauses and no permissions yet. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Opens a session, which starts with this program's clauses, operators, flags and global
   * variables.
   */
  public Session newSession() {
    return Session.opened(engine().newSession(), options(), null);
  }

  /**
   * Opens a session with a context, such as a request or a connection. Builtins get it from {@link
   * Session#context} or by {@link Builtin.Context}, and the Prolog code cannot see it.
   */
  public Session newSession(Object context) {
    return Session.opened(engine().newSession(), options(), Objects.requireNonNull(context));
  }

  /**
   * Opens a rule session, which starts with this program's facts and the conclusions that follow
   * from them. The first call draws those, under the limits on loading, and later ones share them.
   *
   * @throws IllegalStateException if no predicate is declared with {@code forward/1}
   * @throws HornbeamException if drawing the conclusions raises an error or passes a limit
   */
  public RuleSession newRuleSession() {
    return ruleSession(null);
  }

  /** The same, with a {@linkplain #newSession(Object) context}. */
  public RuleSession newRuleSession(Object context) {
    return ruleSession(Objects.requireNonNull(context));
  }

  private RuleSession ruleSession(@Nullable Object context) {
    ForwardRules rules = parts.forwardRules();
    return new RuleSession(
        Session.opened(rules.engine().newSession(), options(), context), rules.network());
  }

  /** Begins a set of changes to the facts, from which to derive another program. */
  public Changes change() {
    return new Changes(this);
  }

  /** The plunit tests in the sources, in order. Tests with one name in one unit count as one. */
  public List<UnitTest> tests() {
    return UnitTest.allOf(this);
  }

  /**
   * What has run so far: in loading, in tests, and in all the sessions of this program and of those
   * that {@link #change} derives from it.
   *
   * @throws IllegalStateException if the program was built without {@link Builder#coverage}, or is
   *     a deserialised copy
   */
  public Coverage coverage() {
    dev.hornbeam.engine.code.Coverage counts = engine().coverage();
    if (counts == null) {
      throw new IllegalStateException("only a program that is built with coverage() counts");
    }
    return new Coverage(new CoverageReport(counts));
  }

  /** The warnings from loading, such as singleton variables and directives that failed. */
  public List<Problem> warnings() {
    return parts.warnings;
  }

  dev.hornbeam.engine.session.Program engine() {
    return parts.engine;
  }

  Options options() {
    return parts.options;
  }

  /** A session of a new program that has only these builtins. */
  static dev.hornbeam.engine.session.Session blank(Options options) {
    dev.hornbeam.engine.session.Session session =
        new dev.hornbeam.engine.session.Program(
                new BuiltinTable(), new BundledLibrary(), new BytecodeGenerator())
            .newSession();
    JavaPredicate.defineAll(options, session);
    return session;
  }

  private Program withFacts(Consumer<Facts> changes) {
    dev.hornbeam.engine.session.Session session = engine().newSession();
    Facts facts = new Facts(session, options().conversions.strict(), parts.layers);
    changes.accept(facts);
    Map<PredicateName, FactLayer> layers = facts.commit();
    return new Program(new ProgramParts(session.toProgram(), options(), warnings(), layers));
  }

  private Object writeReplace() {
    return new SerializedProgram(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("this is not the serialised form of a program");
  }

  /**
   * Which clauses and goals of a program's sources had run when {@link #coverage} was called. Tests
   * and bundled libraries are left out.
   *
   * <pre>{@code
   * Program policy = Program.builder().coverage().consult(Path.of("access.pl")).build();
   * policy.tests().forEach(UnitTest::run);
   * assertEquals(List.of(), policy.coverage().gaps());
   * Files.writeString(Path.of("lcov.info"), policy.coverage().lcov());
   * }</pre>
   */
  public static final class Coverage {
    private final CoverageReport report;

    private Coverage(CoverageReport report) {
      this.report = report;
    }

    /** The predicates, clauses and goals that never ran, by file and in the order of the text. */
    public List<Problem> gaps() {
      return report.gaps().stream()
          .map(gap -> new Problem(gap.file(), gap.line(), gap.column(), gap.message()))
          .toList();
    }

    /** The share of the clauses that ran, from 0 to 1. It is 1 if there are none. */
    public double clauses() {
      CoverageReport.Totals totals = report.totals();
      return share(totals.clausesRun(), totals.clauses());
    }

    /** The share of the goals that ran, from 0 to 1. It is 1 if there are none. */
    public double goals() {
      CoverageReport.Totals totals = report.totals();
      return share(totals.goalsRun(), totals.goals());
    }

    private static double share(int part, int whole) {
      return whole == 0 ? 1 : (double) part / whole;
    }

    /** How often each predicate, line, clause and goal ran, as an LCOV tracefile. */
    public String lcov() {
      return report.lcov();
    }
  }

  /**
   * Changes to the facts of a program, which take effect in the order given.
   *
   * <pre>{@code
   * policy = policy.change().remove(new Grant("bob", "admin")).add(new Grant("bob", "guest")).build();
   * }</pre>
   */
  public static final class Changes {
    private final Program base;
    private final List<Consumer<Facts>> steps = new ArrayList<>();

    private Changes(Program base) {
      this.base = base;
    }

    /**
     * Adds a record as the last fact of its predicate, unless an equal one is there.
     *
     * @throws ConversionException if it cannot be converted
     */
    public Changes add(Object fact) {
      Term term = Values.fact(fact, base.options().conversions);
      steps.add(facts -> facts.add(term));
      return this;
    }

    /**
     * Removes every fact that equals a record.
     *
     * @throws ConversionException if it cannot be converted
     */
    public Changes remove(Object fact) {
      Term term = Values.fact(fact, base.options().conversions);
      steps.add(facts -> facts.remove(term));
      return this;
    }

    /**
     * A program with these changes. The old one stays as it is, and the two share their other
     * facts, their indexes and their compiled code. Over many programs, the time that this takes
     * grows with the changes and only logarithmically with the facts.
     *
     * @throws IllegalArgumentException if a predicate is static or, in a strict program, undeclared
     */
    public Program build() {
      return base.withFacts(facts -> steps.forEach(step -> step.accept(facts)));
    }
  }

  /**
   * Collects what a program is made of. Sources load in the order given, after everything else is
   * set.
   */
  public static final class Builder {
    private final List<Consumer<Loading>> sources = new ArrayList<>();
    private final List<Object> builtins = new ArrayList<>();
    private final Map<String, String> flags = new LinkedHashMap<>();
    private final Set<Access> allowed = EnumSet.noneOf(Access.class);
    private final List<Iterable<?>> records = new ArrayList<>();
    private final Set<Options.Indicator> hidden = new HashSet<>();
    private final Options options = new Options();
    private Settings settings = Settings.NONE;
    private boolean covered;

    private Builder() {}

    /**
     * Refuses what could let a mistake pass in silence. Every warning is then an error, such as a
     * singleton variable, a failed directive, or a predicate that one source redefines over
     * another's. So is a call of an undefined predicate, and a string where an atom would be
     * compared with it. A value without a conversion is refused instead of becoming a handle, and
     * facts are taken only for predicates declared dynamic. As the program runs, arithmetic takes
     * only numbers, {@code catch/3} takes only the errors that it names, and an undefined answer is
     * an error.
     */
    public Builder strict() {
      Conversions old = options.conversions;
      options.conversions = new Conversions(old.standard(), true, old.converters());
      return this;
    }

    /**
     * Converts {@code BigDecimal} to a rational, the values of {@code java.time} to numbers and
     * compounds, {@code UUID} to an atom, sets and arrays to lists, maps and beans to dicts, and an
     * {@code Optional} to its content. Null and an empty one are {@code @(null)}.
     */
    public Builder standardConversions() {
      Conversions old = options.conversions;
      options.conversions = new Conversions(true, old.strict(), old.converters());
      return this;
    }

    /**
     * Converts a type and its subtypes in a way of your own, wherever they occur. A later converter
     * wins over an earlier one, and any over the built-in conversions.
     *
     * @param type the type
     * @param to gives a Java value or a {@link Value} of another type, which is converted in turn
     * @param from makes the object for a term. It throws {@link ConversionException}, as {@link
     *     Value#as} does, or returns null if the term does not fit
     */
    public <T> Builder converter(
        Class<T> type, Function<? super T, ?> to, Function<Value, ? extends T> from) {
      options.conversions =
          options.conversions.with(
              new Conversions.Converter<>(
                  Objects.requireNonNull(type),
                  Objects.requireNonNull(to),
                  Objects.requireNonNull(from)));
      return this;
    }

    /** Adds a file. It needs no permission, but any that it loads in turn do. */
    public Builder consult(Path file) {
      Objects.requireNonNull(file);
      sources.add(loading -> loading.file(file));
      return this;
    }

    /** Adds program text. */
    public Builder consultText(String text) {
      Objects.requireNonNull(text);
      sources.add(loading -> loading.text(text));
      return this;
    }

    /**
     * Adds a resource of this thread's context class loader, such as {@code rules/pricing.pl}. It
     * may load other Prolog files from the class path, with no permission.
     */
    public Builder consultResource(String name) {
      Objects.requireNonNull(name);
      sources.add(loading -> loading.resource(name));
      return this;
    }

    /**
     * Adds records as facts of dynamic predicates: {@code Grant("ann", "admin")} is {@code
     * grant(ann, admin)}. They are read by {@link #build}, after all sources have been loaded.
     */
    public Builder facts(Iterable<?> facts) {
      records.add(Objects.requireNonNull(facts));
      return this;
    }

    /** Adds a predicate that tests its arguments. */
    public Builder condition(String name, int arity, Builtin.Condition test) {
      return builtins(new LambdaCall.Definition(name, arity, test));
    }

    /** Adds a predicate with an answer for each row, such as one that is backed by a database. */
    public Builder relation(String name, int arity, Builtin.Relation table) {
      return builtins(new LambdaCall.Definition(name, arity, table));
    }

    /** Adds a predicate for each method of an object that has {@link Builtin}. */
    public Builder builtins(Object receiver) {
      builtins.add(Objects.requireNonNull(receiver));
      return this;
    }

    /**
     * Sets a Prolog flag. The value is a number if it is written as an integer, and otherwise an
     * atom.
     */
    public Builder flag(String name, String value) {
      flags.put(Objects.requireNonNull(name), Objects.requireNonNull(value));
      return this;
    }

    /** Lets the program, with its directives, reach outside in these ways. */
    public Builder allow(Permission... permissions) {
      for (Permission permission : permissions) {
        allowed.add(Access.valueOf(permission.name()));
      }
      return this;
    }

    /**
     * Keeps the goals of a predicate, and all that they rest on, out of proofs and refusals. A
     * value that such a goal passes to another still shows there.
     */
    public Builder hide(String name, int arity) {
      hidden.add(new Options.Indicator(Objects.requireNonNull(name), arity));
      return this;
    }

    /** Sets the default of {@link Query#timeLimit}. */
    public Builder timeLimit(Duration limit) {
      return limiting(changed -> changed.nanos = Settings.amount(limit));
    }

    /** Sets the default of {@link Query#inferenceLimit}. */
    public Builder inferenceLimit(long limit) {
      return limiting(changed -> changed.inferences = Settings.amount(limit));
    }

    /** Sets the default of {@link Query#memoryLimit}. */
    public Builder memoryLimit(long bytes) {
      return limiting(changed -> changed.bytes = Settings.amount(bytes));
    }

    /** Sets the default of {@link Query#outputLimit}. */
    public Builder outputLimit(long characters) {
      return limiting(changed -> changed.characters = Settings.amount(characters));
    }

    private Builder limiting(Consumer<Settings> change) {
      options.limits = options.limits.with(change);
      return this;
    }

    /**
     * Reports each run of a query when it ends, on the thread that ran it. What the listener throws
     * reaches the query's caller in place of the result.
     */
    public Builder listener(Consumer<? super Query.Report> listener) {
      options.listener = Objects.requireNonNull(listener);
      return this;
    }

    /**
     * Logs the program's errors and warnings at those levels. Other lines on {@code user_error} are
     * logged at {@code INFO}, unless their query has an {@link Query#errorOutput}.
     */
    public Builder logger(System.Logger logger) {
      options.log = new Log(logger);
      return this;
    }

    /** Counts the clauses and goals that run, for {@link Program#coverage}. That slows them. */
    public Builder coverage() {
      covered = true;
      return this;
    }

    /** Limits the time that loading takes, with all directives. */
    public Builder loadTimeLimit(Duration limit) {
      settings = settings.with(changed -> changed.nanos = Settings.amount(limit));
      return this;
    }

    /** Limits the memory of each directive, as {@link Query#memoryLimit} does that of a query. */
    public Builder loadMemoryLimit(long bytes) {
      settings = settings.with(changed -> changed.bytes = Settings.amount(bytes));
      return this;
    }

    /** Gives a place for what directives write, which is otherwise discarded. */
    public Builder loadOutput(Appendable target) {
      settings = settings.with(changed -> changed.output = Objects.requireNonNull(target));
      return this;
    }

    /**
     * Loads the program, and runs its directives.
     *
     * @throws LoadException if a source is missing or has errors
     * @throws LimitExceededException if loading passes a limit
     * @throws HaltException if a directive halts
     * @throws IllegalArgumentException if a flag, a builtin or a fact cannot be as given
     */
    public Program build() {
      Options chosen = options.copy();
      chosen.builtins = List.copyOf(builtins);
      chosen.hidden = Set.copyOf(hidden);
      chosen.loadLimits = settings.with(changed -> changed.output = null);
      dev.hornbeam.engine.session.Session engine = blank(chosen);
      engine.flags().allowOnly(allowed);
      if (covered) {
        engine
            .program()
            .cover(
                new dev.hornbeam.engine.code.Coverage(source -> !BundledLibrary.isBundled(source)));
      }
      try (Session session = Session.preparing(engine, chosen)) {
        Loading loading = new Loading(session);
        flags.forEach(loading::flag);
        List<Consumer<Loading>> steps = new ArrayList<>(sources);
        steps.add(Loading::inspect);
        Settings streams = session.defaults.with(changed -> changed.output = settings.output);
        List<Problem> warnings = new Task(session, streams).run(() -> loading.all(steps));
        Program rules =
            new Program(new ProgramParts(engine.toProgram(), chosen, warnings, Map.of()));
        return records.isEmpty()
            ? rules
            : rules.withFacts(facts -> records.forEach(each -> load(each, facts)));
      }
    }

    private void load(Iterable<?> values, Facts facts) {
      long count = 0;
      for (Object value : values) {
        try {
          facts.load(Values.fact(value, options.conversions));
          count++;
        } catch (ConversionException unfit) {
          throw new ConversionException("item " + count + " of the facts: " + unfit.getMessage());
        }
      }
    }
  }
}
