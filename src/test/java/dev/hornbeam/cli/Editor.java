package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/**
 * Speaks to {@code hornbeam --lsp} as an editor does, in framed JSON and with no help from LSP4J.
 */
final class Editor implements AutoCloseable {
  final ByteArrayOutputStream log = new ByteArrayOutputStream();
  final List<String> shown = new ArrayList<>();
  final CompletableFuture<Integer> status = new CompletableFuture<>();

  private final Path folder;
  private final InputStream answers;
  private final OutputStream requests;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, JsonObject> diagnostics = new HashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private int lastId;

  Editor(Path folder) throws IOException {
    this.folder = folder;
    Pipe toServer = Pipe.open();
    Pipe fromServer = Pipe.open();
    answers = Channels.newInputStream(fromServer.source());
    requests = Channels.newOutputStream(toServer.sink());
    StandardStreams streams =
        new StandardStreams(
            Channels.newInputStream(toServer.source()),
            Channels.newOutputStream(fromServer.sink()),
            log,
            "");
    new Thread(() -> status.complete(new Command(List.of("--lsp"), null, streams).run())).start();
    request("initialize", Map.of("rootUri", folder.toUri().toString(), "capabilities", Map.of()));
    tell("initialized", Map.of());
  }

  String uri(String name) {
    return name.contains(":") ? name : folder.resolve(name).toUri().toString();
  }

  void sendRaw(String text) throws IOException {
    requests.write(text.getBytes(UTF_8));
  }

  void send(String body) throws IOException {
    sendRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void tell(String method, Object params) throws IOException {
    send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** The whole response, with its result or its error. */
  JsonObject request(String method, Object params) throws IOException {
    int id = ++lastId;
    send(new Gson().toJson(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params)));
    JsonObject message;
    do {
      message = receive();
    } while (!message.has("id")
        || message.get("id").isJsonNull()
        || message.get("id").getAsInt() != id);
    return message;
  }

  private JsonObject receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = answers.read();
      if (next < 0) {
        throw new EOFException();
      }
      header.append((char) next);
    }
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    JsonObject message =
        JsonParser.parseString(new String(answers.readNBytes(length), UTF_8)).getAsJsonObject();
    JsonObject params = message.getAsJsonObject("params");
    if (params != null && params.has("diagnostics")) {
      diagnostics.put(params.get("uri").getAsString(), params);
    } else if (params != null) {
      shown.add(params.get("message").getAsString());
    }
    return message;
  }

  void save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** Opens a document with this text, or changes it if it is open. Nothing is saved. */
  void type(String name, String text) throws IOException {
    String uri = uri(name);
    int version = versions.merge(uri, 1, Integer::sum);
    if (texts.put(uri, text) == null) {
      Object item = Map.of("uri", uri, "languageId", "prolog", "version", version, "text", text);
      tell("textDocument/didOpen", Map.of("textDocument", item));
    } else {
      tell(
          "textDocument/didChange",
          Map.of(
              "textDocument", Map.of("uri", uri, "version", version),
              "contentChanges", List.of(Map.of("text", text))));
    }
  }

  String text(String name) throws IOException {
    String uri = uri(name);
    return texts.containsKey(uri) ? texts.get(uri) : Files.readString(Path.of(URI.create(uri)));
  }

  /** The diagnostics of the latest text, each as its line, the marked text and its message. */
  List<String> faults(String name) throws IOException {
    return faults(name, any -> true);
  }

  /** The same, once they pass a test. */
  List<String> faults(String name, Predicate<List<String>> awaited) throws IOException {
    for (; ; receive()) {
      JsonObject latest = diagnostics.get(uri(name));
      if (latest != null && latest.get("version").getAsInt() == versions.get(uri(name))) {
        List<String> faults = new ArrayList<>();
        for (JsonElement item : latest.getAsJsonArray("diagnostics")) {
          JsonObject fault = item.getAsJsonObject();
          faults.add(marked(name, fault) + " " + fault.get("message").getAsString());
        }
        if (awaited.test(faults)) {
          return faults;
        }
      }
    }
  }

  /** Makes a request with the cursor at the start of the first place that has some text. */
  JsonObject ask(String method, String name, String place, Map<String, Object> more)
      throws IOException {
    String before = text(name).substring(0, text(name).indexOf(place));
    Object position =
        Map.of(
            "line",
            before.chars().filter(code -> code == '\n').count(),
            "character",
            before.length() - before.lastIndexOf('\n') - 1);
    Map<String, Object> params = new HashMap<>(more);
    params.put("textDocument", Map.of("uri", uri(name)));
    params.put("position", position);
    params.put("range", Map.of("start", position, "end", position));
    return request("textDocument/" + method, params);
  }

  /** The places in an answer, each as its file, its line and the text there. */
  List<String> places(JsonObject response) throws IOException {
    List<String> places = new ArrayList<>();
    for (JsonElement item : response.getAsJsonArray("result")) {
      String uri = item.getAsJsonObject().get("uri").getAsString();
      places.add(uri.replaceAll(".*/", "") + ":" + marked(uri, item.getAsJsonObject()));
    }
    return places;
  }

  private String marked(String name, JsonObject ranged) throws IOException {
    String text = text(name);
    int line = ranged.getAsJsonObject("range").getAsJsonObject("start").get("line").getAsInt();
    return line
        + 1
        + ":"
        + text.substring(index(text, ranged, "start"), index(text, ranged, "end"));
  }

  private static int index(String text, JsonElement ranged, String side) {
    JsonObject position = ranged.getAsJsonObject().getAsJsonObject("range").getAsJsonObject(side);
    int start = 0;
    for (int line = position.get("line").getAsInt(); line > 0; line--) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.get("character").getAsInt();
  }

  /** Applies a workspace edit to the buffers. */
  void apply(JsonElement edit) throws IOException {
    for (var file : edit.getAsJsonObject().getAsJsonObject("changes").entrySet()) {
      apply(file.getKey(), file.getValue());
    }
  }

  /** Applies a list of edits to one buffer. */
  void apply(String name, JsonElement list) throws IOException {
    String old = text(name);
    List<JsonElement> edits = new ArrayList<>(list.getAsJsonArray().asList());
    edits.sort(Comparator.comparingInt(edit -> -index(old, edit, "start")));
    StringBuilder text = new StringBuilder(old);
    for (JsonElement edit : edits) {
      String addition = edit.getAsJsonObject().get("newText").getAsString();
      text.replace(index(old, edit, "start"), index(old, edit, "end"), addition);
    }
    type(name, text.toString());
  }

  @Override
  public void close() throws IOException {
    requests.close();
    answers.close();
    status.join();
  }
}
