package dev.hornbeam.cli;

import dev.hornbeam.engine.code.Coverage;
import dev.hornbeam.engine.session.Program;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.term.Atom;
import dev.hornbeam.tools.CoverageReport;
import dev.hornbeam.tools.CoverageReport.Gap;
import dev.hornbeam.tools.CoverageReport.Totals;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code --coverage}: counts what runs in the chosen sources, and then tells what did not. */
final class CoverageRun {
  private static final String ROW = "%19s  %19s  %s\n";
  private static final int PERCENT = 100;

  private final Options options;
  private final Coverage coverage = new Coverage(this::isChosen);

  /** The chosen files and folders, named as the loader names sources. */
  private final List<String> chosen = new ArrayList<>();

  /** Starts counting in a program that has loaded nothing yet. */
  CoverageRun(Options options, Program program) throws UsageException {
    this.options = options;
    for (String name : options.covered) {
      choose(name);
    }
    program.cover(coverage);
    // A library that nothing calls belongs in the report too.
    for (Atom module : BundledLibrary.modules()) {
      if (isChosen(BundledLibrary.sourceOf(module))) {
        program.loadLibrary(module);
      }
    }
  }

  private void choose(String name) throws UsageException {
    Path path = Path.of(name).normalize();
    String plain = path.toString().replace(File.separatorChar, '/');
    if (BundledLibrary.modules().stream()
        .anyMatch(module -> isWithin(BundledLibrary.sourceOf(module), plain))) {
      chosen.add(plain);
    } else if (!Files.exists(path)) {
      throw new UsageException("--coverage=" + name + ": no such file or folder");
    }
    chosen.add(absolute(name));
  }

  private static String absolute(String name) {
    return Path.of(name).toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
  }

  private boolean isChosen(String source) {
    return chosen.isEmpty()
        ? FileNames.isAbsolute(source)
        : chosen.stream().anyMatch(place -> isWithin(source, place));
  }

  private static boolean isWithin(String source, String place) {
    return source.equals(place) || source.startsWith(asFolder(place));
  }

  private static String asFolder(String place) {
    return place.endsWith("/") ? place : place + "/";
  }

  /** Prints what never ran and the totals, and writes the tracefile if one is wanted. */
  void report(StandardStreams streams) throws UsageException {
    CoverageReport report = new CoverageReport(coverage);
    if (options.lcov != null) {
      write(report.lcov(), options.lcov);
    }
    if (report.totals().clauses() == 0) {
      streams.complain("hornbeam: no clause was loaded from the files to be covered\n");
      return;
    }
    StringBuilder text = new StringBuilder();
    for (Gap gap : options.quiet ? List.<Gap>of() : report.gaps()) {
      text.append(shown(gap.file()) + ":" + gap.line() + ":" + gap.column() + ": ");
      text.append(gap.message()).append('\n');
    }
    text.append(ROW.formatted("Clauses run", "Goals run", "File"));
    report.totalsByFile().forEach((file, totals) -> text.append(row(totals, shown(file))));
    if (report.totalsByFile().size() > 1) {
      text.append(row(report.totals(), "in all"));
    }
    streams.print(text.toString());
  }

  private static String shown(String file) {
    String here = asFolder(absolute(""));
    return file.startsWith(here) ? file.substring(here.length()) : file;
  }

  private static String row(Totals totals, String label) {
    return ROW.formatted(
        share(totals.clausesRun(), totals.clauses()),
        share(totals.goalsRun(), totals.goals()),
        label);
  }

  /** The percentage is rounded down, so that 100% means all. */
  private static String share(long part, int whole) {
    long percent = whole == 0 ? PERCENT : PERCENT * part / whole;
    return String.format(Locale.ROOT, "%d/%d %3d%%", part, whole, percent);
  }

  private static void write(String tracefile, String file) throws UsageException {
    try (OutputStream out = JunitReport.create(file)) {
      out.write(tracefile.getBytes(StandardCharsets.UTF_8));
    } catch (IOException refused) {
      throw new UsageException("cannot write " + file + ": " + refused.getMessage());
    }
  }
}
