package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives {@code hornbeam --lsp} over its protocol. */
@Timeout(30)
class LanguageServerTest {
  private static final String SHAPES =
      """
      :- module(shapes, [area/2, side//1]).

      %!  area(+Shape, -Area) is det.
      %   Area is the size of Shape.
      area(square(S), A) :- A is S * S.
      area(dot, 0).

      % One side.
      side(S) --> [S].
      """;

  @TempDir Path folder;
  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    editor = new Editor(folder);
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  private List<String> definition(String file, String place) throws IOException {
    return editor.places(editor.ask("definition", file, place, Map.of()));
  }

  private List<String> references(String file, String place) throws IOException {
    Map<String, Object> context = Map.of("context", Map.of("includeDeclaration", true));
    return editor.places(editor.ask("references", file, place, context));
  }

  private String hover(String file, String place) throws IOException {
    JsonObject result = editor.ask("hover", file, place, Map.of()).getAsJsonObject("result");
    return result.getAsJsonObject("contents").get("value").getAsString();
  }

  private JsonObject rename(String file, String place, String name) throws IOException {
    return editor.ask("rename", file, place, Map.of("newName", name));
  }

  private static String refusal(JsonObject response) {
    return response.getAsJsonObject("error").get("message").getAsString();
  }

  private static int code(JsonObject response) {
    return response.getAsJsonObject("error").get("code").getAsInt();
  }

  private static List<String> fields(JsonElement list, String field) {
    return list.getAsJsonArray().asList().stream()
        .map(item -> item.getAsJsonObject().get(field).getAsString())
        .toList();
  }

  private List<String> completions(String text) throws IOException {
    editor.type("c.pl", text + "\n");
    JsonObject response = editor.ask("completion", "c.pl", "\n", Map.of());
    return fields(response.getAsJsonObject("result").get("items"), "label");
  }

  private void assertFixed(String text, String place, String fixed) throws IOException {
    editor.type("fix.pl", text);
    Map<String, Object> context = Map.of("context", Map.of("diagnostics", List.of()));
    JsonObject response = editor.ask("codeAction", "fix.pl", place, context);
    assertFalse(response.getAsJsonArray("result").isEmpty(), editor.faults("fix.pl").toString());
    editor.apply(response.getAsJsonArray("result").get(0).getAsJsonObject().get("edit"));
    assertEquals(fixed, editor.text("fix.pl"));
    assertEquals(List.of(), editor.faults("fix.pl"));
  }

  @Test
  void diagnosticsFollowAnUnsavedText() throws IOException {
    editor.type("a.pl", "parent(a, b).\nold(X) :- parnet(X, _).\nsmall(X) :- X <= 3.\n");
    assertEquals(
        List.of(
            "3:<= Syntax error: operator expected\nhint: \"less than or equal\" is written =<",
            "2:parnet Unknown procedure: parnet/2\nhint: did you mean parent/2?"),
        editor.faults("a.pl"));
    editor.type("a.pl", "parent(a, b).\n");
    assertEquals(List.of(), editor.faults("a.pl"));
  }

  @Test
  void positionsCountUtf16UnitsWhateverTheLineEnds() throws IOException {
    for (String start : List.of("", "\uFEFF", ":- encoding(iso_latin_1). ")) {
      editor.type("a.pl", start + "p('😀é') :-\tq('😀'), zzz.\r\nq('😀😀'). r :- q(_).\r\n");
      assertEquals(List.of("1:zzz Unknown procedure: zzz/0"), editor.faults("a.pl"));
      assertEquals(List.of("a.pl:1:q", "a.pl:2:q", "a.pl:2:q"), references("a.pl", "q(_)"));
    }
  }

  @Test
  void anEditOfAModuleChecksItsOpenImportersAgain() throws IOException {
    editor.type("m.pl", ":- module(m, [p/0]).\np.\n");
    editor.type("a.pl", ":- module(a, []).\n:- use_module(m).\nq :- p.\n");
    assertEquals(List.of(), editor.faults("a.pl"));
    editor.type("m.pl", ":- module(m, []).\n");
    assertEquals(
        List.of("3:p Unknown procedure: a:p/0"), editor.faults("a.pl", found -> !found.isEmpty()));
  }

