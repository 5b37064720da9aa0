package dev.hornbeam.api;

import dev.hornbeam.embedding.ReaderBytes;
import dev.hornbeam.embedding.Settings;
import dev.hornbeam.io.Input;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.load.Sources;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** JSR 223 over one session. A script is one query or else program text. */
final class PrologScriptEngine extends AbstractScriptEngine implements Compilable, Invocable {
  private final ScriptEngineFactory factory;
  private final Session session;
  private int scripts;

  /** The file name of each source. */
  private final Map<String, String> files = new HashMap<>();

  private @Nullable Reader latestReader;
  private @Nullable Input input;

  PrologScriptEngine(ScriptEngineFactory factory, Session session) {
    this.factory = factory;
    this.session = session;
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
    return run(asQuery(script.strip()), script, context);
  }

  private @Nullable Object run(@Nullable Query query, String script, ScriptContext context)
      throws ScriptException {
    try {
      return query != null
          ? new ScriptAttributes(session, context).answer(query.with(streamsOf(context)))
          : load(script, context);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    } catch (LoadException faults) {
      Problem first = faults.errors().get(0);
      ScriptException failure =
          new ScriptException(first.message(), fileOf(first.file()), first.line(), first.column());
      failure.initCause(faults);
      throw failure;
    } catch (HornbeamException | ConversionException failure) {
      throw located(failure, context);
    }
  }

  /** The place is that of the innermost clause that was running, or else the script's start. */
  private ScriptException located(RuntimeException failure, ScriptContext context) {
    List<Call> calls = failure instanceof PrologException error ? error.backtrace() : List.of();
    Call call = calls.stream().filter(each -> each.file() != null).findFirst().orElse(null);
    Object file = call != null ? fileOf(call.file()) : context.getAttribute(FILENAME);
    ScriptException located =
        new ScriptException(
            failure.getMessage(),
            file == null ? null : file.toString(),
            call != null ? call.line() : 1);
    located.initCause(failure);
    return located;
  }

  private @Nullable String fileOf(@Nullable String source) {
    return files.getOrDefault(source, source);
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext context) throws ScriptException {
    return eval(textOf(script), context);
  }

