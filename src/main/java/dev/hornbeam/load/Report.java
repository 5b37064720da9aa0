package dev.hornbeam.load;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Colour;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.load.diagnostic.FilePassages;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.PrologError.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays a diagnostic out for a person: the place and the cause on one line, then the source with a
 * caret, the hints, and the backtrace.
 */
final class Report {
  private static final int MAX_CALLERS = 8;

  /** How many characters of a long line are shown on each side of the caret. */
  private static final int REACH = 70;

  private static final int FIRST_WIDE_CHARACTER = 0x2E80;
  private static final int FIRST_EMOJI = 0x1F300;

  private final Session session;
  private final Diagnostic diagnostic;
  private final boolean coloured;
  private final Colour colour;
  private final StringBuilder text = new StringBuilder();

  Report(Session session, Diagnostic diagnostic, boolean coloured) {
    this.session = session;
    this.diagnostic = diagnostic;
    this.coloured = coloured;
    colour = diagnostic.severity() == Diagnostic.Severity.ERROR ? Colour.RED : Colour.YELLOW;
  }

  /** The report. If it is known which call led to the error, that is shown in its clause. */
  String text(@Nullable Functor raiser) {
    text.append(colour.on(colour == Colour.RED ? "ERROR:" : "Warning:", coloured)).append(' ');
    String file = diagnostic.file();
    if (file != null) {
      text.append(Messages.shortName(session, file)).append(':').append(diagnostic.line());
      text.append(diagnostic.column() > 0 ? ":" + diagnostic.column() : "").append(": ");
    }
    text.append(Colour.BOLD.on(diagnostic.text(), coloured)).append('\n');
    addExcerpt(diagnostic);
    addBacktrace(raiser);
    for (String hint : diagnostic.hints()) {
      text.append("    ").append(Colour.CYAN.on("hint:", coloured)).append(' ');
      text.append(hint).append('\n');
    }
    return text.toString();
  }

  private void addExcerpt(Diagnostic place) {
    String line = place.excerpt();
    if (line == null) {
      return;
    }
    int caret = Math.max(place.column() - 1, 0);
    int start = caret > REACH + REACH / 2 ? caret - REACH : 0;
    int[] shown = new int[2 * REACH + 1];
    int count = 0;
    int at = line.offsetByCodePoints(0, Math.min(start, line.codePointCount(0, line.length())));
    for (; at < line.length() && count < shown.length; at = line.offsetByCodePoints(at, 1)) {
      shown[count++] = line.codePointAt(at);
    }
    shown = Arrays.copyOf(shown, count);
    String number = place.file() == null ? "" : String.valueOf(place.line());
    addLine(number, visible(shown, start > 0));
    int indent = start > 0 ? "...".length() : 0;
    for (int i = 0; i < caret - start; i++) {
      indent += i < shown.length ? width(shown[i]) : 1;
    }
    addLine(" ".repeat(number.length()), " ".repeat(indent) + colour.on("^", coloured));
  }

  private void addLine(String number, String line) {
    String gutter = number.isEmpty() ? "|" : number + " |";
    text.append(("    " + Colour.CYAN.on(gutter, coloured) + " " + line).stripTrailing());
    text.append('\n');
  }

  /** Makes a line of source safe to print, so that it cannot send commands to the terminal. */
  private static String visible(int[] codes, boolean cut) {
    StringBuilder line = new StringBuilder(cut ? "..." : "");
    for (int i = 0; i < Math.min(codes.length, 2 * REACH); i++) {
      line.appendCodePoint(Character.isISOControl(codes[i]) ? '?' : codes[i]);
    }
    return line.append(codes.length > 2 * REACH ? "..." : "").toString();
  }

  private static int width(int code) {
    if (Character.getType(code) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return code >= FIRST_EMOJI || (code >= FIRST_WIDE_CHARACTER && Character.isLetter(code))
        ? 2
        : 1;
  }

  /** Libraries are left out, and a clause that called itself is named once. */
  private void addBacktrace(@Nullable Functor raiser) {
    List<Caller> callers = new ArrayList<>();
    for (Caller caller : diagnostic.backtrace()) {
      if (!session.database().isBundled(caller.module())) {
        callers.add(caller);
      }
    }
    int next = 0;
    for (int shown = 0; shown < MAX_CALLERS && next < callers.size(); shown++) {
      Caller caller = callers.get(next);
      int first = next;
      while (next < callers.size() && callers.get(next).isSameClause(caller)) {
        next++;
      }
      text.append("    in ");
      text.append(
          Messages.quoted(session, Definitions.indicator(caller.module(), caller.predicate())));
      Atom source = caller.file();
      if (source != null) {
        text.append(" at ").append(Messages.shortName(session, source.text()));
        text.append(':').append(caller.line());
      }
      text.append(next - first > 1 ? ", recursively\n" : "\n");
      if (shown == 0 && source != null) {
        addCall(source.text(), caller, raiser);
      }
    }
  }

  private void addCall(String file, Caller caller, @Nullable Functor raiser) {
    Spot spot = caller.goals() == null ? null : caller.goals().cause(raiser);
    if (spot == null) {
      return;
    }
    if (FilePassages.hasChanged(session, file, spot)) {
      text.append("    the call was at line ").append(spot.line());
      text.append(", column ").append(spot.column() + 1);
      text.append(", before the file was changed\n");
    } else {
      addExcerpt(FilePassages.pointAt(session, diagnostic, file, spot));
    }
  }
}