  @Test
  void aPartOfAProgramKnowsTheOperatorsAndPredicatesOfTheRest() throws IOException {
    editor.save(
        "load.pl",
        ":- module(all, []).\n:- op(700, xfx, likes), style_check(-singleton).\n:- [rules, facts].\n");
    editor.save("facts.pl", "ann likes bob.\n");
    editor.save("rules.pl", "");
    editor.type("rules.pl", "happy(X) :- X likes Y.\n");
    editor.faults("rules.pl", List::isEmpty);
    assertEquals(List.of("facts.pl:1:likes"), definition("rules.pl", "likes"));
  }

  @Test
  void quickFixesMendWhatTheHintsDescribe() throws IOException {
    assertFixed("parent(a).\np :- parnet(_).\n", "parnet", "parent(a).\np :- parent(_).\n");
    assertFixed("p(X) :- X <= 3.\n", "<=", "p(X) :- X =< 3.\n");
    assertFixed("p(X) :- X != 3.\n", "!=", "p(X) :- X \\= 3.\n");
    assertFixed("p :- true and true.\n", "and", "p :- true , true.\n");
    assertFixed("p(X).\n", "X", "p(_X).\n");
    assertFixed("p(X, _X).\n", "X", "p(_, _X).\n");
    assertFixed("p(a)\np(b).\n", "p(a)", "p(a).\np(b).\n");
    assertFixed("p :- write (a).\n", "write", "p :- write(a).\n");
    assertFixed("p([a, ]).\n", "]", "p([a ]).\n");
    assertFixed(
        "% P.\r\np(1).\r\nq.\r\np(2).\r\n",
        "p(2)", ":- discontiguous p/1.\r\n% P.\r\np(1).\r\nq.\r\np(2).\r\n");
    assertFixed("p(X) :- p(X).\n", "p", ":- table p/1.\np(X) :- p(X).\n");
    assertFixed("p(X) :- X #= 1.\n", "#=", ":- use_module(library(clpfd)).\np(X) :- X #= 1.\n");
    assertFixed(
        ":- module(m, []).\np --> blanks.\n",
        "blanks",
        ":- module(m, []).\n:- use_module(library(dcg/basics)).\np --> blanks.\n");
  }

  @Test
  void definitionsLieInOtherModulesAndInLibraries() throws IOException {
    editor.save("lib/shapes.pl", SHAPES);
    editor.type(
        "a.pl", ":- use_module(lib/shapes).\np(Xs, Y) :- maplist(area, Xs, Ys), last(Ys, Y).");
    assertEquals(List.of("shapes.pl:5:area"), definition("a.pl", "area"));
    assertEquals(List.of("shapes.pl:1:"), definition("a.pl", "shapes"));
    assertEquals(List.of("a.pl:2:Ys"), definition("a.pl", "Ys, Y)."));
    assertTrue(definition("a.pl", "last").get(0).matches("lists.pl:\\d+:last"));
  }

  @Test
  void referencesKeepSeparateProgramsApart() throws IOException {
    editor.save("shapes.pl", SHAPES);
    editor.save(
        "one.pl", ":- use_module(shapes).\nmain :- area(dot, _).\n:- initialization(main).");
    editor.save("two.pl", "main :- area(1, 2).\narea(1, 2).\n");
    assertEquals(
        List.of("one.pl:2:area", "shapes.pl:1:area", "shapes.pl:5:area", "shapes.pl:6:area"),
        references("shapes.pl", "area(dot"));
    assertEquals(List.of("one.pl:2:main", "one.pl:3:main"), references("one.pl", "main"));
  }

  @Test
  void hoverShowsTheReferenceAndTheProgramsComments() throws IOException {
    editor.save("shapes.pl", SHAPES);
    editor.type(
        "a.pl",
        ":- use_module(shapes).\np :- area(_, _), atom_length(a, _).\nq --> side(_).\nr :- area(Half");
    String area =
        "```prolog\narea(+Shape, -Area) is det\n```\nArea is the size of Shape.\n\nIn `shapes.pl:5`.";
    assertEquals(area, hover("a.pl", "area"));
    assertEquals(area, hover("a.pl", "rea(Half"));
    assertEquals(
        "```prolog\nside(S) --> [S].\n```\nOne side.\n\nIn `shapes.pl:9`.", hover("a.pl", "side"));
    assertTrue(hover("a.pl", "atom_length").contains("number of characters"));
  }

