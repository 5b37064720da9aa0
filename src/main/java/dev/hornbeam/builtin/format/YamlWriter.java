package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Output;
import dev.hornbeam.syntax.FloatText;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Turns a term into events for SnakeYAML's emitter. Text that could be misread is quoted. */
final class YamlWriter {
  private static final Functor TAG = Functor.of("tag", 2);

  private final Machine machine;
  private final Emitter emitter;

  YamlWriter(Machine machine, Output output, boolean canonical, boolean unicode) {
    this.machine = machine;
    this.emitter =
        new Emitter(
            DumpSettings.builder().setCanonical(canonical).setUseUnicodeEncoding(unicode).build(),
            new StreamDataWriter() {
              @Override
              public void write(String text) {
                output.write(text);
              }

              @Override
              public void write(String text, int offset, int length) {
                output.write(text.substring(offset, offset + length));
              }
            });
  }

  void document(Term term, boolean marked) {
    emitter.emit(new StreamStartEvent());
    emitter.emit(new DocumentStartEvent(marked, Optional.empty(), Map.of()));
    node(term, "", 1);
    emitter.emit(new DocumentEndEvent(marked));
    emitter.emit(new StreamEndEvent());
  }

  /** An empty tag stands for the standard one of the node's kind. */
  private void node(Term term, String tag, int depth) {
    machine.poll();
    if (term instanceof Compound) {
      Nesting.check(depth);
    }
    if (term instanceof Cons || term == Atom.NIL) {
      emitter.emit(
          new SequenceStartEvent(
              Optional.empty(), tag(tag, "seq"), tag.isEmpty(), FlowStyle.BLOCK));
      for (Term item : Lists.items(term)) {
        node(item, "", depth + 1);
      }
      emitter.emit(new SequenceEndEvent());
    } else if (term instanceof Compound dict && Dict.is(dict)) {
      emitter.emit(
          new MappingStartEvent(Optional.empty(), tag(tag, "map"), tag.isEmpty(), FlowStyle.BLOCK));
      for (int i = 0; i < Dict.size(dict); i++) {
        scalar(Dict.key(dict, i), "");
        node(Dict.value(dict, i), "", depth + 1);
      }
      emitter.emit(new MappingEndEvent());
    } else if (term instanceof Compound tagged && tagged.is(TAG)) {
      node(tagged.arg(1), tagName(tagged.arg(0)), depth + 1);
    } else {
      scalar(term, tag);
    }
  }

  /** The emitter writes a tag as it is, so it may hold only the characters of a URI. */
  private static String tagName(Term tag) {
    String name = Require.atom(tag).text();
    if (!name.matches("!?[-\\w;/?:@&=+$,.~*'()]+")) {
      throw Errors.domain("yaml_tag", tag);
    }
    return name;
  }

  private static Optional<String> tag(String own, String standard) {
    return Optional.of(own.isEmpty() ? YamlScalars.STANDARD_TAG + standard : own);
  }

  private void scalar(Term term, String tag) {
    String text = spelling(term);
    Term reading = YamlScalars.plain(text);
    String kind = "str";
    if (term instanceof Num) {
      kind = reading instanceof Real ? "float" : "int";
    } else if (term instanceof Atom && reading == term) {
      kind = text.equals("null") ? "null" : "bool";
    }
    boolean isText = kind.equals("str");
    boolean mayBePlain =
        !isText || (reading instanceof Str && !text.isEmpty() && !text.contains("\n"));
    ImplicitTuple untagged =
        new ImplicitTuple(tag.isEmpty() && mayBePlain, tag.isEmpty() && isText);
    emitter.emit(
        new ScalarEvent(Optional.empty(), tag(tag, kind), untagged, text, ScalarStyle.PLAIN));
  }

  private static String spelling(Term term) {
    if (term instanceof Text || term instanceof Int || term instanceof BigInt) {
      return term.toString();
    } else if (!(term instanceof Num number)) {
      throw Errors.expected("yaml", term);
    } else if (Double.isFinite(number.doubleValue())) {
      return FloatText.of(number.doubleValue(), Dialect.DEFAULT);
    } else {
      return Double.isNaN(number.doubleValue())
          ? ".nan"
          : number.doubleValue() > 0 ? ".inf" : "-.inf";
    }
  }
}
