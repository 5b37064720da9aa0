package dev.hornbeam.outline;

import java.nio.file.Path;
import java.util.Comparator;

/** The part of a document from one index up to another. */
public record Region(Document document, int start, int end) {
  /** By file, and then in the order of the text. */
  static final Comparator<Region> ORDER =
      Comparator.comparing((Region region) -> region.document().path())
          .thenComparingInt(Region::start);

  public String text() {
    return document.text().substring(start, end);
  }

  /** Whether a cursor at this index is in the region, or at one of its ends. */
  public boolean touches(int index) {
    return start <= index && index <= end;
  }

  /** The file's name and the line, for a message. */
  String place() {
    return Path.of(document.path()).getFileName() + ":" + (document.line(start) + 1);
  }
}
