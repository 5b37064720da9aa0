package dev.hornbeam.builtin.format;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.InputReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Makes terms of SnakeYAML's events, so no tag ever builds a Java object. An alias shares its
 * anchor's term, but whoever walks the result visits it each time, so that size is limited.
 */
final class YamlReader {
  private static final long MAX_ALIASED_NODES = 10_000_000;

  private final Machine machine;
  private final InputReader source;
  private final int firstLine;
  private final String text;
  private final Iterator<Event> events;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private Optional<Mark> reached = Optional.empty();
  private long writtenNodes;
  private long aliasedNodes;

  /** The text is read whole, since the parser would copy a long scalar again for each block. */
  YamlReader(Machine machine, Input input) {
    this.machine = machine;
    this.firstLine = input.line();
    this.source = new InputReader(machine, input);
    StringBuilder whole = new StringBuilder();
    char[] block = new char[4096];
    for (int count = 0; count >= 0; count = source.read(block, 0, block.length)) {
      whole.append(block, 0, count);
    }
    this.text = whole.toString();
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    this.events = new Parse(settings).parseString(text).iterator();
  }

  Term documents() {
    List<Term> documents = new ArrayList<>();
    try {
      while (events.hasNext()) {
        if (events.next() instanceof NodeEvent root) {
          documents.add(node(root, 1));
        }
      }
    } catch (MarkedYamlEngineException fault) {
      throw error(fault.getProblem(), fault.getProblemMark());
    } catch (ReaderException fault) {
      int end = Math.max(0, text.indexOf(fault.getCodePoint()));
      throw source.syntaxError(
          Atom.of("the character with the code " + fault.getCodePoint() + " is not allowed"),
          firstLine + (int) text.chars().limit(end).filter(code -> code == '\n').count(),
          end - text.lastIndexOf('\n', end) - 1);
    } catch (YamlEngineException | IllegalArgumentException fault) {
      // Some faults, such as an escape that is too large, come with no place in the text.
      throw error("malformed after this place: " + fault.getMessage(), reached);
    }
    return Lists.of(documents);
  }

  private PrologError error(String reason, Optional<Mark> place) {
    return source.syntaxError(
        Atom.of(reason),
        firstLine + place.map(Mark::getLine).orElse(0),
        place.map(Mark::getColumn).orElse(0));
  }

  private Term node(NodeEvent event, int depth) {
    machine.poll();
    reached = event.getEndMark();
    if (event instanceof AliasEvent alias) {
      return aliased(alias);
    }
    long before = writtenNodes++ + aliasedNodes;
    Term term =
        event instanceof ScalarEvent scalar
            ? scalar(scalar)
            : collection((CollectionStartEvent) event, depth);
    event
        .getAnchor()
        .ifPresent(
            name -> anchors.put(name, new Anchored(term, writtenNodes + aliasedNodes - before)));
    return term;
  }

  private Term aliased(AliasEvent alias) {
    Anchored target = anchors.get(alias.getAlias());
    if (target == null) {
      throw error("no complete node has the anchor " + alias.getAlias(), alias.getStartMark());
    }
    aliasedNodes += target.nodes;
    if (aliasedNodes > MAX_ALIASED_NODES) {
      throw error("aliases stand for over " + MAX_ALIASED_NODES + " nodes", alias.getStartMark());
    }
    return target.term;
  }

  private Term collection(CollectionStartEvent start, int depth) {
    if (depth > Nesting.LIMIT) {
      throw error(Nesting.TOO_DEEP, start.getStartMark());
    }
    List<Term> items = new ArrayList<>();
    Map<Term, Term> entries = new HashMap<>();
    boolean isMapping = start instanceof MappingStartEvent;
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      Term item = node((NodeEvent) next, depth + 1);
      if (!isMapping) {
        items.add(item);
      } else if (entries.put(key(item, next), node((NodeEvent) events.next(), depth + 1)) != null) {
        throw error("the key " + item + " occurs twice", next.getStartMark());
      }
    }
    Term term = isMapping ? Dict.of(Atom.of("yaml"), entries) : Lists.of(items);
    String tag = start.getTag().orElse("!");
    return tag.equals("!") || tag.startsWith(YamlScalars.STANDARD_TAG) ? term : tagged(tag, term);
  }

  private Term key(Term value, Event event) {
    if (value instanceof Int) {
      return value;
    } else if (event instanceof ScalarEvent scalar) {
      return Atom.of(scalar.getValue());
    } else if (value instanceof Text name) {
      return Atom.of(name.text());
    }
    throw error("a key must be a scalar", event.getStartMark());
  }

  private Term scalar(ScalarEvent event) {
    String value = event.getValue();
    String tag = event.getTag().orElse(event.isPlain() ? "?" : "!");
    return switch (tag.replace(YamlScalars.STANDARD_TAG, "!!")) {
      case "!", "!!str" -> Str.of(value);
      case "?", "!!int", "!!bool" -> YamlScalars.plain(value);
      case "!!null" -> Atom.of("null");
      case "!!float" ->
          YamlScalars.plain(value) instanceof Num number
              ? Real.of(number.doubleValue())
              : tagged(tag, Str.of(value));
      case "!!binary" -> binary(event);
      default -> tagged(tag, Str.of(value));
    };
  }

  private Term binary(ScalarEvent event) {
    try {
      byte[] bytes = Base64.getMimeDecoder().decode(event.getValue());
      return Str.of(new String(bytes, StandardCharsets.ISO_8859_1));
    } catch (IllegalArgumentException fault) {
      throw error("illegal_base64", event.getStartMark());
    }
  }

  private static Term tagged(String tag, Term value) {
    return Compound.of("tag", Atom.of(tag), value);
  }

  private record Anchored(Term term, long nodes) {}
}
