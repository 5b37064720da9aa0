package dev.hornbeam.api;

import dev.hornbeam.builtin.database.PrologFlags;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/**
 * The JSR 223 engine named {@code prolog}. A script is a query if it is one term that follows
 * {@code ?-}, has no full stop, or calls a builtin. It gives false, or true, or a map of the first
 * answer's variables; attributes of the context bind the variables of their names. Any other script
 * is loaded as program text.
 */
public final class PrologScriptEngineFactory implements ScriptEngineFactory {
  /** The constructor that {@link javax.script.ScriptEngineManager} calls. */
  public PrologScriptEngineFactory() {}

  /**
   * An engine with a session of this program, and so with its clauses, builtins and permissions.
   */
  public ScriptEngine getScriptEngine(Program program) {
    return new PrologScriptEngine(this, program.newSession());
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return getScriptEngine(Program.builder().build());
  }

  @Override
  public String getEngineName() {
    return "Hornbeam";
  }

  @Override
  public String getEngineVersion() {
    return PrologFlags.VERSION;
  }

  @Override
  public List<String> getExtensions() {
    return List.of("pl", "pro", "prolog");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-prolog");
  }

  @Override
  public List<String> getNames() {
    return List.of("prolog", "Prolog", "hornbeam", "Hornbeam");
  }

  @Override
  public String getLanguageName() {
    return "Prolog";
  }

  @Override
  public String getLanguageVersion() {
    return "ISO/IEC 13211-1";
  }

  @Override
  @SuppressWarnings("exports") // Callers do not need the module of @Nullable.
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return "java_call("
        + (object.matches("[a-z]\\w*")
            ? PrologScriptEngine.ScriptAttributes.PREFIX + object
            : object)
        + ", "
        + new Value.Atom(method)
        + ", ["
        + String.join(", ", arguments)
        + "], _)";
  }

  @Override
  public String getOutputStatement(String text) {
    return "write(" + new Value.Atom(text) + ")";
  }

  @Override
  public String getProgram(String... goals) {
    return "?- " + (goals.length == 0 ? "true" : String.join(",\n", goals)) + " .\n";
  }
}
