package dev.hornbeam.api;

import dev.hornbeam.builtin.database.PrologFlags;
import dev.hornbeam.engine.image.Image;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;

/**
 * The serialised form of a {@link Program}: the version, the objects of its builtins, and then its
 * clauses and state. No source is read and no directive runs again.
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
    out.writeObject(program.builtins.toArray());
    out.writeObject(program.warnings().toArray(new Problem[0]));
    Image.write(program.engine, out);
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
    List<Object> builtins = List.of((Object[]) in.readObject());
    List<Problem> warnings = List.of((Problem[]) in.readObject());
    program = new Program(Image.read(Program.blank(builtins), in), builtins, warnings);
  }

  private Object readResolve() {
    return program;
  }
}
