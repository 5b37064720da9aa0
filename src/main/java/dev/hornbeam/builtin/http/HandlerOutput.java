package dev.hornbeam.builtin.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hornbeam.builtin.http.Messages.Header;
import dev.hornbeam.io.BlockSink;
import dev.hornbeam.io.Buffering;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import java.io.ByteArrayOutputStream;
import java.net.HttpURLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a handler writes, in the manner of CGI: lines of headers, an empty line, and the body. At
 * the empty line the stream takes the encoding that the content type calls for. Nothing is sent
 * before the handler is done, so an error can still replace all of it.
 */
final class HandlerOutput extends BlockSink {
  private static final int MAX_BYTES = 256 << 20;
  private static final Pattern STATUS = Pattern.compile("[2-5]\\d\\d(\\s.*)?");
  private static final int STATUS_DIGITS = 3;

  final Output stream = Output.of(this);
  private final List<String> lines = new ArrayList<>();

  /** The current line of the head, and then the body. */
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  private boolean inBody;
  private boolean discarded;
  private long size;

  HandlerOutput() {
    stream.setBuffering(Buffering.LINE);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (discarded) {
      return;
    }
    size += length;
    if (size > MAX_BYTES) {
      throw Errors.resource("http_reply").because("a reply may have at most 256 MB");
    }
    int at = offset;
    int end = offset + length;
    for (; !inBody && at < end; at++) {
      if (bytes[at] != '\n') {
        pending.write(bytes[at]);
      } else if (endLine() && stream.encoding() == Encoding.UTF8 && !isUtf8()) {
        stream.setEncoding(Encoding.OCTET);
        pending.writeBytes(new String(bytes, at + 1, end - at - 1, UTF_8).getBytes(ISO_8859_1));
        return;
      }
    }
    pending.write(bytes, at, end - at);
  }

  /** Has all further output ignored, so that closing the stream cannot fail. */
  void discard() {
    discarded = true;
  }

  /** Returns whether the line was the empty one. */
  private boolean endLine() {
    String line = pending.toString(UTF_8).strip();
    pending.reset();
    inBody = line.isEmpty();
    if (inBody) {
      stream.setBuffering(Buffering.FULL);
    } else {
      lines.add(line);
    }
    return inBody;
  }

  private boolean isUtf8() {
    for (String line : lines) {
      String lower = line.toLowerCase(Locale.ROOT);
      if (lower.startsWith("content-type:")) {
        return lower.contains("charset=")
            ? lower.contains("utf-8")
            : lower.contains("text/")
                || lower.contains("json")
                || lower.contains("javascript")
                || lower.matches(".*[/+]xml\\b.*");
      }
    }
    return false;
  }

  /** The reply that has been written, with some more headers. */
  Reply reply(List<Header> more) {
    if (!inBody && pending.size() > 0) {
      endLine();
    }
    if (lines.isEmpty()) {
      throw Errors.existence("http_header", Atom.of("content_type"))
          .because("a handler must write a header, and then an empty line");
    }
    int status = 0;
    boolean redirects = false;
    List<Header> headers = new ArrayList<>(more);
    for (String line : lines) {
      int colon = line.indexOf(':');
      if (colon < 0) {
        throw Errors.domain("http_header", Atom.of(line))
            .because("a handler must write a header, and then an empty line");
      }
      String name = line.substring(0, colon);
      String value = line.substring(colon + 1).strip();
      switch (name.toLowerCase(Locale.ROOT)) {
        case "status" -> status = status(value);
        case "content-type" -> headers.add(Header.of(name, withCharset(value)));
        case "content-length", "transfer-encoding" -> {} // The server frames the body.
        default -> headers.add(Header.of(name, value));
      }
      redirects |= name.equalsIgnoreCase("location");
    }
    int usual = redirects ? HttpURLConnection.HTTP_MOVED_TEMP : HttpURLConnection.HTTP_OK;
    return new Reply(status == 0 ? usual : status, headers, pending.toByteArray());
  }

  private String withCharset(String type) {
    boolean lacks = type.startsWith("text/") && !type.toLowerCase(Locale.ROOT).contains("charset=");
    return lacks && stream.encoding() == Encoding.UTF8 ? type + "; charset=UTF-8" : type;
  }

  static int status(String text) {
    if (!STATUS.matcher(text).matches()) {
      throw Errors.domain("http_status", Atom.of(text));
    }
    return Integer.parseInt(text.substring(0, STATUS_DIGITS));
  }
}
