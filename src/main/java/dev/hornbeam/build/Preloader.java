package dev.hornbeam.build;

import dev.hornbeam.builtin.BuiltinTable;
import dev.hornbeam.compiler.BytecodeGenerator;
import dev.hornbeam.engine.image.LibraryImageWriter;
import dev.hornbeam.engine.session.Library;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Program;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Does at build time what each process would otherwise do at its start: it hashes the indexes, and
 * loads each bundled library to write its image. Both are embedded in classes.
 */
public final class Preloader {
  private static final List<String> INDEXES =
      List.of(
          "dev/hornbeam/builtin/INDEX",
          "dev/hornbeam/load/PROTECTED",
          "lib-prolog/INDEX",
          "lib-prolog/MODULES",
          "lib-prolog/ON_REQUEST",
          "lib-prolog/PATHS");

  private Preloader() {}

  /** Takes the root of the classes, which already has the indexes and the libraries' sources. */
  public static void main(String[] arguments) throws IOException {
    Path classes = Path.of(arguments[0]);
    EmbeddedTexts texts = new EmbeddedTexts(classes);
    for (String path : INDEXES) {
      texts.embed(path, ResourceIndex.hashed(Files.readAllLines(classes.resolve(path))));
    }
    FromSources library = new FromSources();
    Program program = new Program(new BuiltinTable(), library, new BytecodeGenerator());
    for (String line : Files.readAllLines(classes.resolve("lib-prolog/PATHS"))) {
      Atom name = Atom.of(line.substring(0, line.indexOf('\t')));
      Module module = Objects.requireNonNull(program.loadLibrary(name));
      texts.embed(BundledLibrary.pathOf(name), LibraryImageWriter.imageOf(program, module));
    }
    BuildFailure.unlessEmpty(library.messages.toString(StandardCharsets.UTF_8).lines().toList());
  }

  /** The bundled modules, read from their sources. */
  private static final class FromSources implements Library {
    /** The errors and warnings of all loads. */
    final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    private final Library bundled = new BundledLibrary();

    @Override
    public @Nullable Atom exporterOf(Functor functor) {
      return bundled.exporterOf(functor);
    }

    @Override
    public boolean hasModule(Atom name) {
      return bundled.hasModule(name);
    }

    @Override
    public void load(Session session, Atom module) {
      session.state(Streams.class).console().attachError(messages, false);
      BundledLibrary.loadSource(session, module);
    }
  }
}
