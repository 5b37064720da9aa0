package dev.hornbeam.format;

import dev.hornbeam.format.Imports.Origin;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives Prolog text the usual layout. A result is always read again: it has the same terms, tokens
 * and comments as the text, and formatting it changes nothing more.
 *
 * <p>A formatter is for one thread. It remembers the operators of the files that a text loads, so
 * make a new one when those may have changed.
 */
public final class Formatter {
  static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final int MAX_MEGABYTES = 16;

  /** Breaking a line may call for other changes around it, which the next pass makes. */
  private static final int MAX_PASSES = 10;

  private final Syntax start;
  private final Imports imports;

  /** A formatter for the default dialect. */
  public Formatter() {
    this(Syntax.standard(Dialect.DEFAULT), Map.of());
  }

  /**
   * A formatter for texts that start in some syntax.
   *
   * @param searchPaths the folders that each alias stands for, as in {@code library(name)}
   */
  public Formatter(Syntax start, Map<String, List<Path>> searchPaths) {
    this(start, new Imports(start, searchPaths));
  }

  private Formatter(Syntax start, Imports imports) {
    this.start = start;
    this.imports = imports;
  }

  /**
   * A formatter that starts with the operators that loading these files would give. It is for the
   * parts of a program that rely on some other part to have declared their operators.
   */
  public Formatter withOperatorsOf(List<Path> files) {
    List<Operator> found = new ArrayList<>();
    for (Path file : files) {
      imports.operatorsOf(file).stream().filter(op -> op.priority() > 0).forEach(found::add);
    }
    OperatorTable operators = start.operators().with(lastOfEach(found));
    return new Formatter(
        new Syntax(
            start.dialect(),
            operators,
            start.doubleQuotes(),
            start.backQuotes(),
            start.naturalRationals()),
        imports);
  }

  /**
   * The text in the usual layout, with the byte order mark and the kind of line end that it had.
   *
   * @param file where the text lies, for finding the files that it loads, or null to read none
   * @throws Refusal if the text has a syntax error, or cannot be laid out safely
   */
  public String format(String text, @Nullable Path file) throws Refusal {
    requireSize(text.length());
    String mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    String current = text.substring(mark.length());
    String lineEnd = lineEnd(current);
    Document original = read(current, file);
    Document document = original;
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      String next = layOut(document, lineEnd);
      if (next.equals(current)) {
        return mark + current;
      }
      try {
        document = read(next, file);
      } catch (Refusal fault) {
        throw new Refusal(0, "A new layout would not read: " + fault.getMessage());
      }
      original.requireSameAs(document);
      current = next;
    }
    throw new Refusal(0, "No layout of this text is stable");
  }

  static void requireSize(long size) throws Refusal {
    if (size > MAX_MEGABYTES << 20) {
      throw new Refusal(0, "The file is larger than " + MAX_MEGABYTES + " MB");
    }
  }

  /** Drops each definition that a later one replaces. */
  static List<Operator> lastOfEach(List<Operator> operators) {
    return OperatorTable.EMPTY.with(operators).declared();
  }

  private Document read(String text, @Nullable Path file) throws Refusal {
    return Document.read(text, new Notation(start, imports, new Origin(file)));
  }

  private static String layOut(Document document, String lineEnd) {
    Style.apply(document);
    Tables.mark(document.tokens());
    new Placement(document.tokens()).run();
    return Page.write(document.tokens(), lineEnd);
  }

  /** The first line end of a text sets the kind for all. */
  private static String lineEnd(String text) {
    int feed = text.indexOf('\n');
    if (feed < 0) {
      return text.indexOf('\r') < 0 ? "\n" : "\r";
    }
    return text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
  }
}
