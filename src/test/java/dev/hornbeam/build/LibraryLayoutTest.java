package dev.hornbeam.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The layout of {@code lib-prolog}. The library {@code x.pl} keeps its private modules in the
 * folder {@code x} beside it, and what two libraries use is in {@code common}.
 */
class LibraryLayoutTest {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^:- (?:use_module|reexport)\\(library\\(([\\w/]+)\\)");

  /** The tests of earlier releases call into this module by this name. */
  private static final String RELEASED_NAME = "$tptp";

  private final Map<String, LibraryFile> files = new TreeMap<>();

  LibraryLayoutTest() throws IOException {
    LibraryFile.allIn(Path.of("lib-prolog")).forEach(file -> files.put(file.path(), file));
  }

  /** The path without the folder that only groups libraries. */
  private static String local(LibraryFile file) {
    return file.path().replaceFirst("^(reasoning|system)/", "");
  }

  /** The library that a file belongs to, or {@code common}. */
  private static String owner(LibraryFile file) {
    return local(file).replaceFirst("/.*", "");
  }

  /** The folder of a private module. A library counts as being in its own folder. */
  private static String folder(LibraryFile file) {
    return file.isInternal() ? file.path().replaceFirst("/\\w+$", "") : file.path();
  }

  private List<LibraryFile> imports(LibraryFile file) {
    return IMPORT
        .matcher(file.text())
        .results()
        .map(match -> match.group(1))
        .filter(files::containsKey)
        .map(files::get)
        .toList();
  }

  @Test
  void aPrivateModuleIsNamedByItsPath() {
    for (LibraryFile file : files.values()) {
      if (file.isInternal() && !file.module().equals(RELEASED_NAME)) {
        assertEquals("$" + local(file).replace('/', '_'), file.module());
      }
    }
  }

  @Test
  void noLibraryUsesAPrivateModuleOfAnother() {
    List<String> trespasses = new ArrayList<>();
    for (LibraryFile file : files.values()) {
      for (LibraryFile used : imports(file)) {
        if (used.isInternal() && !List.of("common", owner(file)).contains(owner(used))) {
          trespasses.add(file.path() + " uses " + used.path());
        }
      }
    }
    assertEquals(List.of(), trespasses);
  }

  @Test
  void noTwoFoldersDependOnEachOther() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (LibraryFile file : files.values()) {
      Set<String> used = uses.computeIfAbsent(folder(file), key -> new TreeSet<>());
      imports(file).forEach(other -> used.add(folder(other)));
      used.remove(folder(file));
    }
    assertFalse(uses.isEmpty());
    boolean removed = true;
    while (removed) {
      Set<String> left = Set.copyOf(uses.keySet());
      removed = uses.values().removeIf(used -> used.stream().noneMatch(left::contains));
    }
    assertEquals(Map.of(), uses);
  }
}
