package dev.hornbeam.build;

import dev.hornbeam.load.Imports;
import dev.hornbeam.load.Operators;
import dev.hornbeam.syntax.StringSource;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A module under {@code lib-prolog}, as its {@code module/2} directive describes it.
 *
 * @param file where it is
 * @param path its name in {@code library(Path)}
 * @param text its source
 * @param module the name of the module
 * @param exports the predicates in its export list
 */
record LibraryFile(Path file, String path, String text, String module, List<Functor> exports) {
  private static final Functor MODULE = Functor.of("module", 2);

  static List<LibraryFile> allIn(Path folder) throws IOException {
    List<LibraryFile> libraries = new ArrayList<>();
    for (Path file : Folders.filesIn(folder, ".pl")) {
      String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
      String text = Files.readString(file);
      Compound header = headerOf(file, text);
      libraries.add(
          new LibraryFile(
              file,
              path.replaceFirst("\\.pl$", ""),
              text,
              header.arg(0).toString(),
              predicatesOf(file, header.arg(1))));
    }
    return libraries;
  }

  /** Whether it defines builtins rather than a library. */
  boolean isSystem() {
    return path.matches("system/[^/]+");
  }

  /** Whether it is only a part of another library, which its module's name shows. */
  boolean isInternal() {
    return module.startsWith("$") && !isSystem();
  }

  /**
   * Whether its exports load on their first call. A library whose names would surprise a program
   * that did not ask for them, such as {@code digit//1}, has the line {@code @autoload false} in
   * its header comment.
   */
  boolean autoloads() {
    return !isInternal() && !text.contains("\n@autoload false\n");
  }

  /** A library in a folder also goes by the name of its module, if that is the file's name too. */
  String shortPath() {
    return path.endsWith("/" + module) ? module : path;
  }

  private static Compound headerOf(Path file, String text) {
    Term first;
    try {
      Syntax syntax = Syntax.standard(Dialect.DEFAULT);
      first = new TermReader(new StringSource(text), syntax, () -> new Var(0)).read().term();
    } catch (SyntaxError error) {
      throw new BuildFailure(file + ":" + error.line() + ": " + error.getMessage());
    }
    if (first.is(Functor.DIRECTIVE)
        && ((Compound) first).arg(0) instanceof Compound header
        && header.is(MODULE)
        && header.arg(0) instanceof Atom
        && Lists.isProper(header.arg(1))) {
      return header;
    }
    throw new BuildFailure(file + ":1: the first term must be :- module(Name, Exports)");
  }

  private static List<Functor> predicatesOf(Path file, Term exports) {
    List<Functor> predicates = new ArrayList<>();
    for (Term export : Lists.items(exports)) {
      try {
        if (!export.is(Operators.DECLARATION)) {
          predicates.add(Imports.indicated(export));
        }
      } catch (PrologError notAnIndicator) {
        throw new BuildFailure(file + ": cannot export " + export);
      }
    }
    return predicates;
  }
}
