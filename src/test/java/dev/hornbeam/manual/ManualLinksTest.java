package dev.hornbeam.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link within the project leads to a file that exists, and to a heading that it has. */
class ManualLinksTest {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern CODE = Pattern.compile("(?m)^ {6}.*|``.+?``|`[^`\n]+`");
  private static final Pattern LINK =
      Pattern.compile("]\\((?!\\w+:)(?<file>[^)#\\s]*)(?:#(?<anchor>[^)\\s]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void noLinkIsBroken() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page :
        ManualPage.pathsIn("README.md", "CONTRIBUTING.md", "docs", "examples", "bench")) {
      brokenLinksOf(page).forEach(link -> broken.add(page + ": " + link));
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void aMissingFileOrHeadingIsNoticedButCodeIsNoLink(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.md"), "# `--iso` and more\n## Twice\n## Twice\n");
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # Top
            [x](b.md#--iso-and-more) [x](b.md#twice-1) [x](#top) `[x](code)`
            [x](c.md) [x](b.md#top)
            """);
    assertEquals(List.of("c.md", "b.md#top"), brokenLinksOf(page));
  }

  private static List<String> brokenLinksOf(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Matcher link = LINK.matcher(CODE.matcher(proseOf(page)).replaceAll("")); link.find(); ) {
      String file = link.group("file");
      String anchor = link.group("anchor");
      Path target = file.isEmpty() ? page : page.resolveSibling(file);
      if (!Files.exists(target) || (anchor != null && !anchorsOf(target).contains(anchor))) {
        broken.add(anchor == null ? file : file + "#" + anchor);
      }
    }
    return broken;
  }

  /** The anchors that GitHub gives to a page's headings. It numbers the repeats of one. */
  private static Set<String> anchorsOf(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (Matcher heading = HEADING.matcher(proseOf(page)); heading.find(); ) {
      String text = heading.group(1).replaceAll("]\\(.*?\\)", "").toLowerCase(Locale.ROOT);
      String stem = text.replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
      String anchor = stem;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = stem + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String proseOf(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }
}
