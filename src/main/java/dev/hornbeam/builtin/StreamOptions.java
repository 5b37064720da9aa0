package dev.hornbeam.builtin;

import dev.hornbeam.io.Buffering;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.EofAction;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Newline;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code open/4} and {@code set_stream/2}. They are all checked before a file is
 * opened, so that a wrong one never costs the file its contents.
 */
final class StreamOptions {
  private static final String DOMAIN = "stream_option";

  private final List<Atom> aliases = new ArrayList<>();
  private @Nullable Boolean binary;
  private @Nullable Boolean reposition;
  private @Nullable Boolean byteOrderMark;
  private @Nullable EofAction eofAction;
  private @Nullable Encoding encoding;
  private @Nullable Newline newline;
  private @Nullable Buffering buffering;

  /** The options in a list. The default dialect passes over those that it does not know. */
  static StreamOptions of(List<Term> items, Dialect dialect) {
    StreamOptions options = new StreamOptions();
    for (Term item : items) {
      boolean wellFormed = item instanceof Compound option && option.arity() == 1;
      if (wellFormed && options.accept((Compound) item)) {
        continue;
      }
      if (!wellFormed || dialect == Dialect.ISO) {
        throw Errors.domain(DOMAIN, item);
      }
    }
    return options;
  }

  /** Takes an option of arity 1, and tells whether it is known. */
  boolean accept(Compound option) {
    Term value = option.arg(0);
    switch (option.name().text()) {
      case "alias" -> aliases.add(alias(option));
      case "type" -> binary = isFirstOf("binary", "text", option);
      case "reposition" -> reposition = isFirstOf("true", "false", option);
      case "eof_action" -> eofAction = Keyword.parse(value, EofAction.values(), DOMAIN, option);
      case "bom" -> byteOrderMark = Require.bool(value);
      case "encoding" -> acceptEncoding(value);
      case "newline" -> newline = Keyword.parse(value, Newline.values(), "newline", value);
      case "buffer" -> buffering = Keyword.parse(value, Buffering.values(), "buffer", value);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void acceptEncoding(Term name) {
    if (name == Atom.of("bom")) {
      byteOrderMark = true;
    } else {
      encoding = Encoding.named(name);
    }
  }

  private static Atom alias(Compound option) {
    if (Require.bound(option.arg(0)) instanceof Atom alias) {
      return alias;
    }
    throw Errors.domain(DOMAIN, option);
  }

  private static boolean isFirstOf(String first, String second, Compound option) {
    Term value = Require.bound(option.arg(0));
    if (value != Atom.of(first) && value != Atom.of(second)) {
      throw Errors.domain(DOMAIN, option);
    }
    return value == Atom.of(first);
  }

  /** Raises the standard's error if an alias is in use. */
  void requireFreeAliases(Streams streams) {
    for (Atom alias : aliases) {
      if (streams.find(alias) != null) {
        throw Errors.permission("open", "source_sink", Compound.of("alias", alias));
      }
    }
  }

  /** Applies the options to a stream that has just been opened. */
  void initialise(PrologStream stream, Streams streams) {
    if (Boolean.TRUE.equals(reposition) && !stream.isRepositionable()) {
      throw Errors.permission("open", "source_sink", Compound.of("reposition", Atom.TRUE));
    }
    // Looking for a mark would wait for a pipe, and would hide bytes from a one-byte encoding.
    boolean unicode = encoding == null || !encoding.isSingleByte();
    if (byteOrderMark == null && stream instanceof Input && !Boolean.TRUE.equals(binary)) {
      byteOrderMark = unicode && stream.isRepositionable();
    }
    apply(stream, streams);
  }

  /** Applies the options that were given, and leaves the rest of the stream as it is. */
  void apply(PrologStream stream, Streams streams) {
    if (binary != null) {
      stream.setBinary(binary);
    }
    if (Boolean.FALSE.equals(reposition)) {
      stream.forbidRepositioning();
    }
    if (eofAction != null) {
      stream.setEofAction(eofAction);
    }
    if (buffering != null && stream instanceof Output output) {
      output.setBuffering(buffering);
    }
    applyConversion(stream);
    for (Atom alias : aliases) {
      streams.setAlias(alias, stream);
    }
  }

  private void applyConversion(PrologStream stream) {
    if (encoding != null) {
      stream.setEncoding(encoding);
    }
    if (newline != null) {
      stream.setNewline(newline);
    }
    if (Boolean.TRUE.equals(byteOrderMark)) {
      if (stream instanceof Input input) {
        input.skipByteOrderMark();
      } else if (stream instanceof Output output && output.position().bytes() == 0) {
        output.writeByteOrderMark();
      }
    }
  }
}