  @Test
  void hoverIsPlainForAnEditorThatShowsNoMarkdown() throws IOException {
    Object hover = Map.of("hover", Map.of("contentFormat", List.of("plaintext")));
    editor.request("initialize", Map.of("capabilities", Map.of("textDocument", hover)));
    editor.type("a.pl", "p(1).\n");
    assertEquals("p(1).\n\nIn a.pl:1.", hover("a.pl", "p"));
  }

  @Test
  void completionWorksInAHalfTypedClause() throws IOException {
    editor.save("shapes.pl", SHAPES);
    assertEquals(List.of("atom_lover/0", "atom_length/2"), completions("atom_lover. p :- atom_l"));
    assertEquals(List.of("Total", "Tail"), completions("p(Total, [_|Tail], X) :- q(X, T"));
    assertEquals(List.of("dcg/basics"), completions(":- use_module(library(dcg/b"));
    assertEquals(List.of("area/2", "side//1"), completions(":- use_module(shapes). p :- shapes:"));
  }

  @Test
  void symbolsAreThePredicatesOfAFileOrOfTheProject() throws IOException {
    editor.save("shapes.pl", SHAPES);
    JsonObject inFile = editor.ask("documentSymbol", "shapes.pl", "", Map.of());
    assertEquals(List.of("area/2", "side//1"), fields(inFile.get("result"), "name"));
    JsonObject inProject = editor.request("workspace/symbol", Map.of("query", "SID"));
    assertEquals(List.of("side//1"), fields(inProject.get("result"), "name"));
  }

  @Test
  void renamingFindsEveryWayToNameAPredicate() throws IOException {
    String module =
        """
        :- module(m, [NAME/2, NAME//0]).
        :- dynamic NAME/2.
        :- table NAME(_, max).
        %!  NAME(?A, ?B) is nondet.
        NAME(A, A).
        NAME --> [a], NAME.
        %!  old(?A) is det.
        old(old(1, 2, 3)).
        """;
    String user =
        """
        :- use_module(m, [NAME/2, NAME/2 as other]).
        twice(G, X) :- call(G, X, Y), call(G, Y, _).
        p :- m:NAME(_, _), maplist(NAME, [], []), call(NAME(1), _), other(_, _), twice(NAME, 1).
        p :- phrase((NAME, \\+ NAME), []), setof(X, Y^NAME(X, Y), _), maplist([A]>>NAME(A, A), []).
        p :- assertz((NAME(1, 2) :- NAME(2, 1))), retract(NAME(_, _)), G = old(1, 2), G.
        :- begin_tests(m).
        test(a, setup(NAME(1, 1))) :- \\+ NAME(1, 3).
        :- end_tests(m).
        """;
    editor.save("m.pl", module.replace("NAME", "old"));
    editor.save("user.pl", user.replace("NAME", "old"));
    editor.apply(rename("m.pl", "old(A, A)", "new").get("result"));
    assertEquals(module.replace("NAME", "new"), editor.text("m.pl"));
    assertEquals(user.replace("NAME", "new"), editor.text("user.pl"));
    assertEquals(
        List.of("old is left as it was where it seems to be data: user.pl:5"), editor.shown);
  }

  @Test
  void renamingAVariableStaysInItsClause() throws IOException {
    editor.type("a.pl", "p(X, Y) :- q(X, 'X', Y). % X\nq(X, X, X).\n");
    editor.apply(rename("a.pl", "X, 'X'", "First").get("result"));
    assertEquals("p(First, Y) :- q(First, 'X', Y). % X\nq(X, X, X).\n", editor.text("a.pl"));
  }

