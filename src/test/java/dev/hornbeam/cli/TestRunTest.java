package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** What {@code --test} counts and reports. Tests that pass are in {@code tests-prolog}. */
class TestRunTest {
  @TempDir Path folder;

  private String unit(String file, String clauses) throws IOException {
    String text = ":- begin_tests(u).\n" + clauses + "\n:- end_tests(u).\n";
    Files.createDirectories(folder.resolve(file).getParent());
    return Files.writeString(folder.resolve(file), text).toString();
  }

  private Invocation testFolder() {
    return Invocation.of("--test", folder.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          test(t) :- fail.                          | success             | failure
          test(t) :- throw(x).                      | success             | the exception x
          test(t, X == 1) :- X = 2.                 | 1                   | 2
          test(t, true(X > 1)) :- X = 0.            | that 0>1 holds      | failure
          test(t, fail).                            | failure             | success
          test(t, throws(x)) :- throw(y).           | the exception x     | the exception y
          test(t, throws(f(a))) :- fail.            | the exception f(a)  | failure
          test(t, all(X == [1])) :- X = 1 ; X = 1.  | [1]                 | [1, 1]
          test(t, set(X == [2])) :- X = 1 ; X = 1.  | [2]                 | [1]
          """)
  void aFailureShowsItsPlaceAndBothValues(String test, String expected, String actual)
      throws IOException {
    String report = "%s:2: test u:t failed\n    expected: %s\n    actual:   %s\n";
    assertEquals(
        new Invocation(
            1, "0 passed, 1 failed\n", report.formatted(unit("a.pl", test), expected, actual)),
        testFolder());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          test(t, setup(fail)).                              | 1 | 0 passed, 1 failed
          test(t, cleanup(throw(x))).                        | 1 | 0 passed, 1 failed
          test(t, condition(throw(x))).                      | 1 | 0 passed, 1 failed
          test(t, forall(between(1, 3, X))) :- X > 1.        | 1 | 2 passed, 1 failed
          test(t, throws(f(a))) :- throw(f(_)).              | 1 | 0 passed, 1 failed
          test(t, timeout(0.05)) :- repeat, fail.            | 1 | 0 passed, 1 failed
          test(t, blocked(why)) :- fail. test(t).            | 0 | 1 passed, 0 failed
          test(t, condition(fail)) :- fail. test(t).         | 0 | 1 passed, 0 failed
          test(t) :- write(unfinished).                      | 0 | 1 passed, 0 failed
          test(t) :- halt.                                   | 1 | 0 passed, 1 failed
          test(t). test(.                                    | 1 | 1 passed, 1 failed
          test(t). test(t, no_such_option).                  | 1 | 1 passed, 1 failed
          no_test.                                           | 1 | 0 passed, 0 failed
          """)
  void theLastLineCounts(String clauses, int status, String lastLine) throws IOException {
    unit("a.pl", clauses);
    Invocation run = testFolder();
    assertEquals(status, run.status(), run.err());
    assertTrue(("\n" + run.out()).endsWith("\n" + lastLine + "\n"), run.out());
  }

  @Test
  void aChoicePointIsOnlyWorthAWarning() throws IOException {
    String file = unit("a.pl", "test(t) :- true ; true.");
    assertEquals(
        new Invocation(
            0, "1 passed, 0 failed\n", file + ":2: test u:t passed, but left a choice point\n"),
        testFolder());
  }

  @Test
  void eachFileHasASessionOfItsOwn() throws IOException {
    String test = "test(t) :- \\+ current_predicate(user:met/0), assertz(user:met).";
    unit("a.pl", test);
    unit("deeper/b.plt", test);
    assertEquals(Invocation.printing("2 passed, 0 failed\n"), testFolder());
  }

  @Test
  void aPltFileIsLoadedAfterTheProgramBesideIt() throws IOException {
    Files.writeString(folder.resolve("a.pl"), "p(1).");
    unit("a.plt", "test(t) :- p(1).");
    assertEquals(Invocation.printing("1 passed, 0 failed\n"), testFolder());
  }

  @Test
  void aMissingPathIsNamed() {
    assertEquals(
        new Invocation(1, "", "hornbeam: absent: no such file or folder\n"),
        Invocation.of("--test", "absent"));
  }

  @Test
  void runTestsFailsIfATestDoes() throws IOException {
    String file = unit("a.pl", "test(good). test(bad) :- fail.");
    assertEquals(
        new Invocation(0, "", "% 1 passed, 0 failed\n"),
        Invocation.of("-t", "run_tests(u:good)", file));
    assertEquals(1, Invocation.of("-t", "run_tests", file).status());
    assertEquals(2, Invocation.of("-t", "run_tests(u:absent)", file).status());
  }

  @Test
  void loadingAFileAgainReplacesItsTests() throws IOException {
    String file = unit("a.pl", "test(once).");
    assertEquals(
        new Invocation(0, "", "% 1 passed, 0 failed\n"),
        Invocation.of("-g", "consult('" + file + "')", "-t", "run_tests", file));
  }

  @Test
  void aTestThatHaltsOrNeverEndsFailsAlone() throws IOException {
    String file =
        unit(
            "a.pl",
            """
            test(halts) :- halt.
            test(spins, [throws(_), cleanup(write(cleaned))]) :- repeat, catch(fail, _, true).
            test(asks_for_longer, timeout(30)) :- sleep(2.1).
            """);
    Invocation run = Invocation.of("--test", "--time-limit=2", file);
    assertEquals("cleaned\n1 passed, 2 failed\n", run.out());
    assertTrue(run.err().contains("a.pl:2: test u:halts failed: it called halt(0)"), run.err());
    assertTrue(
        run.err().contains("u:spins failed: it took more than the time limit of 2 s"), run.err());
  }

  @Test
  void aFilterPicksTestsByName() throws IOException {
    String file = unit("a.pl", "test(good).\ntest(bad) :- fail.");
    assertEquals(
        new Invocation(0, "1 passed, 0 failed\n", ""),
        Invocation.of("--test", file, "--filter", "u:go"));
    assertEquals(1, Invocation.of("--test", file, "--filter=absent").status());
  }

  @Test
  void theXmlReportKeepsAnyNameAsText() throws Exception {
    String file =
        unit("a.pl", "test('<&\"\\1\\é', X == ']]>') :- X = a.\ntest(b, blocked(x)).\ntest(c).");
    Path report = folder.resolve("new/report.xml");
    assertEquals(1, Invocation.of("--test", "--junit=" + report, file).status());
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    String query =
        "concat(//testsuite/@tests, //testsuite/@failures, count(//skipped), //testcase[failure]/@name)";
    assertEquals("311<&\"?é", XPathFactory.newInstance().newXPath().evaluate(query, xml));
    assertTrue(xml.getDocumentElement().getTextContent().contains("expected: ']]>'"));
  }

  @Test
  void theReportTellsTestsApartAndKeepsErrorsReasonsAndOutput() throws Exception {
    String file =
        unit(
            "a.pl",
            "test(t) :- write('<hi>'), fail.\ntest(t) :- throw(x).\ntest(b, blocked(later)).");
    Path report = folder.resolve("report.xml");
    Invocation.of("--test", "--junit=" + report, file);
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    String query =
        "concat(//testsuite/@failures, //testsuite/@errors, '|', //testcase[error]/@name, '|',"
            + " //skipped/@message, '|', //system-out, '|', count(//system-out), //testcase/@file)";
    assertEquals(
        "11|t (2)|later|<hi>|1" + file, XPathFactory.newInstance().newXPath().evaluate(query, xml));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test(t) :- X = 1, assertion(X == 2).",
        "test(t) :- catch(assertion(1 == 2), _, true), catch(assertion(fail), _, true).",
        "test(t, fail) :- catch(assertion(1 == 2), _, fail).",
        "test(t, throws(_)) :- assertion(1 == 2).",
        "test(t, all(X == [1])) :- member(X, [1, 2]), catch(assertion(1 == X), _, fail).",
        "test(t, setup(catch(assertion(1 == 2), _, true))).",
        "test(t, cleanup(catch(assertion(1 == 2), _, true)))."
      })
  void anAssertionThatDoesNotHoldFailsJustItsTest(String test) throws IOException {
    Invocation run = Invocation.of("--test", unit("a.pl", test + "\ntest(next)."));
    assertEquals("1 passed, 1 failed\n", run.out());
    assertTrue(run.err().contains("the assertion 1==2, which does not hold"), run.err());
  }

  @Test
  void aConditionBindsForItsTestAndAnswersAreComparedOneByOne() throws IOException {
    unit(
        "a.pl",
        "test(a, condition(X = 1)) :- X == 1.\ntest(b, all(X =:= [1, 2])) :- X = 1.0 ; X = 2.0.");
    assertEquals(new Invocation(0, "2 passed, 0 failed\n", ""), testFolder());
  }

  @Test
  void optionsHaveShortForms() throws IOException {
    unit("a.pl", "test(a, true).\ntest(b, false) :- fail.\ntest(c, exception(x)) :- throw(x).");
    assertEquals(new Invocation(0, "3 passed, 0 failed\n", ""), testFolder());
  }

  @Test
  void aProgramLoadsItsTestsAndGivesThemOptions() throws IOException {
    unit("a.plt", "test(cyclic, fail) :- bind(X, f(X)).");
    String program = Files.writeString(folder.resolve("a.pl"), "bind(X, X).").toString();
    String checked = "load_test_files([]), run_tests(all, [occurs_check(true)])";
    assertEquals(0, Invocation.of("-g", checked, "-t", "halt", program).status());
    assertEquals(1, Invocation.of("-g", checked + ", run_tests", "-t", "halt", program).status());
  }
}
