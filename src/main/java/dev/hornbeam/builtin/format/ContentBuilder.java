package dev.hornbeam.builtin.format;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Makes {@code element(Name, Attributes, Content)} terms of a parser's events, to any depth. */
final class ContentBuilder {
  private static final Functor ELEMENT = Functor.of("element", 3);
  private static final String BLANKS = " \t\r\n";

  /** The HTML elements that hold no text, so that white space in them is only layout. */
  private static final Set<String> STRUCTURAL =
      Set.of(
          "", "html", "head", "table", "thead", "tbody", "tfoot", "tr", "ul", "ol", "dl", "select");

  private final boolean isHtml;
  private final boolean textsAreStrings;
  private final boolean valuesAreStrings;
  private final Deque<Open> outer = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Open current;

  ContentBuilder(Space space, boolean isHtml, boolean textsAreStrings, boolean valuesAreStrings) {
    this.isHtml = isHtml;
    this.textsAreStrings = textsAreStrings;
    this.valuesAreStrings = valuesAreStrings;
    this.current = new Open("", space);
  }

  void start(String name) {
    endText(false);
    outer.push(current);
    current = new Open(name, current.space);
  }

  /** Adds an attribute to the element that has just started. */
  void attribute(String name, String value) {
    Term term = valuesAreStrings ? Str.of(value) : Atom.of(value);
    current.attributes.add(Compound.of(Functor.EQUALS, Atom.of(name), term));
    if (name.equals("xml:space") && value.equals("preserve")) {
      current.space = Space.PRESERVE;
    }
  }

  void text(String piece) {
    text.append(piece);
  }

  void instruction(String instruction) {
    endText(false);
    current.content.add(Compound.of("pi", Atom.of(instruction)));
  }

  void end() {
    endText(true);
    Open done = current;
    current = outer.pop();
    current.content.add(
        Compound.of(
            ELEMENT, Atom.of(done.name), Lists.of(done.attributes), Lists.of(done.content)));
  }

  Term content() {
    endText(true);
    return Lists.of(current.content);
  }

  private void endText(boolean isLast) {
    String kept = text.isEmpty() ? "" : spaced(text.toString(), isLast);
    text.setLength(0);
    if (!kept.isEmpty()) {
      current.content.add(textsAreStrings ? Str.of(kept) : Atom.of(kept));
    }
  }

  private String spaced(String raw, boolean isLast) {
    if (current.space == Space.PRESERVE || current.space == Space.STRICT) {
      return raw;
    }
    if (StringUtils.containsOnly(raw, BLANKS) && (!isHtml || STRUCTURAL.contains(current.name))) {
      return "";
    }
    String lines = raw.replace("\r\n", "\n");
    boolean isScript = isHtml && (current.name.equals("script") || current.name.equals("style"));
    int start = current.content.isEmpty() && !isScript && lines.startsWith("\n") ? 1 : 0;
    int end = lines.length() - (isLast && lines.endsWith("\n") ? 1 : 0);
    String inner = lines.substring(start, Math.max(start, end));
    if (current.space == Space.SGML) {
      return inner;
    }
    String collapsed = inner.replaceAll("[ \t\r\n]+", " ");
    return current.space == Space.REMOVE ? StringUtils.strip(collapsed, " ") : collapsed;
  }

  /** The values of the option {@code space/1}. */
  enum Space {
    PRESERVE,
    STRICT,
    SGML,
    DEFAULT,
    REMOVE
  }

  /** An element whose end has not come yet. */
  private static final class Open {
    final String name;
    final List<Term> attributes = new ArrayList<>();
    final List<Term> content = new ArrayList<>();
    Space space;

    Open(String name, Space space) {
      this.name = name;
      this.space = space;
    }
  }
}
