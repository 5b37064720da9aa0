package dev.hornbeam.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The examples on a page of the manual.
 *
 * <p>A fenced {@code prolog} block is program text. A fenced {@code text} or {@code prolog} block
 * that starts with {@code ?- } is a transcript of the toplevel. An indented one, as in the
 * generated reference, is an excerpt, which may leave out lines of the answer. A fenced {@code
 * console} block is a transcript of a shell.
 *
 * @param path where the page is
 * @param examples its examples, in order
 */
record ManualPage(Path path, List<Example> examples) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?m)^(?<margin> *)```(?<language>\\w*)\n(?<fenced>(?s:.*?))^ *```"
              + "|^(?<indented>(?<indent> {4,})\\?- .*\n(?:\\k<indent>.*\n)*+)"
              + "|^##? (?<library>library\\([\\w/]+\\))$");

  /** How an example is run. */
  enum Kind {
    PROGRAM,
    QUERIES,
    EXCERPT,
    COMMANDS
  }

  /**
   * One block.
   *
   * @param kind how it is run
   * @param place its file and line
   * @param text its lines, with no margin
   */
  record Example(Kind kind, String place, String text) {}

  /** The pages at the top of the project and under {@code docs}. */
  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>();
    for (Path path : pathsIn("README.md", "CONTRIBUTING.md", "docs")) {
      pages.add(of(path, Files.readString(path)));
    }
    return pages;
  }

  /** The Markdown files among these files and folders. */
  static List<Path> pathsIn(String... roots) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String root : roots) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        files.filter(path -> path.toString().endsWith(".md")).sorted().forEach(paths::add);
      }
    }
    return paths;
  }

  static ManualPage of(Path path, String text) {
    List<Example> examples = new ArrayList<>();
    String imports = "";
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      String place = path + ":" + (text.substring(0, block.start()).lines().count() + 1);
      if (block.group("library") != null) {
        imports += ":- use_module(" + block.group("library") + ").\n";
      } else if (block.group("indented") != null) {
        if (!imports.isEmpty()) {
          examples.add(new Example(Kind.PROGRAM, place, imports));
          imports = "";
        }
        String body = withoutMargin(block.group("indented"), block.group("indent"));
        examples.add(new Example(Kind.EXCERPT, place, body));
      } else {
        String body = withoutMargin(block.group("fenced"), block.group("margin"));
        kindOf(block.group("language"), body)
            .forEach(kind -> examples.add(new Example(kind, place, body)));
      }
    }
    return new ManualPage(path, examples);
  }

  private static String withoutMargin(String text, String margin) {
    return text.replaceAll("(?m)^" + margin, "");
  }

  private static Stream<Kind> kindOf(String language, String body) {
    boolean queries = body.startsWith("?- ");
    return switch (language) {
      case "prolog" -> Stream.of(queries ? Kind.QUERIES : Kind.PROGRAM);
      case "text" -> queries ? Stream.of(Kind.QUERIES) : Stream.empty();
      case "console" -> body.startsWith("$ ") ? Stream.of(Kind.COMMANDS) : Stream.empty();
      default -> Stream.empty();
    };
  }
}
