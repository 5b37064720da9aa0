package dev.hornbeam.cli;

import dev.hornbeam.cli.Outcome.Status;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes outcomes in the XML format of JUnit, with a suite for each file. */
final class JunitReport {
  /** What XML 1.0 cannot hold, even as a reference. */
  private static final String ILLEGAL =
      "[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]";

  private final XMLStreamWriter xml;

  /** How often each class and name has been written. GitLab shows only one test for each. */
  private final Map<List<String>, Integer> written = new HashMap<>();

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Opens the file of a report for writing, and makes its folder if need be. */
  static OutputStream create(String file) throws IOException, UsageException {
    File target = new File(file).getAbsoluteFile();
    File folder = target.getParentFile();
    if (folder != null && !folder.isDirectory() && !folder.mkdirs()) {
      throw new UsageException("cannot make the folder of " + file);
    }
    return new FileOutputStream(target);
  }

  static void write(List<Outcome> outcomes, String file) throws UsageException {
    try (OutputStream out = create(file)) {
      new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"))
          .document(outcomes);
    } catch (IOException | XMLStreamException refused) {
      throw new UsageException("cannot write " + file + ": " + refused.getMessage());
    }
  }

  private void document(List<Outcome> outcomes) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start("testsuites", 0);
    totals(outcomes);
    Map<String, List<Outcome>> files =
        outcomes.stream()
            .collect(Collectors.groupingBy(Outcome::file, LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Outcome>> file : files.entrySet()) {
      start("testsuite", 1);
      attribute("name", file.getKey());
      attribute("file", file.getKey());
      totals(file.getValue());
      for (Outcome outcome : file.getValue()) {
        testCase(outcome);
      }
      xml.writeCharacters("\n  ");
      xml.writeEndElement();
    }
    xml.writeCharacters("\n");
    xml.writeEndElement();
    xml.writeCharacters("\n");
    xml.flush();
  }

  private void totals(List<Outcome> outcomes) throws XMLStreamException {
    attribute("tests", String.valueOf(outcomes.size()));
    long errors = outcomes.stream().filter(Outcome::raised).count();
    attribute("failures", String.valueOf(Outcome.count(outcomes, Status.FAILED) - errors));
    attribute("errors", String.valueOf(errors));
    attribute("skipped", String.valueOf(Outcome.count(outcomes, Status.SKIPPED)));
    time(outcomes.stream().mapToDouble(Outcome::seconds).sum());
  }

  private void testCase(Outcome outcome) throws XMLStreamException {
    int colon = outcome.name().indexOf(':');
    start("testcase", 2);
    String unit = colon < 0 ? outcome.file() : outcome.name().substring(0, colon);
    attribute("classname", unit);
    attribute("name", distinctName(unit, outcome.name().substring(colon + 1)));
    attribute("file", outcome.file());
    time(outcome.seconds());
    if (outcome.status() == Status.SKIPPED) {
      xml.writeEmptyElement("skipped");
      attribute("message", outcome.reason());
    } else if (outcome.status() == Status.FAILED) {
      xml.writeStartElement(outcome.raised() ? "error" : "failure");
      attribute("message", outcome.report().lines().findFirst().orElse(""));
      endWithText(outcome.report());
    }
    if (!outcome.output().isEmpty()) {
      xml.writeStartElement("system-out");
      endWithText(outcome.output());
    }
    xml.writeEndElement();
  }

  /** The second test of a name is {@code name (2)}, unless some test already has that name. */
  private String distinctName(String unit, String name) {
    int count = written.merge(List.of(unit, name.replaceAll(ILLEGAL, "?")), 1, Integer::sum);
    return count == 1 ? name : distinctName(unit, name + " (" + count + ")");
  }

  private void endWithText(String text) throws XMLStreamException {
    xml.writeCharacters(text.replaceAll(ILLEGAL, "?"));
    xml.writeEndElement();
  }

  private void start(String element, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void time(double seconds) throws XMLStreamException {
    attribute("time", String.format(Locale.ROOT, "%.3f", seconds));
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, value.replaceAll(ILLEGAL, "?"));
  }
}
