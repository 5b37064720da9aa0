package dev.hornbeam.builtin.format;

import java.io.Reader;
import java.util.Set;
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

  private final ContentBuilder builder;

  private HtmlReader(ContentBuilder builder) {
    this.builder = builder;
  }

  static void read(Reader source, boolean isHtml, ContentBuilder builder) {
    Parser parser =
        isHtml
            ? Parser.htmlParser().setTrackPosition(true)
            : Parser.xmlParser().settings(ParseSettings.htmlDefault);
    parser.parseInput(source, "").traverse(new HtmlReader(builder));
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
