package dev.hornbeam.cli;

import static dev.hornbeam.cli.PseudoTerminal.CONTROL_C;
import static dev.hornbeam.cli.PseudoTerminal.CONTROL_D;
import static dev.hornbeam.cli.PseudoTerminal.CONTROL_R;
import static dev.hornbeam.cli.PseudoTerminal.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a person at a terminal does. */
@EnabledOnOs(OS.LINUX)
class TerminalIT {
  private static final Map<String, String> PLAIN = Map.of("NO_COLOR", "1");
  private static final String MENU = "Action (h for help) ? ";
  private static final Pattern COLOUR = Pattern.compile("\033\\[(\\d+;)*[349]\\d[\\d;]*m");

  @TempDir Path home;

  @BeforeEach
  void writeProgram() throws IOException {
    Files.writeString(
        home.resolve("family.pl"),
        """
        parent(tom, bartholomew).
        parent(bartholomew, ann).
        grandparent(X, Z) :- parent(X, Y), parent(Y, Z).
        spin(N) :- ( N =:= 1000000 -> writeln(spinning) ; true ), M is N + 1, spin(M).
        """);
  }

  @Test
  void oneKeyAsksForMore() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "")) {
      terminal.expect("Hornbeam").ask("member(X, [1, 2, 3]).");
      terminal.expect("X = 1 ").press(";").expect(";\nX = 2 ").press(" ").expect(";\nX = 3.\n");
      terminal.ask("between(1, inf, X).").expect("X = 1 ").press("\r").expect(".\n");
      terminal.ask("between(1, 3, X).").expect("X = 1 ").press("a").expect("X = 2 ;\nX = 3.\n");
      terminal.ask("repeat, numlist(1, 12, L).").expect("9|...] ").press("w");
      terminal.expect("9, 10, 11, 12] ").press(CONTROL_C).expect("aborted");
      terminal.ask("X =").expect("|    ").press("'é!'.\r").expect("X = 'é!'.\n");
      terminal.ask("nope.").expect("ERROR: Unknown procedure");
      assertEquals(0, terminal.prompt("?- ").press(CONTROL_D).status());
      assertFalse(COLOUR.matcher(terminal.screen()).find(), terminal::screen);
    }
  }

  @Test
  void signalsAndTimeLimitsReachTheEditor() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "")) {
      terminal.ask("catch(call_with_time_limit(0.1, read(_)), E, true).").expect("E = time_limit");
      terminal.ask("catch(call_with_time_limit(0.1, get_single_char(_)), F, true).");
      terminal.expect("F = time_limit").ask("alarm(0.1, (N is 6*7, writeln(n(N))), _), read(X).");
      terminal.expect("n(42)").press("typed.\r").expect("X = typed");
      assertEquals(4, terminal.ask("alarm(0.2, halt(4), _).").status());
    }
  }

  @Test
  void tabCompletesFilesPredicatesAndAtoms() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, Map.of(), "")) {
      terminal.ask("[fam\t].").expect("true");
      terminal.ask("grandp\t(tom, X).").expect("X = ann");
      terminal.ask("parent(barth\t, X).").expect("X = ann");
      terminal.ask("atom_leng\t(abc, N).").expect("N = 3");
      terminal.ask("X = 'fam\t.").expect("X = 'family.pl'.\n");
      terminal.ask("fail.").expect("\033[1;31mfalse");
    }
  }

  @Test
  void theHistoryOutlastsARestart() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "")) {
      terminal.ask("X is 6 *").expect("|    ").press("7.\r").expect("X = 42");
      terminal.ask("atom_length(hornbeam, N).").expect("N = 8");
      assertEquals(3, terminal.ask("halt(3).").status());
    }
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "")) {
      terminal.ask(UP + UP).expect("N = 8");
      terminal.ask(CONTROL_R + "is 6").expect("X = 42");
    }
  }

  @Test
  void anUnwritableHistoryIsMentionedOnce() throws Exception {
    Map<String, String> history = Map.of("HORNBEAM_HISTORY", home + "/family.pl/history");
    try (PseudoTerminal terminal = new PseudoTerminal(home, history, "")) {
      terminal.ask("X = 1.").expect("Cannot write").expect("X = 1.");
      terminal.ask("X = 2.").expect("X = 2.\n\n").ask(UP).expect("X = 2.\n\n");
      assertEquals(0, terminal.ask("halt.").status());
      assertEquals(2, terminal.screen().split("Cannot write|Exception", -1).length);
    }
  }

  @Test
  void controlCStopsAQueryAndKeepsTheDatabase() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "--compile=always family.pl")) {
      terminal.ask("assertz(kept(yes)), catch(spin(0), _, spin(0)).").expect("spinning\n");
      terminal.press(CONTROL_C).expect(MENU).press("a").expect("Execution aborted in spin/1");
      terminal.ask("writeln(zz), sleep(1000).").expect("zz\n").press(CONTROL_C);
      terminal.expect(MENU).press(CONTROL_C).expect("aborted");
      terminal.ask("read(X).").prompt("|: ").press(CONTROL_C).expect("aborted");
      terminal.ask("half(").expect("|    ").press(CONTROL_C);
      terminal.ask("kept(X).").expect("X = yes.");
    }
  }

  @Test
  void controlCShowsGoalsContinuesAndTraces() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "--compile=always family.pl")) {
      terminal.ask("writeln(zz), sleep(1), X is 6 * 7.").expect("zz\n").press(CONTROL_C);
      terminal.expect(MENU).press("c").expect("X = 42.");
      terminal.ask("spin(0).").expect("spinning\n").press(CONTROL_C);
      terminal.expect(MENU).press("g").expect("in spin/1").expect(MENU).press("t");
      terminal.expect("Call: (").expect(" ? ").press("a").expect("aborted");
    }
  }

  @Test
  void aProgramReadsInMidQuery() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "")) {
      terminal.ask("read(X), read(Y).").prompt("|: ").press("f(\r").prompt("|: ").press("a).\r");
      terminal.prompt("|: ").press(CONTROL_D).expect("X = f(a),\nY = end_of_file.");
      terminal.ask("write('100% sure? '), read(X).").prompt("100% sure? ").press("yes.\r");
      terminal.expect("X = yes.");
      terminal.ask("[user].").prompt("|: ").press("likes(sam, tea).\r");
      terminal.prompt("|: ").press(CONTROL_D).ask("likes(sam, X).").expect("X = tea.");
      terminal.ask("break, X is 1 + 1.").prompt("[1] ?- ").press(CONTROL_D).expect("X = 2.");
    }
  }

  @Test
  void aTraceWaitsAtEachPort() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "family.pl")) {
      terminal.ask("trace.").prompt("[trace] ?- ").press("grandparent(tom, Z).\r");
      terminal.expect("Call: (1) grandparent(tom, Z) ? ").press("\r");
      terminal.expect("creep\n   Call: (2) parent(tom, _1) ? ").press("g");
      terminal.expect("(1) grandparent(tom, Z)\n   Call: (2) parent(tom, _1) ? ").press("s");
      terminal.expect("skip\n   Exit: (2) parent(tom, bartholomew) ? ").press("l");
      terminal.expect("leap\nZ = ann.");
    }
  }

  @Test
  void aDumbTerminalGetsNoEscapeCodes() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, Map.of("TERM", "dumb"), "family.pl")) {
      terminal.expect("?- ").press("spin(0).\r").expect("spinning\n").press(CONTROL_C);
      terminal.expect(MENU).press("a\r");
      terminal.expect("aborted").expect("?- ").press("fail.\r").expect("false.").expect("?- ");
      assertEquals(0, terminal.press(CONTROL_D).status());
      assertFalse(terminal.screen().contains("\033"), terminal::screen);
    }
  }

  @Test
  void aScriptLoadsNoLineEditor() throws Exception {
    Map<String, String> logging = Map.of("HORNBEAM_JAVA_OPTS", "-Xlog:class+load:file=classes");
    try (PseudoTerminal terminal = new PseudoTerminal(home, logging, "-g nope -t halt family.pl")) {
      assertEquals(2, terminal.expect("Unknown procedure").status());
    }
    String classes = Files.readString(home.resolve("classes"));
    assertTrue(classes.contains("dev.hornbeam.cli.Command"));
    assertFalse(classes.contains("org.jline"));
  }

  @Test
  void testsShowTheirProgress() throws Exception {
    Files.writeString(
        home.resolve("a.plt"),
        ":- begin_tests(u).\ntest(a).\ntest(b, blocked(x)).\ntest(c).\n:- end_tests(u).\n");
    try (PseudoTerminal terminal = new PseudoTerminal(home, PLAIN, "--test a.plt")) {
      assertEquals(0, terminal.expect("a.plt .s.\n1 skipped\n2 passed, 0 failed\n").status());
    }
  }

  @Test
  void aTerminalWithNoSizeStillShowsThePrompt() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(home, Map.of("SIZE", "cols 0 rows 0"), "")) {
      terminal.ask("X is 6 * 7.").expect("X = 42.");
    }
  }
}
