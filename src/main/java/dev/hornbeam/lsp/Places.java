package dev.hornbeam.lsp;

import dev.hornbeam.outline.Document;
import dev.hornbeam.outline.Edit;
import dev.hornbeam.outline.Region;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Converts between the protocol's URIs and positions, and our file names and indexes. */
final class Places {
  /** What a URI may not have in its path, although some editors leave it there. */
  private static final Pattern UNESCAPED = Pattern.compile("[^\\w%/:.~-]");

  /** Editors spell URIs in different ways, and each must get its own spelling back. */
  private final Map<String, String> spellings = new HashMap<>();

  /** The absolute name for a URI. A text that is no file gets a name in the working directory. */
  String path(String uri) {
    String path;
    try {
      String escaped = UNESCAPED.matcher(uri).replaceAll(found -> escaped(found.group()));
      path =
          Path.of(URI.create(escaped.replace("file://localhost/", "file:///")))
              .normalize()
              .toString();
    } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
      path = Path.of(escaped(uri)).toAbsolutePath().toString();
    }
    spellings.put(path, uri);
    return path;
  }

  private static String escaped(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  String uri(String path) {
    return spellings.computeIfAbsent(path, unseen -> Path.of(path).toUri().toString());
  }

  static int index(Document document, Position position) {
    return document.index(position.getLine(), position.getCharacter());
  }

  private static Position position(Document document, int index) {
    int line = document.line(index);
    return new Position(line, index - document.index(line, 0));
  }

  static Range range(Region region) {
    return new Range(
        position(region.document(), region.start()), position(region.document(), region.end()));
  }

  Location location(Region region) {
    return new Location(uri(region.document().path()), range(region));
  }

  static TextEdit edit(Edit edit) {
    return new TextEdit(
        range(edit.region()), edit.region().document().withOwnLineEnds(edit.text()));
  }

  WorkspaceEdit edits(List<Edit> edits) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Edit edit : edits) {
      changes
          .computeIfAbsent(uri(edit.region().document().path()), first -> new ArrayList<>())
          .add(edit(edit));
    }
    return new WorkspaceEdit(changes);
  }
}
