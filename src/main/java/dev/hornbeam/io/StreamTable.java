package dev.hornbeam.io;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The open streams of a session and their aliases, which all its threads share. */
final class StreamTable {
  private static final int STREAM_BYTES = 256;

  final Console console = new Console();
  private final Set<PrologStream> open = new LinkedHashSet<>();
  private final Map<Atom, PrologStream> aliases = new LinkedHashMap<>();
  private long opened;
  private boolean shared;

  StreamTable() {
    add(console.input());
    add(console.output());
    add(console.error());
  }

  /** Readies the streams for a second thread. */
  synchronized void share() {
    if (!shared) {
      shared = true;
      open.forEach(this::guard);
    }
  }

  private void guard(PrologStream stream) {
    if (shared && stream instanceof Output output) {
      output.guard();
    }
  }

  synchronized void add(PrologStream stream) {
    stream.setSerial(opened++);
    guard(stream);
    open.add(stream);
  }

  synchronized void remove(PrologStream stream) {
    open.remove(stream);
    for (Atom alias : aliasesOf(stream)) {
      aliases.remove(alias);
    }
  }

  synchronized List<PrologStream> all() {
    return new ArrayList<>(open);
  }

  synchronized void setAlias(Atom alias, PrologStream stream) {
    aliases.put(alias, stream);
  }

  synchronized @Nullable PrologStream named(Atom alias) {
    return aliases.get(alias);
  }

  synchronized List<Atom> aliasesOf(PrologStream stream) {
    List<Atom> names = new ArrayList<>();
    for (Map.Entry<Atom, PrologStream> entry : aliases.entrySet()) {
      if (entry.getValue() == stream) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  synchronized void addTo(Footprint footprint) {
    for (PrologStream stream : open) {
      footprint.add(STREAM_BYTES + stream.bufferSize());
    }
  }
}
