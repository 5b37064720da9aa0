package dev.hornbeam.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.format.Imports.Origin;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the formatter reads, and what it refuses. */
class FormatterTest {
  @TempDir Path folder;

  private String format(String text) throws Refusal, IOException {
    Files.writeString(folder.resolve("ops.pl"), ":- module(ops, [op(700, xfx, in)]).");
    Files.writeString(folder.resolve("own.pl"), ":- module(own, []). :- op(700, xfx, in).");
    Files.writeString(folder.resolve("on.pl"), ":- module(on, []). :- reexport([on, ops]).");
    Files.writeString(folder.resolve("plain.pl"), "broken(. :- op(700, xfx, in).");
    return new Formatter().format(text, folder.resolve("main.pl"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":- op(700, xfx, [on, in]).",
        ":- true, user:op(700, xfx, user:in).",
        ":- module(m, [op(700, xfx, in)]).",
        ":- use_module(library(clpfd)).",
        ":- use_module(library(clp/clpfd), [op(_, _, in)]).",
        ":- use_module(ops).",
        ":- use_module(on, except([p/0])).",
        ":- [plain].",
        ":- include('plain.pl')."
      })
  void declaredOperatorsAreKnown(String directive) throws Exception {
    assertEquals(directive + "\np(a in b, c).\n", format(directive + "\np(a in b,c)."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":- use_module(own).",
        ":- use_module(ops, []).",
        ":- use_module(missing).",
        ":- op(700, xfx, in), op(0, xfx, in).",
        ":- op(7000, xfx, in), op(_, _, _), use_module(_), use_module('\\0\\')."
      })
  void otherOperatorsAreNot(String directive) {
    Refusal refusal = assertThrows(Refusal.class, () -> format(directive + "\np(a in b)."));
    assertEquals(
        "2: Syntax error: operator expected", refusal.line() + ": " + refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"char_conversion, true", "character_escapes, false"})
  void aFlagThatDisguisesTheTextIsRefused(String setting) {
    String text = "p.\n:- set_prolog_flag(" + setting + ").";
    assertEquals(2, assertThrows(Refusal.class, () -> format(text)).line());
  }

  @Test
  void deepNestingIsRefused() {
    String text = "f(".repeat(100_000) + "a" + ")".repeat(100_000) + ".";
    assertTrue(assertThrows(Refusal.class, () -> format(text)).getMessage().contains("nested"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"p([a # ,a # ]).", "p :- a # ,a # .", "p :- (a # ;a # ).", "p(a # + a # )."})
  void aLongTermIsNotDeep(String start, String repeated, String end) throws Exception {
    String text = format(start + repeated.repeat(20_000) + end);
    assertTrue(text.lines().allMatch(line -> line.length() <= 100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"p(- 1). # p(-1).", "p(-(a, b)). # p(- (a, b)).", "p. %a # p. %b", "p. q. # p."})
  void aChangeOfMeaningIsNoticed(String before, String after) throws Refusal {
    Document one = read(before);
    Document other = read(after);
    assertThrows(Refusal.class, () -> one.requireSameAs(other));
  }

  private static Document read(String text) throws Refusal {
    Syntax syntax = Syntax.standard(Dialect.DEFAULT);
    return Document.read(
        text, new Notation(syntax, new Imports(syntax, Map.of()), new Origin(null)));
  }
}