  private static String textOf(Reader script) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
    return text.toString();
  }

  /** A query is parsed once. Program text is read at each run, since it may declare operators. */
  @Override
  public CompiledScript compile(String script) {
    Query query = asQuery(script.strip());
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext context) throws ScriptException {
        return run(query, script, context);
      }

      @Override
      public ScriptEngine getEngine() {
        return PrologScriptEngine.this;
      }
    };
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(textOf(script));
  }

  @Override
  public @Nullable Object invokeFunction(String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invokeMethod(Atom.USER.text(), name, arguments);
  }

  /** A predicate with one more argument gives that one's value, or null. Any other is a test. */
  @Override
  public @Nullable Object invokeMethod(Object module, String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    boolean hasResult = isDefined(module, name, arguments.length + 1);
    if (!hasResult && !isDefined(module, name, arguments.length)) {
      throw new NoSuchMethodException(name + "/" + arguments.length);
    }
    try {
      Optional<Answer> answer =
          session
              .query("Goal =.. [Name|Given], call(Module:Goal" + (hasResult ? ", Result)" : ")"))
              .with(streamsOf(context))
              .bind("Module", module)
              .bind("Name", name)
              .bind("Given", Arrays.asList(arguments))
              .first();
      return hasResult
          ? answer.map(found -> found.get("Result", Object.class)).orElse(null)
          : answer.isPresent();
    } catch (HornbeamException | ConversionException failure) {
      throw located(failure, context);
    }
  }

  private boolean isDefined(Object module, String name, int arity) {
    if (!(module instanceof String text)) {
      throw new IllegalArgumentException("an object of this engine is the name of a module");
    }
    return session.engine.database().resolve(Atom.of(text), Functor.of(name, arity), true) != null;
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return getInterface(Atom.USER.text(), type);
  }

  @Override
  public <T> @Nullable T getInterface(Object module, Class<T> type) {
    if (!type.isInterface()) {
      throw new IllegalArgumentException(type.getName() + " is not an interface");
    }
    for (Method method : type.getMethods()) {
      int count = method.getParameterCount();
      if (Modifier.isAbstract(method.getModifiers())
          && !isDefined(module, method.getName(), count)
          && !isDefined(module, method.getName(), count + 1)) {
        return null;
      }
    }
    InvocationHandler handler =
        (proxy, method, given) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, given);
          } else if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals") ? proxy == given[0] : method.invoke(this);
          }
          Object result =
              invokeMethod(module, method.getName(), given == null ? new Object[0] : given);
          return result == null || method.getReturnType() == void.class
              ? null
              : Values.toJava(Value.of(result), method.getGenericReturnType());
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /**
   * The query that a script is: one term that follows {@code ?-}, has no full stop, or calls a
   * builtin.
   */
  private @Nullable Query asQuery(String script) {
    Query query;
    try {
      query = session.query(script);
    } catch (PrologException notOneTerm) {
      return null;
    }
    Functor functor = query.functor();
    if (functor == Functor.RULE
        || functor == Functor.DIRECTIVE
        || functor == Functor.of("-->", 2)) {
      return null;
    }
    boolean builtin =
        functor != null
            && (Definitions.isProtected(functor)
                || session.engine.program().builtins().find(functor) != null);
    return builtin || functor == Query.PROMPT || !hasFullStop(script) ? query : null;
  }

  private boolean hasFullStop(String term) {
    try {
      session.query(term + "\n.");
      return false;
    } catch (PrologException secondStop) {
      return true;
    }
  }

  @SuppressWarnings("ReferenceEquality") // What was read ahead belongs to that very reader.
  private Consumer<Settings> streamsOf(ScriptContext context) {
    Reader reader = context.getReader();
    if (reader != latestReader) {
      latestReader = reader;
      input = reader == null ? null : Input.of(new ReaderBytes(reader));
    }
    Input source = input;
    return changed -> {
      changed.input = source == null ? null : () -> source;
      changed.output = context.getWriter();
      changed.errorOutput = context.getErrorWriter();
    };
  }

  /** A file name only labels a script, so each script is a source of its own. */
  private @Nullable Object load(String script, ScriptContext context) throws IOException {
    String file = Objects.toString(context.getAttribute(FILENAME), "script " + ++scripts);
    String name = files.containsKey(file) ? file + " (script " + scripts + ")" : file;
    files.put(name, file);
    ScriptAttributes attributes = new ScriptAttributes(session, context);
    Sources sources = session.engine.state(Sources.class);
    sources.directiveRewriter = attributes::directive;
    List<Problem> warnings;
    try {
      warnings =
          new Task(session, session.defaults.with(streamsOf(context)))
              .run(() -> new Loading(session).all(List.of(loading -> loading.text(name, script))));
    } finally {
      sources.directiveRewriter = null;
    }
    Writer errors = Objects.requireNonNullElseGet(context.getErrorWriter(), Writer::nullWriter);
    for (Problem warning : warnings) {
      errors.append("Warning: ").append(warning.toString()).append('\n').flush();
    }
    return attributes.valueAfterLoading();
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  /** Gives the variables of one script's goals the values of attributes, and finds its value. */
  static final class ScriptAttributes {
    /** With this in front, any name is that of a variable. */
    static final String PREFIX = "Attribute_";

    /** The global variable in which a query among clauses leaves its answer. */
    private static final Atom ANSWER = Atom.of("$script_answer");

    /** The loader obeys these only if they are the whole directive. */
    private static final Set<String> WHOLE_DIRECTIVES = Set.of("module", "include", "encoding");

    private final Session session;
    private final ScriptContext context;

    /** The variables without attributes in the latest query, or null if there has been no query. */
    private @Nullable List<String> unknowns;

    ScriptAttributes(Session session, ScriptContext context) {
      this.session = session;
      this.context = context;
    }

    /** The attribute for a variable, whose value may be null; or null if there is none. */
    private @Nullable String attributeOf(String variable) {
      String name = variable.startsWith(PREFIX) ? variable.substring(PREFIX.length()) : variable;
      if (context.getAttributesScope(variable) >= 0) {
        return variable;
      }
      return !name.isEmpty() && context.getAttributesScope(name) >= 0 ? name : null;
    }

    /** The value of a script that is one query. */
    Object answer(Query goal) {
      Query query = goal;
      List<String> open = new ArrayList<>();
      for (String name : goal.variables()) {
        String attribute = attributeOf(name);
        if (attribute != null) {
          query = query.bind(name, context.getAttribute(attribute));
        } else if (!name.startsWith("_")) {
          open.add(name);
        }
      }
      Optional<Answer> answer = query.first();
      return answer.isPresent() ? value(open, name -> answer.get().get(name, Object.class)) : false;
    }

    /** A directive among clauses, with its attributes in place. A query also keeps its answer. */
    Term directive(ReadTerm read) {
      Copier copier = new Copier(session.engine);
      Map<String, Term> open = new LinkedHashMap<>();
      for (Map.Entry<String, Var> variable : read.variableNames().entrySet()) {
        String attribute = attributeOf(variable.getKey());
        if (attribute != null) {
          Term value = Values.toTerm(context.getAttribute(attribute), session.options.conversions);
          copier.replacing(variable.getValue(), session.engine.copy(value));
        } else if (!variable.getKey().startsWith("_")) {
          open.put(variable.getKey(), variable.getValue());
        }
      }
      Term goal = ((Compound) read.term()).arg(0);
      if (!read.term().is(Query.PROMPT)
          || (goal instanceof Compound call && WHOLE_DIRECTIVES.contains(call.name().text()))) {
        return copier.copy(read.term());
      }
      unknowns = List.copyOf(open.keySet());
      session.engine.globals().set(ANSWER, Atom.FALSE);
      Term keep = Compound.of("nb_setval", ANSWER, Lists.of(List.copyOf(open.values())));
      return copier.copy(Compound.of(Query.PROMPT, Compound.of(Functor.COMMA, goal, keep)));
    }

    /** The value of a script that has been loaded: that of its last query, or else null. */
    @Nullable Object valueAfterLoading() {
      List<String> names = unknowns;
      Term kept = session.engine.globals().get(ANSWER);
      if (names == null || kept == null) {
        return null;
      }
      session.engine.globals().remove(ANSWER);
      if (kept == Atom.FALSE) {
        return false;
      }
      List<Term> terms = Lists.items(Values.detach(kept, session.engine));
      return value(
          names,
          name ->
              Values.toJava(
                  terms.get(names.indexOf(name)), session.presentation(), Object.class, name));
    }

    private static Object value(List<String> names, Function<String, @Nullable Object> values) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      names.forEach(name -> map.put(name, values.apply(name)));
      return names.isEmpty() ? true : Collections.unmodifiableMap(map);
    }
  }
}
