package dev.hornbeam.lsp;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/**
 * The line to the editor. LSP4J reads it on a thread of its own, and logs each message that it
 * cannot understand, for which the user gets one line and no stack trace.
 */
final class Connection extends Handler implements AutoCloseable {
  private final Logger logger = Logger.getLogger("org.eclipse.lsp4j");
  private final Consumer<String> log;
  private @Nullable LanguageClient editor;

  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "hornbeam-lsp");
            thread.setDaemon(true);
            return thread;
          });

  Connection(Consumer<String> log) {
    this.log = log;
  }

  /** Passes the editor's messages to a server, and runs an action when there are no more. */
  @SuppressWarnings("FutureReturnValueIgnored") // The action follows on the same thread.
  void listen(LanguageServer server, InputStream in, OutputStream out, Runnable atEnd) {
    logger.setUseParentHandlers(false);
    logger.addHandler(this);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(new BufferedInputStream(in))
            .setOutput(out)
            .setExecutorService(reader)
            .validateMessages(true)
            .setExceptionHandler(Connection::errorFor)
            .create();
    editor = launcher.getRemoteProxy();
    launcher.startListening();
    reader.execute(atEnd);
  }

  private static ResponseError errorFor(Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof ResponseErrorException error) {
        return error.getResponseError();
      } else if (cause instanceof UnsupportedOperationException) {
        return new ResponseError(ResponseErrorCode.MethodNotFound, "not supported", null);
      }
    }
    return new ResponseError(ResponseErrorCode.InvalidParams, "malformed parameters", null);
  }

  LanguageClient editor() {
    return Objects.requireNonNull(editor);
  }

  @Override
  public void publish(LogRecord entry) {
    log.accept(String.valueOf(entry.getMessage()).lines().findFirst().orElse(""));
  }

  @Override
  public void flush() {
    // Each line has been passed on already.
  }

  @Override
  public void close() {
    logger.removeHandler(this);
    reader.shutdown();
  }
}
