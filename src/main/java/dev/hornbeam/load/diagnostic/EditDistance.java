package dev.hornbeam.load.diagnostic;

import java.util.Locale;

/**
 * Counts the edits between a name that was typed and others, whatever their case and underscores.
 * An edit is an insertion, a deletion, a replacement, or a swap of neighbours.
 */
public final class EditDistance {
  public static final int FAR = Integer.MAX_VALUE;

  /** Longer names are near to none. */
  static final int MAX_LENGTH = 100;

  private final String typed;
  private final int allowed;

  /**
   * Row i has the edits between i characters of the other name and each prefix of the typed one.
   */
  private final int[][] cost;

  EditDistance(String name) {
    typed = normalised(name);
    allowed = Math.min(typed.length() / 3, 2);
    cost = new int[typed.length() + allowed + 2][typed.length() + 1];
    for (int j = 0; j <= typed.length(); j++) {
      cost[0][j] = j;
    }
  }

  static String normalised(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** The number of edits between two names, or FAR if there are too many for their length. */
  public static int between(String typed, String name) {
    return typed.length() > MAX_LENGTH || name.length() > MAX_LENGTH
        ? FAR
        : new EditDistance(typed).to(normalised(name));
  }

  /** The number of edits to a normalised name, or FAR. */
  int to(String name) {
    if (hopelessPrefix(name) > 0) {
      return FAR;
    }
    int edits = cost[name.length()][typed.length()];
    return edits > allowed ? FAR : edits;
  }

  /** The length of the shortest prefix of a normalised name that no near name has, or 0. */
  int hopelessPrefix(String name) {
    for (int i = 1; i <= name.length(); i++) {
      if (fillRow(name, i) > allowed) {
        return i;
      }
    }
    return 0;
  }

  /** Returns the least cost in the row, which no later row can undercut. */
  private int fillRow(String name, int i) {
    int[] row = cost[i];
    row[0] = i;
    int least = i;
    for (int j = 1; j <= typed.length(); j++) {
      int replace = cost[i - 1][j - 1] + (name.charAt(i - 1) == typed.charAt(j - 1) ? 0 : 1);
      row[j] = Math.min(replace, Math.min(cost[i - 1][j], row[j - 1]) + 1);
      if (i > 1
          && j > 1
          && name.charAt(i - 1) == typed.charAt(j - 2)
          && name.charAt(i - 2) == typed.charAt(j - 1)) {
        row[j] = Math.min(row[j], cost[i - 2][j - 2] + 1);
      }
      least = Math.min(least, row[j]);
    }
    return least;
  }
}
