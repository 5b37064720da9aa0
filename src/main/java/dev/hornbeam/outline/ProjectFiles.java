package dev.hornbeam.outline;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The Prolog files below a project's folders, the shallowest first, since those tend to load the
 * others. The limits are for an editor that was started in a folder such as the user's home.
 *
 * @param isComplete whether the search ended within its limits
 */
record ProjectFiles(List<String> paths, boolean isComplete) {
  static final int MAX_FILES = 5000;
  static final int MAX_ENTRIES = 200_000;

  private static final Pattern SOURCE = Pattern.compile(".*\\.(pl|plt|pro|prolog)");

  static ProjectFiles below(Collection<String> folders) {
    List<String> paths = new ArrayList<>();
    Deque<File> pending = new ArrayDeque<>(folders.stream().map(File::new).toList());
    for (int seen = 0; !pending.isEmpty(); ) {
      File[] entries = pending.remove().listFiles((folder, name) -> !name.startsWith("."));
      if (entries == null) {
        continue;
      }
      Arrays.sort(entries);
      for (File entry : entries) {
        if (++seen > MAX_ENTRIES || paths.size() == MAX_FILES) {
          return new ProjectFiles(paths, false);
        } else if (entry.isDirectory() && !Files.isSymbolicLink(entry.toPath())) {
          pending.add(entry);
        } else if (SOURCE.matcher(entry.getName()).matches()) {
          paths.add(entry.getPath());
        }
      }
    }
    return new ProjectFiles(paths, true);
  }
}
