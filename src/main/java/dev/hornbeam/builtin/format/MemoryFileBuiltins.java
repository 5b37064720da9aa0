package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.io.ByteArrayInputStream;

/** The storage of `library(memfile)`. An `Encoding` of `own` is the one that the file has. */
@Needs({})
public final class MemoryFileBuiltins {
  private static final Atom OWN = Atom.of("own");

  private MemoryFileBuiltins() {}

  /** `File` is a new memory file that holds `Text`. */
  @Deterministic("$memory_file_new(+Text, +Encoding, +Writable, -File)")
  public static boolean create(
      Machine machine, Term text, Term encoding, Term writable, Term file) {
    MemoryFile created =
        new MemoryFile(Session.of(machine), Encoding.named(encoding), Require.bool(writable));
    created.splice(0, 0, Octets.of(text, encoding));
    return machine.unify(file, created);
  }

  /** Closes the stream of `File`, if it has one, and drops its contents. */
  @Deterministic("$memory_file_free(+File)")
  public static boolean free(Machine machine, Term file) {
    MemoryFile freed = MemoryFile.of(machine, file);
    PrologStream stream = freed.stream();
    if (stream != null) {
      StreamSelectionBuiltins.streams(machine).close(stream);
    }
    freed.free();
    return true;
  }

  /** `Stream` reads `File`, or writes to it, as `Mode` says. */
  @Deterministic("$memory_file_open(+File, +Mode, +Encoding, +FreeOnClose, -Stream)")
  public static boolean open(
      Machine machine, Term file, Term mode, Term encoding, Term freeOnClose, Term stream) {
    MemoryFile opened = MemoryFile.of(machine, file).idle("open");
    Require.variable(stream);
    Encoding chosen = encoding(opened, encoding);
    boolean frees = Require.bool(freeOnClose);
    PrologStream result =
        mode == Atom.of("read")
            ? Input.of(
                new ByteArrayInputStream(opened.copy()) {
                  @Override
                  public void close() {
                    opened.closed(frees);
                  }
                })
            : Output.of(opened.sink(Require.atom(mode).text(), chosen, frees));
    result.setEncoding(chosen);
    opened.opened(StreamSelectionBuiltins.streams(machine).add(result));
    return machine.unify(stream, result);
  }

  /** `String` is the contents of `File`. */
  @Deterministic("$memory_file_text(+File, +Encoding, -String)")
  public static boolean text(Machine machine, Term file, Term encoding, Term string) {
    MemoryFile read = MemoryFile.of(machine, file).idle("to_atom");
    return machine.unify(string, Str.of(Octets.text(read.copy(), encoding(read, encoding))));
  }

  /** Puts `Text` in the place of at most `Length` characters from `Offset` on. */
  @Deterministic("$memory_file_splice(+File, +Offset, +Length, +Text)")
  public static boolean splice(Machine machine, Term file, Term offset, Term length, Term text) {
    MemoryFile changed = MemoryFile.of(machine, file).idle("modify").writable();
    Encoding encoding = changed.encoding();
    Text old = Str.of(Octets.text(changed.copy(), encoding));
    long start = Require.natural(offset);
    if (start > old.length()) {
      throw Errors.domain("offset", offset);
    }
    int end = (int) (start + Math.min(Require.natural(length), old.length() - start));
    changed.splice(
        Octets.of(old.slice(0, (int) start), encoding).length,
        Octets.of(old.slice((int) start, end), encoding).length,
        Octets.of(Require.text(text).text(), encoding));
    return true;
  }

  private static Encoding encoding(MemoryFile file, Term name) {
    return name == OWN ? file.encoding() : Encoding.named(name);
  }
}
