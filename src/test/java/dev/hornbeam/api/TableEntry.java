package dev.hornbeam.api;

import dev.hornbeam.load.ResourceIndex;
import java.util.List;

/** A line of the builtin table, as {@code BuiltinTable} describes it. */
public record TableEntry(String name, int arity, String adapter, String reach) {
  public static List<TableEntry> all() {
    return ResourceIndex.read("dev/hornbeam/builtin/INDEX")
        .lines()
        .map(line -> line.split("\t"))
        .map(fields -> new TableEntry(fields[0], Integer.parseInt(fields[1]), fields[3], fields[4]))
        .toList();
  }

  @Override
  public String toString() {
    return name + "/" + arity;
  }
}
