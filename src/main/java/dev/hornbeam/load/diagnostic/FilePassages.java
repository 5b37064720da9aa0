package dev.hornbeam.load.diagnostic;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Position;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.PrologError.Spot;
import org.jspecify.annotations.Nullable;

/**
 * Reads passages of source files again, so that loading need not keep their text. It remembers
 * where the last one began, since the messages about a file come in order.
 */
public final class FilePassages {
  private String file = "";
  private long modified;
  private int line;
  private @Nullable Position start;

  public FilePassages() {}

  /** Moves a message to a place in its file, and has it show that line if it is still the same. */
  public static Diagnostic pointAt(Session session, Diagnostic diagnostic, String file, Spot spot) {
    Diagnostic moved = diagnostic.at(file, spot.line(), spot.column() + 1);
    return moved.showing(
        hasChanged(session, file, spot)
            ? Passage.NONE
            : read(session, file, spot.line(), spot.line()));
  }

  /** Whether the file that a place was loaded from has been edited or deleted since. */
  public static boolean hasChanged(Session session, String file, Spot spot) {
    Disk disk = session.state(Disk.class);
    try {
      return spot.modified() != 0
          && (!disk.isFile(file) || disk.lastModified(file) != spot.modified());
    } catch (PrologError unreadable) {
      return false;
    }
  }

  /** Lines of a file, as far as they can be read and are not too long to quote. */
  public static Passage read(Session session, String file, int first, int last) {
    Disk disk = session.state(Disk.class);
    Streams streams = session.state(Streams.class);
    try {
      if (!disk.isFile(file)) {
        return Passage.NONE;
      }
      Input input = disk.openSource(file);
      try {
        session.state(FilePassages.class).skipTo(input, file, disk.lastModified(file), first);
        return new Passage(first, linesOf(input, last));
      } finally {
        streams.close(input);
      }
    } catch (PrologError unreadable) {
      return Passage.NONE;
    }
  }

  private void skipTo(Input input, String name, long time, int first) {
    if (start != null && file.equals(name) && modified == time && line <= first) {
      input.moveTo(start);
    }
    while (input.line() < first && input.peek(0) != Input.END) {
      input.read();
    }
    file = name;
    modified = time;
    line = input.line();
    start = input.position();
  }

  private static String linesOf(Input input, int last) {
    StringBuilder text = new StringBuilder();
    while (input.line() <= last && input.peek(0) != Input.END) {
      if (text.length() > Passage.MAX_LENGTH) {
        return text.substring(0, Math.max(text.lastIndexOf("\n"), 0));
      }
      text.appendCodePoint(input.read());
    }
    return text.toString();
  }
}
