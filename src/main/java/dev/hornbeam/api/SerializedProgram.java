package dev.hornbeam.api;

import dev.hornbeam.builtin.database.PrologFlags;
import dev.hornbeam.engine.image.Image;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The serialised form of a {@link Program}: the version, its options, and then its clauses and
 * state. No source is read and no directive runs again.
 */
final class SerializedProgram implements Serializable {
  /** Never changes, so that every version gets as far as comparing the versions. */
  private static final long serialVersionUID = 1;

  private transient Program program;

  SerializedProgram(Program program) {
    this.program = program;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeUTF(PrologFlags.VERSION);
    out.writeObject(new Object[] {program.options()});
    out.writeObject(program.warnings().toArray(new Problem[0]));
    Image.write(program.engine(), out);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    String version = in.readUTF();
    if (!version.equals(PrologFlags.VERSION)) {
      throw new InvalidObjectException(
          "this program was serialised by Hornbeam "
              + version
              + ", and this is Hornbeam "
              + PrologFlags.VERSION
              + "; build it again from its sources");
    }
    Options options = optionsIn((Object[]) in.readObject());
    List<Problem> warnings = List.of((Problem[]) in.readObject());
    program =
        new Program(
            new ProgramParts(Image.read(Program.blank(options), in), options, warnings, Map.of()));
  }

  /** The array holds either the options, or nothing but the objects of builtins. */
  private static Options optionsIn(Object[] objects) {
    if (objects.length == 1 && objects[0] instanceof Options options) {
      return options;
    }
    Options options = new Options();
    options.builtins = List.of(objects);
    return options;
  }

  private Object readResolve() {
    return program;
  }
}
