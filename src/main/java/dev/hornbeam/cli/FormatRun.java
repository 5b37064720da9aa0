package dev.hornbeam.cli;

import dev.hornbeam.format.Formatter;
import dev.hornbeam.format.Refusal;
import dev.hornbeam.format.SourceFile;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code hornbeam --format}: lays out files, or with {@code --check} names those that need it. */
final class FormatRun {
  private final Options options;
  private final StandardStreams streams;
  private final List<Path> files;
  private final Formatter formatter;

  /** Knows the operators of all the files. It is made when a file does not read by itself. */
  private @Nullable Formatter together;

  FormatRun(Options options, StandardStreams streams, Sessions sessions) throws UsageException {
    this.options = options;
    this.streams = streams;
    files = SourcePaths.expand(options.files, any -> true).stream().map(Path::of).toList();
    Map<String, List<Path>> searchPaths = new HashMap<>();
    for (String setting : options.searchPaths) {
      String[] sides = setting.split("=", 2);
      for (String folder : sides[1].split(File.pathSeparator, -1)) {
        searchPaths.computeIfAbsent(sides[0], alias -> new ArrayList<>()).add(Path.of(folder));
      }
    }
    Syntax syntax = sessions.open().syntax(Atom.USER);
    formatter = new Formatter(syntax, searchPaths);
  }

  int run() throws UsageException {
    if (files.isEmpty()) {
      throw new UsageException("there is no Prolog file to format");
    }
    int status = 0;
    for (Path file : files) {
      try {
        status |= settle(file) ? 0 : 1;
      } catch (Refusal refusal) {
        refuse(file + (refusal.line() > 0 ? ":" + refusal.line() : ""), refusal.getMessage());
        status = 1;
      } catch (OutOfMemoryError full) {
        refuse(file.toString(), "There is not enough memory for so large a file");
        status = 1;
      }
    }
    return status;
  }

  private void refuse(String place, @Nullable String cause) {
    streams.complain("ERROR: " + place + ": " + cause + ". The file is left as it is.\n");
  }

  /** Tells whether the file has the usual layout in the end. */
  private boolean settle(Path file) throws Refusal {
    SourceFile source = SourceFile.read(file);
    String text = format(source.text(), file);
    if (text.equals(source.text())) {
      return true;
    } else if (options.checksFormat) {
      streams.print(file + ":" + firstDifference(source.text(), text) + ": not formatted\n");
      return false;
    }
    source.replace(text);
    if (!options.quiet) {
      streams.print("Formatted " + file + "\n");
    }
    return true;
  }

  private String format(String text, Path file) throws Refusal {
    try {
      return formatter.format(text, options.sandbox ? null : file);
    } catch (Refusal alone) {
      if (options.sandbox || files.size() == 1) {
        throw alone;
      }
      together = together != null ? together : formatter.withOperatorsOf(files);
      try {
        return together.format(text, file);
      } catch (Refusal still) {
        throw still.line() > alone.line() ? still : alone;
      }
    }
  }

  private static int firstDifference(String one, String other) {
    int line = 1;
    int end = Math.min(one.length(), other.length());
    for (int i = 0; i < end && one.charAt(i) == other.charAt(i); i++) {
      line += one.charAt(i) == '\n' ? 1 : 0;
    }
    return line;
  }
}
