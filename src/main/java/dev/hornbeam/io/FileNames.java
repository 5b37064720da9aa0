package dev.hornbeam.io;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;

/** File names as text, with {@code /} between their parts. Nothing here touches the disk. */
public final class FileNames {
  private FileNames() {}

  /** Whether a name starts at the root. */
  public static boolean isAbsolute(String name) {
    return withSlashes(name).startsWith("/");
  }

  /** On Windows, {@code C:\a} is taken as {@code /C:/a}, which Java's files understand too. */
  private static String withSlashes(String name) {
    return File.separatorChar == '/'
        ? name
        : name.replace('\\', '/').replaceFirst("^(?=[A-Za-z]:/)", "/");
  }

  /** A name made absolute from an absolute directory, without {@code .} and {@code ..}. */
  public static String absolute(String name, String directory) {
    Deque<String> parts = new ArrayDeque<>();
    String whole = withSlashes(isAbsolute(name) ? name : directory + "/" + name);
    for (String part : whole.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    // On Windows, two slashes start the name of a network share.
    boolean share = File.separatorChar != '/' && whole.startsWith("//");
    return (share ? "//" : "/") + String.join("/", parts);
  }

  /** The last part of a name. */
  public static String base(String name) {
    String trimmed = withoutFinalSlashes(name);
    return trimmed.equals("/") ? trimmed : trimmed.substring(trimmed.lastIndexOf('/') + 1);
  }

  /** All but the last part of a name, or {@code .} if it has only one. */
  public static String directory(String name) {
    String trimmed = withoutFinalSlashes(name);
    int slash = trimmed.lastIndexOf('/');
    return slash < 0 ? "." : withoutFinalSlashes(trimmed.substring(0, slash + 1));
  }

  /** The index of the dot that starts a name's extension, or -1 if it has none. */
  public static int extensionDot(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? dot : -1;
  }

  private static String withoutFinalSlashes(String name) {
    int end = name.length();
    while (end > 1 && name.charAt(end - 1) == '/') {
      end--;
    }
    return name.substring(0, end);
  }
}
