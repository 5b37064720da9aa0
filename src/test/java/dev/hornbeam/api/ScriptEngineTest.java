package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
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