  @Test
  void aRenamingThatWouldChangeTheMeaningIsRefused() throws IOException {
    editor.type("a.pl", "p(X, Y) :- q(X, Y), last(X, Y).\nq(_, _).\nr.\ns :- r, (.\n");
    assertEquals("This clause already has a variable Y", refusal(rename("a.pl", "X", "Y")));
    assertEquals("q/2 is already in use at a.pl:1", refusal(rename("a.pl", "p", "q")));
    assertEquals("last/2 is already in use at a.pl:1", refusal(rename("a.pl", "p", "last")));
    assertEquals("last/2 is part of Hornbeam", refusal(rename("a.pl", "last", "final")));
    assertEquals("atom_length/2 is built in", refusal(rename("a.pl", "p", "atom_length")));
    assertTrue(refusal(rename("a.pl", "p", "Big")).contains("small letter"));
    assertEquals(
        "Mend the syntax error in the clause at a.pl:4 first", refusal(rename("a.pl", "r.", "t")));
    editor.type("a.pl", ":- begin_tests(u).\ntest(a).\n:- end_tests(u).\n");
    assertEquals("plunit knows a test by this name", refusal(rename("a.pl", "test(a", "t")));
  }

  @Test
  void anExportMayNotTakeANameThatAnImporterUses() throws IOException {
    editor.save("m.pl", ":- module(m, [old/2]).\nold(_, _).\n");
    editor.save("n.pl", ":- module(n, [taken/2]).\ntaken(_, _).\nhidden(_, _).\n");
    editor.save("a.pl", ":- module(a, []).\n:- use_module([m, n]).\np(X) :- last([1], X).\n");
    assertEquals("last/2 is already in use at a.pl:3", refusal(rename("m.pl", "old", "last")));
    assertEquals("taken/2 is already in use at n.pl:1", refusal(rename("m.pl", "old", "taken")));
    assertFalse(rename("m.pl", "old", "hidden").has("error"));
  }

  @Test
  void aHookKeepsItsName() throws IOException {
    editor.type("a.pl", ":- initialization(main, main).\nmain(_).\nportray(a).\nshow(b).\n");
    assertEquals("Hornbeam calls main/1 by its name", refusal(rename("a.pl", "main(_", "go")));
    assertEquals("Hornbeam calls portray/1 by its name", refusal(rename("a.pl", "portray", "p")));
    assertEquals(
        "Hornbeam calls library_directory/1 by its name",
        refusal(rename("a.pl", "show", "library_directory")));
  }

  @Test
  void renamingReadsEachPartAsItsProgramDoes() throws IOException {
    editor.save("a.pl", "ann likes bob :- old.\n");
    editor.save("b.pl", "goal(old).\n");
    editor.save("load.pl", ":- op(700, xfx, likes).\n:- [a, b].\nold.\n");
    editor.apply(rename("load.pl", "old", "new").get("result"));
    assertEquals("ann likes bob :- new.\n", editor.text("a.pl"));
    assertEquals(List.of("old is left as it was where it seems to be data: b.pl:1"), editor.shown);
  }

  @Test
  void formattingIsThatOfTheCommandLine() throws IOException {
    Map<String, Object> options = Map.of("options", Map.of("tabSize", 4, "insertSpaces", true));
    String text = "a.\r\np(X):-\r\n q(X,'😀'),\r\n\t\tr.\r\nz.\r\n";
    editor.save("a.pl", text);
    editor.type("a.pl", text);
    editor.apply("a.pl", editor.ask("formatting", "a.pl", "", options).get("result"));
    assertEquals(0, Invocation.of("--format", folder.resolve("a.pl").toString()).status());
    assertFalse(text.equals(editor.text("a.pl")));
    assertEquals(Files.readString(folder.resolve("a.pl")), editor.text("a.pl"));
    editor.type("a.pl", "a.\nb(.\n");
    assertTrue(refusal(editor.ask("formatting", "a.pl", "", options)).startsWith("Line 2: "));
  }

