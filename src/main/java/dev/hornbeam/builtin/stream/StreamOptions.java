package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Buffering;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.EofAction;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Newline;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Streams;
import dev.hornbeam.io.Unrepresentable;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code open/4} and {@code set_stream/2}. They are all checked before a file is
 * opened, so that a wrong one never costs the file its contents.
 */
final class StreamOptions {
  /** The options whose names may stand bare. */
  static final Set<String> SWITCHES = Set.of("bom", "reposition", "close_on_abort", "wait");

  private static final String DOMAIN = "stream_option";

  private final List<Atom> aliases = new ArrayList<>();
  private final List<Compound> unsupported = new ArrayList<>();
  private @Nullable Boolean binary;
  private @Nullable Boolean reposition;
  private @Nullable Boolean byteOrderMark;
  private @Nullable EofAction eofAction;
  private @Nullable Encoding encoding;
  private @Nullable Newline newline;
  private @Nullable Buffering buffering;
  private @Nullable Unrepresentable unrepresentable;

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
      options.acceptUnsupported((Compound) item);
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
      case "representation_errors" ->
          unrepresentable =
              Keyword.parse(value, Unrepresentable.values(), "representation_errors", value);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Takes an option of SWI-Prolog that has no effect here, and tells whether it is one. */
  boolean acceptUnsupported(Compound option) {
    Term value = option.arg(0);
    boolean changesNothing;
    switch (option.name().text()) {
      case "lock" -> changesNothing = value == Atom.of("none");
      case "create" -> changesNothing = Lists.items(value).equals(List.of(Atom.of("default")));
      case "locale" -> changesNothing = value == Atom.of("default");
      case "write_errors" -> changesNothing = value == Atom.of("error");
      case "timeout" -> changesNothing = value == Atom.of("infinite") || value == Atom.of("inf");
      default -> {
        return false;
      }
    }
    if (!changesNothing) {
      unsupported.add(option);
    }
    return true;
  }

  /** Warns of the options that this predicate was given and cannot obey. */
  void warnOfUnsupported(Session session, String name, int arity) {
    for (Compound option : unsupported) {
      UnsupportedOptions.warn(session, option, name, arity);
    }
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
    if (unrepresentable != null && stream instanceof Output output) {
      output.setUnrepresentable(unrepresentable);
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
