package dev.hornbeam.api;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.hornbeam.api.RuleSession.ForwardRules;
import dev.hornbeam.embedding.FactLayer;
import dev.hornbeam.engine.code.PredicateName;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Program} holds. Kryo copies an object field by field, and ignores {@code
 * writeReplace}, so the annotation sends it to Java's serialisation. It is here and not on the
 * public class, where it would make a compiler without Kryo warn.
 */
@DefaultSerializer(JavaSerializer.class)
final class ProgramParts implements Serializable {
  private static final long serialVersionUID = 1;

  final transient dev.hornbeam.engine.session.Program engine;
  final transient Options options;
  final transient List<Problem> warnings;
  final transient Map<PredicateName, FactLayer> layers;

  private transient @Nullable ForwardRules forwardRules;

  /** The parts that have been read from a stream, to take the place of this object. */
  private transient @Nullable ProgramParts read;

  ProgramParts(
      dev.hornbeam.engine.session.Program engine,
      Options options,
      List<Problem> warnings,
      Map<PredicateName, FactLayer> layers) {
    this.engine = engine;
    this.options = options;
    this.warnings = List.copyOf(warnings);
    this.layers = layers;
  }

  synchronized ForwardRules forwardRules() {
    if (forwardRules == null) {
      forwardRules = ForwardRules.of(new Program(this));
    }
    return forwardRules;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(new Program(this));
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    read = ((Program) in.readObject()).parts;
  }

  private @Nullable Object readResolve() {
    return read;
  }
}
