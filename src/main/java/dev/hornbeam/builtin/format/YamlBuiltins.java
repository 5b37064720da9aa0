package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;

/** The reader and the writer of `library(yaml)`. */
@Needs({})
public final class YamlBuiltins {
  private YamlBuiltins() {}

  /** `Documents` is the list of those in `Stream`. */
  @Deterministic("$yaml_read(+Stream, -Documents)")
  public static boolean read(Machine machine, Term stream, Term documents) {
    Input input = StreamSelectionBuiltins.streams(machine).textInput(stream, Dialect.DEFAULT);
    OptionalLibrary.SNAKEYAML.require();
    return machine.unify(documents, new YamlReader(machine, input).documents());
  }

  /** Writes `Term` as a document. If `Implicit` is false, it has a start and an end marker. */
  @Deterministic("$yaml_write(+Stream, +Term, +Canonical, +Unicode, +Implicit)")
  public static boolean write(
      Machine machine, Term stream, Term term, Term canonical, Term unicode, Term implicit) {
    Output output = StreamSelectionBuiltins.streams(machine).textOutput(stream, Dialect.DEFAULT);
    OptionalLibrary.SNAKEYAML.require();
    new YamlWriter(machine, output, Require.bool(canonical), Require.bool(unicode))
        .document(term, !Require.bool(implicit));
    return true;
  }
}