  @Test
  void noGoalOfTheProgramRuns() throws IOException {
    editor.type(
        "a.pl",
        """
        ran :- print_message(error, format("ran", [])), throw(ran).
        :- ran.
        :- initialization(ran).
        :- initialization(ran, main).
        :- if(ran). :- endif.
        term_expansion(_, _) :- ran.
        user:goal_expansion(_, _) :- ran.
        '$stored_as'(_, _) :- ran.
        user:file_search_path(_, _) :- ran.
        user:prolog_file_type(_, _) :- ran.
        user:prolog_load_file(_, _) :- ran.
        user:message_hook(_, _, _) :- throw(ran).
        prolog:message(_) --> { ran }.
        error:has_type(_, _) :- ran.
        user:file_search_path(here, '.').
        :- use_module(library(absent)).
        :- use_module(here(absent)).
        :- begin_tests(t, [setup(ran)]).
        test(t) :- ran.
        :- end_tests(t).
        """);
    List<String> faults = editor.faults("a.pl");
    assertEquals(1, faults.size(), faults.toString());
    assertTrue(faults.get(0).matches("16:.*library\\(absent\\).*"), faults.get(0));
    assertEquals("", editor.log.toString());
  }

  @Test
  void everyPrefixOfAProgramIsServed() throws IOException {
    String text = ":- module(m, [p/1]).\np(X) --> {X = \"😀\"}, 'q'(0'a), /* c */ [_{a: X}].\n";
    for (int end = 0; end < text.length(); end += 2) {
      editor.type("untitled:1", text.substring(0, end) + "\n\n");
      for (String method : List.of("hover", "definition", "completion", "documentHighlight")) {
        assertFalse(editor.ask(method, "untitled:1", "\n\n", Map.of()).has("error"), method + end);
      }
    }
    assertEquals("", editor.log.toString());
  }

  @Test
  void aDeletedFileLivesOnInItsBuffer() throws IOException {
    editor.save("m.pl", ":- module(m, [p/0]).\np.\n");
    editor.type("a.pl", ":- use_module(m).\nq :- p.\n");
    editor.type("m.pl", editor.text("m.pl"));
    Files.delete(folder.resolve("m.pl"));
    assertEquals(List.of("m.pl:2:p"), definition("a.pl", "p."));
    Map<String, Object> gone = Map.of("textDocument", Map.of("uri", editor.uri("m.pl")));
    editor.tell("textDocument/didClose", gone);
    assertTrue(editor.faults("a.pl", found -> !found.isEmpty()).get(0).startsWith("1:"));
    assertTrue(refusal(editor.request("textDocument/documentSymbol", gone)).contains("not open"));
  }

  @Test
  void malformedMessagesAreAnsweredOrLoggedWithoutAStackTrace() throws IOException {
    editor.sendRaw("Nonsense: 1\r\n\r\n{}Content-Length: 2147483647\r\n\r\n{}");
    editor.send("[".repeat(20_000));
    for (String body :
        List.of("{\"jsonrpc\": ", "[]", "7", "{}", "{\"method\": \"textDocument/didOpen\"}")) {
      editor.send(body);
    }
    editor.tell("textDocument/didChange", Map.of("textDocument", 3));
    assertEquals(-32601, code(editor.request("no/such", Map.of())));
    assertEquals(-32600, code(editor.request("textDocument/hover", Map.of())));
    editor.type("a.pl", "p.\n");
    Object far = Map.of("line", 99, "character", -5);
    Object document = Map.of("uri", editor.uri("a.pl"));
    assertFalse(
        editor
            .request("textDocument/hover", Map.of("textDocument", document, "position", far))
            .has("error"));
    assertTrue(editor.log.toString().matches("(hornbeam: .*\n)+"), editor.log.toString());
  }

  @Test
  void theStatusIsZeroAfterAShutdown() throws IOException {
    assertFalse(editor.request("shutdown", List.of()).has("error"));
    assertEquals(-32600, code(editor.request("workspace/symbol", Map.of("query", ""))));
    editor.tell("exit", List.of());
    assertEquals(0, editor.status.join());
  }

  @Test
  void theServerTakesNoFiles() {
    assertEquals(
        new Invocation(
            1, "", "hornbeam: --lsp takes no files or goals: the editor names the files\n"),
        Invocation.of("--lsp", "a.pl"));
  }
}
