package dev.hornbeam.api;

import dev.hornbeam.bridge.Names;
import dev.hornbeam.bridge.RecordType;
import dev.hornbeam.embedding.Settings;
import dev.hornbeam.io.Input;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A parsed goal, with values for some of its variables and with limits. It is immutable: each
 * setting returns a new query, so one can be kept and run many times, in its session.
 *
 * <p>The methods that run it throw {@link PrologException}, {@link LimitExceededException} or
 * {@link HaltException}. The limits are on one run, with all its answers, and on any query that its
 * builtins start. Each replaces the program's default.
 *
 * <pre>{@code
 * Query mayEdit = session.query("may_edit(User, Document)").timeLimit(Duration.ofMillis(50));
 * boolean allowed = mayEdit.bind("User", user).bind("Document", document).holds();
 * }</pre>
 */
public final class Query {
  static final Functor PROMPT = Functor.of("?-", 1);

  private static final int FEW_VARIABLES = 32;

  private final Session session;
  private final String text;
  private final Term goal;
  private final List<String> names;
  private final Var[] variables;
  private final int @Nullable [] argumentPlaces;
  private final @Nullable Term[] bound;
  private final Settings settings;

  Query(Session session, String text, ReadTerm read) {
    this.text = text;
    this.session = session;
    goal = read.term();
    names = List.copyOf(read.variableNames().keySet());
    variables = read.variableNames().values().toArray(new Var[0]);
    argumentPlaces = goal.is(PROMPT) ? null : argumentPlaces(goal, variables);
    bound = new Term[variables.length];
    settings = session.defaults;
  }

  private Query(Query original, @Nullable Term[] bound, Settings settings) {
    session = original.session;
    text = original.text;
    goal = original.goal;
    names = original.names;
    variables = original.variables;
    argumentPlaces = original.argumentPlaces;
    this.bound = bound;
    this.settings = settings;
  }

  /** The names of the goal's variables, in the order in which they first appear. */
  public List<String> variables() {
    return names;
  }

  /**
   * This query with a value for a variable. The value is data, and is never parsed.
   *
   * @throws IllegalArgumentException if the goal has no such variable
   * @throws ConversionException if the value is or holds null without the standard conversions, or
   *     in a strict program holds anything that has no conversion
   */
  @SuppressWarnings("exports") // Callers do not need the module of @Nullable.
  public Query bind(String variable, @Nullable Object value) {
    int index = indexOf(variable, names);
    @Nullable Term[] values = bound.clone();
    try {
      values[index] = Values.toTerm(value, session.options.conversions);
    } catch (ConversionException unfit) {
      throw new ConversionException("cannot bind " + variable + ": " + unfit.getMessage());
    }
    return new Query(this, values, settings);
  }

  /**
   * This query with a limit on elapsed time. The time between two answers of a stream does not
   * count.
   */
  public Query timeLimit(Duration limit) {
    return with(changed -> changed.nanos = Settings.amount(limit));
  }

  /** This query with a limit on the number of calls and retries. */
  public Query inferenceLimit(long limit) {
    return with(changed -> changed.inferences = Settings.amount(limit));
  }

  /**
   * This query with a limit on the bytes that it, its list of answers and its session's own data
   * hold.
   */
  public Query memoryLimit(long bytes) {
    return with(changed -> changed.bytes = Settings.amount(bytes));
  }

  /** This query with a limit on the characters that it writes. The default is the memory limit. */
  public Query outputLimit(long characters) {
    return with(changed -> changed.characters = Settings.amount(characters));
  }

  /**
   * This query with a place for what it writes to {@code user_output}, which is otherwise
   * discarded.
   */
  public Query output(Appendable target) {
    return with(changed -> changed.output = Objects.requireNonNull(target));
  }

  /**
   * This query with a place for its warnings and all else on {@code user_error}, which is otherwise
   * discarded.
   */
  public Query errorOutput(Appendable target) {
    return with(changed -> changed.errorOutput = Objects.requireNonNull(target));
  }

  /** This query with the text of {@code user_input}, which is otherwise empty. */
  public Query input(String text) {
    Objects.requireNonNull(text);
    return with(changed -> changed.input = () -> Input.of(text));
  }

  /**
   * This query with a {@linkplain Answer#proof() proof} for each answer. It is then run by an
   * interpreter, which is slower and keeps to the bounds of {@code proof_tree/2}. It calls Java
   * builtins as the plain query would, and no more often.
   */
  public Query explained() {
    return with(changed -> changed.explained = true);
  }

  Query with(Consumer<Settings> change) {
    return new Query(this, bound, settings.with(change));
  }

  /** Whether there is an answer. */
  public boolean holds() {
    return search().holds();
  }

  /** The first answer, if there is one. */
  public Optional<Answer> first() {
    return search().once(Search::answer);
  }

  /**
   * Why there is no answer, or nothing if there is one. It runs the goal once, as {@link
   * #explained} does. An error that the goal raises is a refusal too.
   */
  public Optional<Refusal> whyNot() {
    return explained().with(changed -> changed.refusing = true).search().once(Search::refusal);
  }

  /** All the answers, in order. */
  public List<Answer> list() {
    return search().all();
  }

