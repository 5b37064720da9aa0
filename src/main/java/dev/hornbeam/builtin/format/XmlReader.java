package dev.hornbeam.builtin.format;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.InputReader;
import dev.hornbeam.term.Atom;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML with the JDK's parser, which is told to open nothing that a document names. */
final class XmlReader extends DefaultHandler {
  /** They are all set here, since their defaults change between versions of Java. */
  private static final Map<String, String> LIMITS =
      Map.of(
          "entityExpansionLimit", "1000000",
          "totalEntitySizeLimit", "50000000",
          "entityReplacementLimit", "3000000",
          "maxGeneralEntitySizeLimit", "0",
          "elementAttributeLimit", "10000",
          "maxElementDepth", "0");

  private final Machine machine;
  private final ContentBuilder builder;
  private @Nullable Locator locator;

  private XmlReader(Machine machine, ContentBuilder builder) {
    this.machine = machine;
    this.builder = builder;
  }

  /** A binary stream is decoded as the document declares, and a text stream as it is set to. */
  static void read(Machine machine, Input input, ContentBuilder builder) {
    skipLayout(input);
    int firstLine = input.line();
    InputReader characters = new InputReader(machine, input);
    InputSource source =
        input.isBinary() ? new InputSource(bytesOf(input)) : new InputSource(characters);
    try {
      parser().parse(source, new XmlReader(machine, builder));
    } catch (SAXParseException fault) {
      throw characters.syntaxError(
          Atom.of(String.valueOf(fault.getMessage())),
          firstLine + Math.max(0, fault.getLineNumber() - 1),
          Math.max(0, fault.getColumnNumber() - 1));
    } catch (IOException undecodable) {
      throw characters.syntaxError(
          Atom.of("Cannot decode: " + undecodable.getMessage()), firstLine, 0);
    } catch (SAXException | ParserConfigurationException cause) {
      throw characters.syntaxError(Atom.of(String.valueOf(cause.getMessage())), input.line(), 0);
    }
  }

  /** Many files have an empty line before their declaration, which the parser would refuse. */
  private static void skipLayout(Input input) {
    boolean binary = input.isBinary();
    while (" \t\r\n".indexOf(binary ? input.peekByte() : input.peek(0)) >= 0) {
      if (binary) {
        input.readByte();
      } else {
        input.read();
      }
    }
  }

  private static SAXParser parser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    SAXParser parser = factory.newSAXParser();
    for (Map.Entry<String, String> limit : LIMITS.entrySet()) {
      parser.setProperty("jdk.xml." + limit.getKey(), limit.getValue());
    }
    return parser;
  }

  private static InputStream bytesOf(Input input) {
    return new InputStream() {
      @Override
      public int read() {
        return input.readByte();
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        int count = 0;
        while (count < length && input.peekByte() >= 0) {
          into[offset + count++] = (byte) input.readByte();
        }
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  @Override
  public void setDocumentLocator(Locator next) {
    locator = next;
  }

  @Override
  public void startElement(String namespace, String local, String name, Attributes attributes) {
    machine.poll();
    builder.start(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      builder.attribute(attributes.getQName(i), attributes.getValue(i));
    }
  }

  @Override
  public void endElement(String namespace, String local, String name) {
    builder.end();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    machine.poll();
    builder.text(new String(text, start, length));
  }

  @Override
  public void processingInstruction(String target, String data) {
    builder.instruction(data.isEmpty() ? target : target + " " + data);
  }

  /** Refuses an external entity, whose text would otherwise be lost silently. */
  @Override
  public void skippedEntity(String name) throws SAXException {
    if (!name.startsWith("%")) {
      throw new SAXParseException(
          "The entity \"" + name + "\" is outside the document, and is not read", locator);
    }
  }
}
