package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.lsp.Server;
import java.io.InputStream;
import java.io.OutputStream;

/** {@code hornbeam --lsp}: serves an editor on standard input and output. */
final class ServerRun {
  private ServerRun() {}

  static int run(Options options, StandardStreams streams) throws UsageException {
    if (!options.files.isEmpty()
        || !options.goals.isEmpty()
        || options.toplevel != null
        || options.shell != null) {
      throw new UsageException("--lsp takes no files or goals: the editor names the files");
    } else if (options.timeLimit > 0 || options.inferenceLimit != Limits.NONE) {
      throw new UsageException("--lsp runs no goal, so it takes no limit on time or inferences");
    }
    // The protocol owns standard input and output, so no session may touch them.
    Sessions sessions =
        new Sessions(
            options,
            new StandardStreams(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), streams.err(), ""));
    // A faulty option shows now, and not with the first file.
    sessions.open().close();
    try {
      return Server.serve(
          streams.in(),
          streams.out(),
          sessions::open,
          line -> streams.complain("hornbeam: " + line + "\n"));
    } catch (NoClassDefFoundError absent) {
      throw new UsageException("--lsp needs org.eclipse.lsp4j:org.eclipse.lsp4j on the class path");
    }
  }
}
