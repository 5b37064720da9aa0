package dev.hornbeam.builtin.format;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.InputReader;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/** Reads HTML as a browser does, and other loose markup by its tags alone, with jsoup. */
final class HtmlReader implements NodeVisitor {
  /** A browser adds these where they are missing. Programs expect only what the page says. */
  private static final Set<String> IMPLIED = Set.of("html", "head", "body", "tbody", "colgroup");

  private static final Pattern TABLE_PART = Pattern.compile("(?i)\\s*<t(r|d|h|head|body|foot)\\b");
  private static final int PEEKED_CHARACTERS = 100;

  private final ContentBuilder builder;

  private HtmlReader(ContentBuilder builder) {
    this.builder = builder;
  }

  static void read(Machine machine, Input input, boolean isHtml, ContentBuilder builder) {
    Reader source = new InputReader(machine, input);
    Parser parser =
        isHtml
            ? Parser.htmlParser().setTrackPosition(true)
            : Parser.xmlParser().settings(ParseSettings.htmlDefault);
    HtmlReader visitor = new HtmlReader(builder);
    if (isHtml && startsInTable(input)) {
      for (Node node : parser.parseFragmentInput(source, new Element("template"), "")) {
        node.traverse(visitor);
      }
    } else {
      parser.parseInput(source, "").traverse(visitor);
    }
  }

  /** A browser would drop the tags of rows and cells that come without their table. */
  private static boolean startsInTable(Input input) {
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < PEEKED_CHARACTERS && input.peek(i) >= 0; i++) {
      start.appendCodePoint(input.peek(i));
    }
    return TABLE_PART.matcher(start).lookingAt();
  }

  private static boolean isWritten(Element element) {
    return !(element instanceof Document)
        && !(IMPLIED.contains(element.normalName()) && element.sourceRange().isImplicit());
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof Element element && isWritten(element)) {
      builder.start(element.normalName());
      for (Attribute attribute : element.attributes()) {
        String name = attribute.getKey();
        boolean isSwitch = !attribute.hasDeclaredValue() && Attribute.isBooleanAttribute(name);
        builder.attribute(name, isSwitch ? name : attribute.getValue());
      }
    } else if (node instanceof TextNode text) {
      builder.text(text.getWholeText());
    } else if (node instanceof DataNode script) {
      builder.text(script.getWholeData());
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element && isWritten(element)) {
      builder.end();
    }
  }
}
