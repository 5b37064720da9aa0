package dev.hornbeam.bridge;

import java.util.Locale;

/** How Java's names are spelled in Prolog. */
public final class Names {
  private Names() {}

  /**
   * The name of a record's compound: {@code HttpRequest} and {@code HTTPRequest} are {@code
   * http_request}.
   */
  static String ofRecord(Class<?> type) {
    return inSnakeCase(type.getSimpleName());
  }

  static String inSnakeCase(String name) {
    StringBuilder snake = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (i > 0 && Character.isUpperCase(letter) && name.charAt(i - 1) != '_') {
        boolean startsWord = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
        snake.append(startsWord || !Character.isUpperCase(name.charAt(i - 1)) ? "_" : "");
      }
      snake.append(Character.toLowerCase(letter));
    }
    return snake.toString();
  }

  /** The atom for a constant: its name in lower case, unless that would confuse it with another. */
  static String ofConstant(Enum<?> constant) {
    for (Enum<?> other : constant.getDeclaringClass().getEnumConstants()) {
      if (other != constant && other.name().equalsIgnoreCase(constant.name())) {
        return constant.name();
      }
    }
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Whether a variable and a record's component have one name, but for case and underscores. */
  public static boolean agree(String variable, String component) {
    return variable.replace("_", "").equalsIgnoreCase(component.replace("_", ""));
  }
}
