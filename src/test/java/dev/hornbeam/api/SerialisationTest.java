package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.deserialised;
import static dev.hornbeam.api.Embedded.serialised;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.hornbeam.builtin.database.PrologFlags;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.objenesis.strategy.StdInstantiatorStrategy;

class SerialisationTest {
  record Tariff(int rate) implements Serializable {
    @Builtin("tax")
    int tax(int amount) {
      return amount * rate;
    }

    @Builtin("token")
    Object token() {
      return Duration.ofDays(1);
    }
  }

  private static final String TEXT =
      """
      :- module(rules, [twice/2, path/3, op(700, xfx, ===>)]).
      :- use_module(library(lists), [last/2 as final]).
      :- set_prolog_flag(double_quotes, codes).
      :- op(0, xfx, =@=).
      :- meta_predicate twice(1, ?).
      twice(G, [X, Y]) :- call(G, X), call(G, Y).
      :- table path(_, _, min).
      path(A, B, 1) :- edge(A, B).
      path(A, C, N) :- path(A, B, M), edge(B, C), N is M + 1.
      edge(a, b). edge(b, a). edge(b, c).
      end(X) :- final("ab", X).
      :- X is random(1 << 100) + 1r3, assertz(drawn(X)), token(T), assertz(kept(T, 1.5, `a`)).
      :- Loop = f(Loop, V), freeze(V, fail), nb_setval(loop, Loop), flag(n, _, 7), recordz(key, noted).
      :- create_prolog_flag(mine, [1], []), set_prolog_flag(occurs_check, error).
      :- set_prolog_flag(prefer_rationals, true).
      """;

  private static final String GOAL =
      """
      rules:drawn(X) ; twice(mine, X) ; path(a, c, X) ; rules:end(X) ; X = (a ===> b) ; tax(2, X) ; flag(n, X, X)
      ; nb_getval(loop, f(f(_, _), V)), \\+ V = 1, X = frozen ; current_prolog_flag(mine, X) ; recorded(key, X)
      ; X is 1 / 3 ; current_prolog_flag(occurs_check, X) ; catch(getenv(a, _), error(X, _), true) ; exists_directory('.'), X = reads
      ; \\+ current_op(_, _, rules:(=@=)), X = removed ; long(L), length(L, X) ; predicate_property(none, dynamic), X = declared
      """;

  private static Program program() {
    return Program.builder()
        .builtins(new Tariff(3))
        .allow(Permission.READ_FILES)
        .consultText(TEXT)
        .consultText("mine(\"s\").\n:- dynamic none/0.\n:- length(L, 100000), assertz(long(L)).")
        .build();
  }

  @Test
  void kryoCopiesAProgram() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    Output out = new Output(1024, -1);
    kryo.writeClassAndObject(out, Embedded.program("p(1)."));
    Program copy = (Program) kryo.readClassAndObject(new Input(out.toBytes()));
    assertEquals("[1]", Embedded.solutions(copy.newSession(), "p(X)"));
  }

  @Test
  void constraintsAndClauseReferencesTravel() throws Exception {
    Program original =
        Embedded.program(
            """
        :- use_module(library(clpfd)).
        :- A #> 2, B #= 2 * A, nb_setval(pair, A-B).
        :- assertz(item(1)), assertz(item(2), Reference), nb_setval(second, Reference).
        """);
    Session copy = ((Program) deserialised(Embedded.serialised(original))).newSession();
    assertEquals("[8]", solutions(copy, "nb_getval(pair, _A-X), \\+ _A = 1, _A = 4"));
    assertEquals("[1]", solutions(copy, "nb_getval(second, _R), erase(_R), item(X)"));
  }

  /** Answers {@link #GOAL} with the program that comes on standard input. */
  public static void main(String[] arguments) throws Exception {
    System.out.print(
        solutions(((Program) deserialised(System.in.readAllBytes())).newSession(), GOAL));
  }

  @Test
  void aProgramAnswersTheSameInAnotherJvm() throws Exception {
    Program program = program();
    String expected = solutions(program.newSession(), GOAL);
    assertContains(
        ", [\"s\",\"s\"], 2, 98, a===>b, 6, 7, frozen, [1], noted, 1r3, error, permission_error(access,sandboxed,processes), reads, removed, 100000, declared]",
        expected);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process other =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), getClass().getName())
            .redirectErrorStream(true)
            .start();
    try (OutputStream input = other.getOutputStream()) {
      input.write(serialised(program));
    }
    assertEquals(
        expected, new String(other.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  @Test
  void aCopyCanBeCopiedWithItsObjects() throws Exception {
    Program copy = (Program) deserialised(serialised(deserialised(serialised(program()))));
    assertEquals(
        Duration.ofDays(1),
        Embedded.x(copy.newSession().query("rules:kept(X, 1.5, _)")).as(Duration.class));
  }

  @Test
  void anotherVersionIsRefused() throws IOException {
    String other = PrologFlags.VERSION.replaceAll("[0-9]", "9");
    byte[] bytes =
        new String(serialised(Embedded.EMPTY), StandardCharsets.ISO_8859_1)
            .replace(PrologFlags.VERSION, other)
            .getBytes(StandardCharsets.ISO_8859_1);
    assertContains(
        "serialised by Hornbeam " + other,
        assertThrows(InvalidObjectException.class, () -> deserialised(bytes)));
  }

  @Test
  void whatCannotTravelIsNamed() {
    assertContains(
        "<stream>",
        assertThrows(
            NotSerializableException.class,
            () -> serialised(Embedded.program(":- current_output(S), assertz(log(S))."))));
    assertContains(
        "Shop",
        assertThrows(
            NotSerializableException.class,
            () -> serialised(Program.builder().builtins(new ShopTest.Shop()).build())));
  }
}