  /**
   * All the answers, as records. Each component takes the variable that has its name, but for case
   * and underscores.
   *
   * @throws IllegalArgumentException if a component has no variable, in which case nothing is run
   * @throws ConversionException if a value does not fit its component
   */
  public <R extends Record> List<R> list(Class<R> type) {
    RecordType shape = new RecordType(type);
    List<RecordComponent> components = shape.components();
    int[] places = components.stream().mapToInt(this::placeOf).toArray();
    List<R> records = new ArrayList<>();
    for (Answer answer : list()) {
      @Nullable Object[] values = new Object[places.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = answer.convert(places[i], components.get(i).getGenericType());
      }
      records.add(type.cast(shape.make(values)));
    }
    return Collections.unmodifiableList(records);
  }

  /**
   * The answers, each found when it is asked for. Close the stream, unless it is read to its end.
   */
  public Stream<Answer> stream() {
    Search search = search();
    return StreamSupport.stream(search, false).onClose(search::close);
  }

  /** The name and arity of the goal as it was written, or null if it has none. */
  @Nullable Functor functor() {
    return goal.isCallable() ? Functor.ofCallable(goal) : null;
  }

  String text() {
    return text;
  }

  private Search search() {
    return new Search(session, this, settings);
  }

  /**
   * A new instance of the goal and then of each variable, with the bound values in place. If the
   * query is explained, a variable for the proof comes last.
   */
  Term[] instantiate(VarSource source) {
    Copier copier = null;
    Term[] instance = new Term[variables.length + (settings.explained ? 2 : 1)];
    for (int i = 0; i < variables.length; i++) {
      Term value = bound[i];
      if (value == null) {
        instance[i + 1] = source.newVar();
      } else if (Values.isFlat(value)) {
        instance[i + 1] = Values.flatCopy(value);
      } else {
        // One copier serves all the values, since they may share variables.
        copier = copier != null ? copier : new Copier(source).duplicating().unfolding();
        instance[i + 1] = copier.copy(value);
      }
    }
    instance[0] = filled(source, copier, instance);
    if (settings.explained) {
      Term proof = source.newVar();
      Term inUser = Compound.of(Functor.COLON, Atom.USER, instance[0]);
      Term call = Compound.of(settings.refusing ? "failure_tree" : "proof_tree", inUser, proof);
      instance[0] = Compound.of(Functor.COLON, Atom.of("explain"), call);
      instance[variables.length + 1] = proof;
    }
    return instance;
  }

  /** The goal with the values from index 1 on in place of its variables. */
  private Term filled(VarSource source, @Nullable Copier used, Term[] values) {
    if (argumentPlaces != null && goal instanceof Compound call) {
      Compound copy = call.shallowCopy();
      for (int i = 0; i < argumentPlaces.length; i++) {
        if (argumentPlaces[i] >= 0) {
          copy.setArg(i, values[argumentPlaces[i] + 1]);
        }
      }
      return copy;
    }
    Copier copier = used != null ? used : new Copier(source);
    for (int i = 0; i < variables.length; i++) {
      copier.replacing(variables[i], values[i + 1]);
    }
    return copier.copy(goal.is(PROMPT) ? ((Compound) goal).arg(0) : goal);
  }

  /**
   * If each argument of a goal is atomic or a named variable, their numbers, with -1 for atomic.
   */
  private static int @Nullable [] argumentPlaces(Term goal, Var[] variables) {
    if (!(goal instanceof Compound call) || variables.length > FEW_VARIABLES) {
      return null;
    }
    int[] places = new int[call.arity()];
    for (int i = 0; i < places.length; i++) {
      places[i] = call.rawArg(i) instanceof Var name ? Arrays.asList(variables).indexOf(name) : -1;
      if (places[i] < 0 && !call.rawArg(i).isAtomic()) {
        return null;
      }
    }
    return places;
  }

  private int placeOf(RecordComponent component) {
    String name = component.getName();
    int exact = names.indexOf(Character.toUpperCase(name.charAt(0)) + name.substring(1));
    for (int i = 0; i < names.size() && exact < 0; i++) {
      if (Names.agree(names.get(i), name)) {
        return i;
      }
    }
    if (exact < 0) {
      throw unknown(
          "for the component " + name + " of " + component.getDeclaringRecord().getSimpleName(),
          names);
    }
    return exact;
  }

  static int indexOf(String variable, List<String> names) {
    int index = names.indexOf(variable);
    if (index < 0) {
      throw unknown(variable, names);
    }
    return index;
  }

  private static IllegalArgumentException unknown(String wanted, List<String> names) {
    return new IllegalArgumentException(
        "the query has no variable "
            + wanted
            + "; it has "
            + (names.isEmpty() ? "none" : String.join(", ", names)));
  }

  /**
   * How one run of a query went, for a program's {@linkplain Program.Builder#listener listener}.
   *
   * <pre>{@code
   * builder.listener(report -> timer(report.goal(), report.outcome()).record(report.time()));
   * }</pre>
   *
   * @param goal the text of the query, which holds none of the bound values
   * @param outcome how it ended
   * @param answers how many answers were taken
   * @param time the time that it ran, without that between the answers of a stream
   * @param inferences the calls and retries that it made
   * @param failure what it threw, if anything
   * @param context the {@linkplain Program#newSession(Object) context} of its session, if any
   */
  public record Report(
      String goal,
      Outcome outcome,
      long answers,
      Duration time,
      long inferences,
      Optional<RuntimeException> failure,
      Optional<Object> context) {

    /** How a query ended. */
    public enum Outcome {
      /** It had an answer. */
      SUCCEEDED,
      /** It had none. */
      FAILED,
      /** It passed a limit, or was interrupted. */
      LIMIT,
      /** It threw any other exception. */
      ERROR
    }
  }
}
