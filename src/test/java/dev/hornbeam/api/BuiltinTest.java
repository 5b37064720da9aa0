package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltinTest {
  record Point(int x, int y) {}

  private final class Tools {
    @Builtin("numbers")
    Stream<Integer> numbers() {
      return Stream.iterate(1, n -> n + 1).peek(n -> drawn++).onClose(() -> closed++);
    }

    @Builtin("below")
    IntStream below(int limit) {
      return IntStream.range(0, limit).onClose(() -> closed++);
    }

    @Builtin("inverse")
    Stream<Integer> inverses(List<Integer> numbers) {
      return numbers.stream().map(n -> 6 / n).onClose(() -> closed++);
    }

    @Builtin("flip")
    static Point flip(Point point) {
      return new Point(point.y(), point.x());
    }

    @Builtin("text")
    String text(Value value) {
      return value instanceof Value.Variable ? null : value.toString();
    }

    @Builtin("broken")
    void broken() throws IOException {
      throw failure;
    }

    @Builtin("refuse")
    void refuse() {
      throw new PrologException(new Point(0, 0));
    }

    @Builtin("count")
    int count(Session caller, Value goal) {
      return caller.query("G").bind("G", goal).list().size();
    }

    @Builtin("shrug")
    void shrug(Session caller, Value goal) {
      assertThrows(LimitExceededException.class, () -> count(caller, goal));
    }

    @Builtin("append")
    boolean append(Value one, Value two, Value three) {
      return false;
    }
  }

  private final IOException failure = new IOException("disk on fire");
  private int drawn;
  private int closed;
  private final Session session =
      Program.builder()
          .builtins(new Tools())
          .consultText(
              "again :- count(again, _).\nloop :- loop.\nhydra :- call_cleanup(hydra, hydra).")
          .build()
          .newSession();

  @Test
  void argumentsAndResultsAreConverted() {
    assertEquals("[point(2,1)]", solutions(session, "flip(point(1, 2), X)"));
    assertEquals("['f(\\'A\\')']", solutions(session, "member(T, [_, f('A')]), text(T, X)"));
    assertEquals(
        "[instantiation_error]",
        solutions(session, "catch(flip(_, _), error(X, context(_:flip/2, _)), true)"));
    assertEquals(
        "[type_error(integer,a)]",
        solutions(session, "catch(flip(point(a, 1), _), error(X, _), true)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "once(numbers(_))",
        "numbers(3)",
        "\\+ (below(3, _), fail)",
        "\\+ below(0, _)",
        "catch((numbers(_), throw(x)), x, true)",
        "catch(findall(X, inverse([1, 0], X), _), _, true)"
      })
  void aStreamIsClosedOnceHoweverItEnds(String goal) {
    assertTrue(session.query(goal).holds());
    assertEquals(1, closed);
  }

  @Test
  void aStreamIsClosedByHaltAndByALimit() {
    assertThrows(HaltException.class, () -> session.query("numbers(_), halt").holds());
    assertThrows(
        LimitExceededException.class,
        () -> session.query("numbers(_), hydra").inferenceLimit(100).holds());
    assertThrows(
        LimitExceededException.class,
        () -> session.query("numbers(0)").inferenceLimit(100).holds());
    assertEquals(3, closed);
  }

  @Test
  void aStreamIsNotReadAhead() {
    assertEquals("[2]", solutions(session, "numbers(X), X > 1, !"));
    assertEquals(2, drawn);
  }

  @Test
  void aJavaExceptionIsAPrologErrorAndThenTheCause() {
    assertEquals(
        "['disk on fire']",
        solutions(
            session, "catch(broken, error(java_exception('java.io.IOException', X, _), _), true)"));
    PrologException error =
        assertThrows(
            PrologException.class,
            () -> session.query("count(catch(broken, E, throw(E)), _)").holds());
    assertSame(failure, error.getCause());
    assertEquals("broken/0: java.io.IOException: disk on fire", error.getMessage());
    assertEquals("[point(0,0)]", solutions(session, "catch(refuse, X, true)"));
  }

  @Test
  void aBuiltinMayStartAQuery() {
    StringBuilder output = new StringBuilder();
    assertTrue(
        session
            .query("write(a), count((below(2, N), write(N)), 2), write(z)")
            .output(output)
            .holds());
    assertEquals("a01z", output.toString());
    assertContains(
        "resource_error",
        assertThrows(PrologException.class, () -> session.query("again").holds()).term());
  }

  @Test
  void aBuiltinCannotHideALimit() {
    assertThrows(
        LimitExceededException.class,
        () -> session.query("catch(count(loop, _), _, true)").inferenceLimit(100).holds());
    assertThrows(
        LimitExceededException.class,
        () -> session.query("shrug(loop), fail").inferenceLimit(100).holds());
  }

  @Test
  void librariesKeepTheirOwnPredicates() {
    assertFalse(session.query("append([], [], [])").holds());
    assertEquals("[[a,b]]", solutions(session, "append([[a], [b]], X)"));
  }

  @Test
  void clashesAreRefused() {
    assertContains(
        "permission_error",
        assertThrows(PrologException.class, () -> session.query("assertz(broken)").holds()).term());
    assertContains(
        "broken/0",
        assertThrows(
            LoadException.class,
            Program.builder().builtins(new Tools()).consultText("broken.")::build));
    assertThrows(
        IllegalArgumentException.class,
        Program.builder().builtins(new Tools()).builtins(new Tools())::build);
    assertContains(
        "no method",
        assertThrows(IllegalArgumentException.class, Program.builder().builtins("text")::build));
  }
}
