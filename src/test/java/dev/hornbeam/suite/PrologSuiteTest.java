package dev.hornbeam.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.hornbeam.cli.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Runs {@code hornbeam --test tests-prolog} in each tier, and turns each case in its JUnit report
 * into a test.
 */
class PrologSuiteTest {
  @TestFactory
  Stream<DynamicNode> interpreted(@TempDir Path folder) throws Exception {
    return suite("never", folder.resolve("report.xml"));
  }

  @TestFactory
  Stream<DynamicNode> compiled(@TempDir Path folder) throws Exception {
    return suite("always", folder.resolve("report.xml"));
  }

  private static Stream<DynamicNode> suite(String mode, Path report) throws Exception {
    Invocation run =
        Invocation.of("--compile=" + mode, "--test", "--junit=" + report, "tests-prolog");
    assertTrue(Files.exists(report), run::err);
    Element root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    DynamicNode status =
        dynamicTest("the command succeeds", () -> assertEquals(0, run.status(), run::err));
    return Stream.concat(elements(root, "testsuite").map(PrologSuiteTest::file), Stream.of(status));
  }

  private static DynamicNode file(Element suite) {
    return dynamicContainer(
        suite.getAttribute("file"), elements(suite, "testcase").map(PrologSuiteTest::test));
  }

  private static DynamicNode test(Element testCase) {
    return dynamicTest(
        testCase.getAttribute("classname") + ":" + testCase.getAttribute("name"),
        () -> {
          assumeTrue(elements(testCase, "skipped").findAny().isEmpty());
          assertTrue(
              elements(testCase, "failure").findAny().isEmpty()
                  && elements(testCase, "error").findAny().isEmpty(),
              testCase::getTextContent);
        });
  }

  private static Stream<Element> elements(Element parent, String name) {
    NodeList found = parent.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
  }
}
