package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import javax.script.Compilable;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class ScriptEngineTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("prolog");

  @Test
  void loadsClausesAndAnswersQueries() throws ScriptException {
    assertNull(engine.eval(new StringReader("parent(ann, bob).\nparent(bob, cy).")));
    assertNull(engine.eval("grand(A, C) :- parent(A, B), parent(B, C)."));
    assertNull(engine.eval("fact(1). % no query"));
    engine.put("Old", "ann");
    assertEquals(Map.of("Young", "cy"), engine.eval("?- grand(Old, Young)."));
    assertEquals(true, engine.eval("fact(1)"));
    assertEquals(false, engine.eval("fact(2)"));
    assertEquals(Map.of("X", 3L), engine.eval("X is 1 + 2."));
  }

  @Test
  void aFileNameOnlyLabelsAScript() throws ScriptException {
    StringWriter errors = new StringWriter();
    engine.getContext().setErrorWriter(errors);
    engine.put(ScriptEngine.FILENAME, "f.pl");
    engine.eval("p(1).");
    engine.eval("q(1).\nr(X) :- X is foo + 1, q(X).");
    assertEquals(true, engine.eval("p(1)"));
    engine.eval("p(2).");
    Embedded.assertContains("Redefining p/1", errors);
    ScriptException failure = assertThrows(ScriptException.class, () -> engine.eval("r(_)"));
    assertEquals("f.pl:2", failure.getFileName() + ":" + failure.getLineNumber());
  }

  @Test
  void aNullAttributeDoesNotLeaveItsVariableOpen() {
    engine.put("User", null);
    assertThrows(ScriptException.class, () -> engine.eval("?- User = ann."));
  }

  @Test
  void aScriptSeesItsReaderAndAttributesAndGivesItsLastAnswer() throws ScriptException {
    engine.getContext().setReader(new StringReader("one.\ntwo.\n"));
    assertEquals(Map.of("X", "one"), engine.eval("?- read(X)."));
    assertEquals(Map.of("X", "two"), engine.eval("?- read(X)."));
    engine.put("In", 21);
    assertEquals(Map.of("Y", 42L), engine.eval("double(X, Y) :- Y is 2 * X.\n?- double(In, Y)."));
  }

  /** What a host may expect a script to define. */
  public interface Doubler {
    int twice(int number);
  }

  @Test
  void compilesAndInvokes() throws ScriptException, NoSuchMethodException {
    engine.eval("twice(X, Y) :- Y is 2 * X.");
    engine.put("In", 4);
    assertEquals(Map.of("Y", 8L), ((Compilable) engine).compile("twice(In, Y)").eval());
    Invocable functions = (Invocable) engine;
    assertEquals(6L, functions.invokeFunction("twice", 3));
    assertEquals(false, functions.invokeFunction("twice", 3, 7));
    assertEquals(10, functions.getInterface(Doubler.class).twice(5));
    assertThrows(NoSuchMethodException.class, () -> functions.invokeFunction("thrice", 3));
  }

  @Test
  void writesToItsContext() throws ScriptException {
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.eval(
        engine.getFactory().getProgram(engine.getFactory().getOutputStatement("it's"), "nl"));
    assertEquals("it's\n", output.toString());
  }

  @Test
  void reportsErrorsAndIsSandboxed() {
    assertEquals(
        2, assertThrows(ScriptException.class, () -> engine.eval("a.\nb c.")).getLineNumber());
    Embedded.assertContains(
        "may not", assertThrows(ScriptException.class, () -> engine.eval("getenv('HOME', _)")));
  }
}
