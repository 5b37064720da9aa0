package dev.hornbeam.outline;

import dev.hornbeam.format.Formatter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Gives a document the layout of {@code --format}. */
public final class Formatting {
  private Formatting() {}

  /** One edit from the first line that changes to the last, or none. */
  public static List<Edit> of(FileOutline file) {
    if (file.passages.isEmpty()) {
      throw new Refusal("This file could not be read");
    }
    Document document = file.document;
    String old = document.text();
    String text = formatted(file);
    int first = Arrays.mismatch(old.toCharArray(), text.toCharArray());
    if (first < 0) {
      return List.of();
    }
    int start = document.startOfLine(first);
    int end = old.length();
    int shift = text.length() - old.length();
    for (int at = end - 1; at >= start && at + shift >= start; at--) {
      if (old.charAt(at) != text.charAt(at + shift)) {
        break;
      }
      end = old.charAt(at) == '\n' ? at : end;
    }
    return List.of(new Edit(new Region(document, start, end), text.substring(start, end + shift)));
  }

  /**
   * The formatter does not see unsaved files or the search path. So a text that it cannot read is
   * tried again with the operators that the loader had at its end.
   */
  private static String formatted(FileOutline file) {
    String cause = "";
    for (int passage : List.of(0, file.passages.size() - 1)) {
      try {
        return new Formatter(file.passages.get(passage).syntax(), Map.of())
            .format(file.document.text(), Path.of(file.document.path()));
      } catch (dev.hornbeam.format.Refusal refusal) {
        cause = (refusal.line() > 0 ? "Line " + refusal.line() + ": " : "") + refusal.getMessage();
      }
    }
    throw new Refusal(cause + ". The file is left as it is");
  }
}
