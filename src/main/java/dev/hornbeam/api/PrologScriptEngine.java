package dev.hornbeam.api;

import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Functor;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** JSR 223 over one session. A script is one query or else program text. */
final class PrologScriptEngine extends AbstractScriptEngine {
  private final ScriptEngineFactory factory;
  private final Session session;
  private int scripts;

  PrologScriptEngine(ScriptEngineFactory factory, Session session) {
    this.factory = factory;
    this.session = session;
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
    try {
      Query query = asQuery(script.strip());
      if (query != null) {
        return answer(query, context);
      }
      load(script, context);
      return null;
    } catch (LoadException faults) {
      Problem first = faults.errors().get(0);
      ScriptException failure =
          new ScriptException(first.message(), first.file(), first.line(), first.column());
      failure.initCause(faults);
      throw failure;
    } catch (HornbeamException | ConversionException failure) {
      throw new ScriptException(failure);
    }
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext context) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
    return eval(text.toString(), context);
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

  private static Object answer(Query goal, ScriptContext context) {
    Query query = goal;
    List<String> unknowns = new ArrayList<>();
    for (String name : goal.variables()) {
      Object value = context.getAttribute(name);
      if (value != null) {
        query = query.bind(name, value);
      } else if (!name.startsWith("_")) {
        unknowns.add(name);
      }
    }
    query = context.getWriter() == null ? query : query.output(context.getWriter());
    query = context.getErrorWriter() == null ? query : query.errorOutput(context.getErrorWriter());
    Optional<Answer> answer = query.first();
    if (answer.isEmpty() || unknowns.isEmpty()) {
      return answer.isPresent();
    }
    Map<String, Object> values = new LinkedHashMap<>();
    unknowns.forEach(name -> values.put(name, answer.get().get(name, Object.class)));
    return Collections.unmodifiableMap(values);
  }

  private void load(String script, ScriptContext context) {
    Object file = context.getAttribute(FILENAME);
    String name = file != null ? file.toString() : "script " + ++scripts;
    Settings settings =
        Settings.NONE.with(
            changed -> {
              changed.output = context.getWriter();
              changed.errorOutput = context.getErrorWriter();
            });
    new Task(session, settings)
        .run(() -> new Loading(session).all(List.of(loading -> loading.text(name, script))));
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }
}
