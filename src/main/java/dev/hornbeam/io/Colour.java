package dev.hornbeam.io;

/** The ways in which text can stand out on a terminal. */
public enum Colour {
  BOLD("1"),
  RED("1;31"),
  GREEN("1;32"),
  YELLOW("1;33"),
  CYAN("36");

  private final String code;

  Colour(String code) {
    this.code = code;
  }

  /** A text in this colour if colour is wanted, and else as it is. */
  public String on(String text, boolean wanted) {
    return wanted ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
