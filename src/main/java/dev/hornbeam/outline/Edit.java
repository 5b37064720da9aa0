package dev.hornbeam.outline;

/** New text for a region. */
public record Edit(Region region, String text) {
  static Edit insertion(Document document, int index, String text) {
    return new Edit(new Region(document, index, index), text);
  }
}
