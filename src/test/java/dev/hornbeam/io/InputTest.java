package dev.hornbeam.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.PrologError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Decoding, looking ahead and counting on input streams. */
class InputTest {
  private static Input bytes(int... values) {
    byte[] contents = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      contents[i] = (byte) values[i];
    }
    return trickle(contents);
  }

  /** A source that gives one byte at a time, so that every character is split between reads. */
  private static Input trickle(byte[] contents) {
    return Input.of(
        new ByteArrayInputStream(contents) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, 1);
          }
        });
  }

  private static String rest(Input input) {
    StringBuilder text = new StringBuilder();
    for (int code = input.read(); code != Input.END; code = input.read()) {
      text.appendCodePoint(code);
    }
    return text.toString();
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "\r", "\n", "\0", "é", "߿", "ࠀ", "€", "😀", "\uDBFF\uDFFF")
        .list()
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<Encoding> unicode() {
    return Arbitraries.of(Encoding.UTF8, Encoding.UTF16BE, Encoding.UTF16LE);
  }

  @Property(seed = "1", tries = 200)
  void writesJavasBytesAndReadsThemBackByTheirMark(
      @ForAll("texts") String text, @ForAll("unicode") Encoding encoding) {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    Output output = Output.of(sink);
    output.setEncoding(encoding);
    output.writeByteOrderMark();
    output.write(text);
    output.close();
    Charset charset = Charset.forName(encoding.name().replace("UTF", "UTF-"));
    assertEquals("\uFEFF" + text, sink.toString(charset));

    Input input = trickle(sink.toByteArray());
    input.skipByteOrderMark();
    assertEquals(text, rest(input));
    assertEquals(output.position(), input.position());
  }

  @Test
  void bytesThatAreNotUtf8ReadAsWindows1252() {
    assertEquals("café “x” Ã", rest(bytes('c', 'a', 'f', 0xE9, ' ', 0x93, 'x', 0x94, ' ', 0xC3)));
  }

  @Test
  void overlongFormsAndSurrogatesAreNotUtf8() {
    assertEquals("À¯í\u00A0€", rest(bytes(0xC0, 0xAF, 0xED, 0xA0, 0x80)));
  }

  @Test
  void brokenUtf16ReadsAsReplacementCharacters() {
    Input input = bytes(0xD8, 0x00, 0x00, 'a', 0x00);
    input.setEncoding(Encoding.UTF16BE);
    assertEquals("�a�", rest(input));
  }

  @Test
  void textThatOnlyStartsLikeAMarkIsKept() {
    Input input = bytes(0xFF, 'a');
    input.skipByteOrderMark();
    assertEquals("ÿa", rest(input));
  }

  @Test
  void newEncodingAppliesToWhatWasOnlyPeekedAt() {
    Input input = bytes('a', 0xC3, 0xA9);
    assertEquals('é', input.peek(1));
    input.read();
    input.setEncoding(Encoding.ISO_LATIN_1);
    assertEquals("Ã©", rest(input));
  }

  @Test
  void everyKindOfLineEndIsDetected() {
    Input input = trickle("a\r\nb\rc\nd\r".getBytes(UTF_8));
    input.setNewline(Newline.DETECT);
    assertEquals("a\nb\nc\nd\n", rest(input));
    assertEquals(5, input.line());
  }

  @Test
  void peeksFarPastItsBuffer() {
    String text = "é".repeat(100_000) + "z";
    Input input = Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)));
    assertEquals('z', input.peek(100_000));
    assertEquals(Input.END, input.peek(100_001));
    assertEquals(text, rest(input));
  }

  @Test
  void slidingLookaheadAgreesWithReading() {
    String text = "aé\r\n".repeat(10_000);
    Input input = Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)));
    for (int i = 0; i + 5 < text.length(); i++) {
      assertEquals(text.charAt(i + 5), input.peek(5));
      assertEquals(text.charAt(i), input.read());
    }
  }

  @Test
  void onlyReadingPassesTheEnd() {
    Input input = Input.of("");
    input.peek(0);
    assertFalse(input.isPastEnd());
    input.read();
    assertTrue(input.isPastEnd());
  }

  @Test
  void failureOfTheSourceIsAPrologError() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertEquals(
        "io_error/2", assertThrows(PrologError.class, Input.of(closed)::read).getMessage());
  }
}
