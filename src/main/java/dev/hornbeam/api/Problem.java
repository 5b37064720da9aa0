package dev.hornbeam.api;

import java.io.Serializable;

/**
 * An error or warning from loading a program.
 *
 * @param file the file or resource, or {@code text 1} for the first text, and so on
 * @param line the line, from 1, or 0 if the whole file is meant
 * @param column the column of the fault or of its clause, from 1, or 0 if there is none
 * @param message what is wrong
 */
public record Problem(String file, int line, int column, String message) implements Serializable {
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "") + ": " + message;
  }
}
