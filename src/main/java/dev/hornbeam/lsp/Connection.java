package dev.hornbeam.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/**
 * The line to the editor, which is read on a thread of its own. For each message that cannot be
 * understood, the log gets one line and no stack trace.
 */
final class Connection extends Handler implements AutoCloseable {
  private static final int MAX_LINE_LENGTH = 200;

  private final Logger logger = Logger.getLogger("org.eclipse.lsp4j");
  private final Consumer<String> log;
  private @Nullable LanguageClient editor;

  Connection(Consumer<String> log) {
    this.log = log;
  }

  /** Opens up the parts of LSP4J that take one message at a time. */
  private static final class Parts extends LSPLauncher.Builder<LanguageClient> {
    MessageJsonHandler parser() {
      return createJsonHandler();
    }

    MessageConsumer validating(MessageConsumer endpoint) {
      return wrapMessageConsumer(endpoint);
    }
  }

  /** Passes the editor's messages to a server, and runs an action when there are no more. */
  void listen(LanguageServer server, InputStream in, OutputStream out, Runnable atEnd) {
    logger.setUseParentHandlers(false);
    logger.addHandler(this);
    Parts parts = new Parts();
    Launcher<LanguageClient> launcher =
        parts
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .validateMessages(true)
            .setExceptionHandler(Connection::errorFor)
            .create();
    editor = launcher.getRemoteProxy();
    Thread reader =
        new Thread(
            () -> {
              try {
                read(new Frames(in, this::note), parts, launcher.getRemoteEndpoint());
              } catch (IOException broken) {
                note("cannot read from the editor: " + broken.getMessage());
              } finally {
                atEnd.run();
              }
            },
            "hornbeam-lsp");
    reader.setDaemon(true);
    reader.start();
  }

  private void read(Frames frames, Parts parts, RemoteEndpoint endpoint) throws IOException {
    MessageJsonHandler parser = parts.parser();
    MessageConsumer consumer = parts.validating(endpoint);
    for (String body = frames.next(); body != null; body = frames.next()) {
      try {
        consumer.consume(parser.parseMessage(body));
      } catch (MessageIssueException faulty) {
        if (faulty.getRpcMessage() == null) {
          note("ignored a malformed message: " + faulty.getMessage());
        } else {
          endpoint.handle(faulty.getRpcMessage(), faulty.getIssues());
        }
      } catch (RuntimeException malformed) {
        note("ignored a message that is not JSON-RPC");
      }
    }
  }

  private void note(String text) {
    log.accept(StringUtils.abbreviate(text.lines().findFirst().orElse(""), MAX_LINE_LENGTH));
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
    note(String.valueOf(entry.getMessage()));
  }

  @Override
  public void flush() {
    // Each line has been passed on already.
  }

  @Override
  public void close() {
    logger.removeHandler(this);
  }
}
