package dev.hornbeam.syntax;

import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The named variables of one term, in the order of their first occurrences. Most terms have a few,
 * and nobody asks for their names, so they are kept in a list that is indexed only if it grows
 * long.
 */
final class NamedVariables {
  private static final int FEW = 16;

  private static final class Entry {
    final String name;
    final Var variable;

    /** Its token, until a second one is met. */
    @Nullable Lexeme only;

    Entry(String name, Var variable, Lexeme only) {
      this.name = name;
      this.variable = variable;
      this.only = only;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Map<String, Entry> index;
  private int singletonCount;

  /** The variable that a token names. */
  Var occurrence(Lexeme token, VarSource source) {
    Entry entry = find(token.text);
    if (entry == null) {
      entry = new Entry(token.text, source.newVar(), token);
      add(entry);
    } else {
      repeat(entry);
    }
    return entry.variable;
  }

  private @Nullable Entry find(String name) {
    if (index != null) {
      return index.get(name);
    }
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).name.equals(name)) {
        return entries.get(i);
      }
    }
    return null;
  }

  private void add(Entry entry) {
    entries.add(entry);
    singletonCount++;
    if (index != null) {
      index.put(entry.name, entry);
    } else if (entries.size() > FEW) {
      index = new HashMap<>();
      for (Entry each : entries) {
        index.put(each.name, each);
      }
    }
  }

  private void repeat(Entry entry) {
    singletonCount -= entry.only == null ? 0 : 1;
    entry.only = null;
  }

  /** Counts some variables as if they had occurred again. */
  void repeatAll(Set<Var> used) {
    for (Entry entry : entries) {
      if (used.contains(entry.variable)) {
        repeat(entry);
      }
    }
  }

  Map<String, Var> byName() {
    Map<String, Var> names = new LinkedHashMap<>();
    for (Entry entry : entries) {
      names.put(entry.name, entry.variable);
    }
    return names;
  }

  /** The token of each name that occurs once. */
  Map<String, Lexeme> singletons() {
    if (singletonCount == 0) {
      return Map.of();
    }
    Map<String, Lexeme> tokens = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (entry.only != null) {
        tokens.put(entry.name, entry.only);
      }
    }
    return tokens;
  }
}
