import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Edits a file through the language server, and times each edit up to its diagnostic. */
final class Edits {
  private static final int WARMING = 40;
  private static final int TIMED = 40;

  private final Process server;

  private Edits(Process server) {
    this.server = server;
  }

  /** Takes the launcher and the file. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path file = Path.of(arguments[1]);
    String text = Files.readString(file).replace("\"", "\\\"").replace("\n", "\\n");
    String document = "'textDocument':{'uri':'" + file.toUri() + "','languageId':'prolog'";
    Process server =
        new ProcessBuilder(arguments[0], "--lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Edits editor = new Edits(server);
    String root = file.getParent().toUri().toString();
    editor.send("'id':1,'method':'initialize','params':{'capabilities':{},'rootUri':'%s'}", root);
    editor.send(
        "'method':'textDocument/didOpen','params':{" + document + ",'version':0,'text':'%s'}}",
        text);
    editor.await("publishDiagnostics");
    long[] millis = new long[WARMING + TIMED];
    for (int edit = 0; edit < millis.length; edit++) {
      long start = System.nanoTime();
      editor.send(
          "'method':'textDocument/didChange','params':{"
              + (document + ",'version':" + (edit + 1) + "},'contentChanges':[{'text':'%s'}]}"),
          text + "last :- missing" + edit + ".");
      editor.await("missing" + edit + "/0");
      millis[edit] = (System.nanoTime() - start) / 1_000_000;
    }
    server.getOutputStream().close();
    server.waitFor();
    Arrays.sort(millis, WARMING, millis.length);
    System.out.printf(
        "diagnostics follow the first edit in %d ms, and once warm in %d ms (median; worst %d)%n",
        millis[0], millis[WARMING + TIMED / 2], millis[millis.length - 1]);
  }

  /** Sends the fields of a message, which are written with single quotes, around a text. */
  private void send(String fields, String text) throws IOException {
    String message = ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"').replace("%s", text);
    byte[] body = message.getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private void await(String text) throws IOException {
    for (StringBuilder received = new StringBuilder(); received.indexOf(text) < 0; ) {
      int next = server.getInputStream().read();
      if (next < 0) {
        throw new EOFException("The server has ended");
      }
      received.append((char) next);
    }
  }
}
