package dev.hornbeam.load;

/**
 * A text that the build has put in a class of its own, as a constant. The JVM maps that class from
 * its class-data archive, whereas reading a resource would make it open and index the jar.
 */
public abstract class EmbeddedText {
  /** For the classes that the build writes. */
  protected EmbeddedText() {}

  /** The text. */
  protected abstract String text();

  /** The text that the build is known to have embedded for this path. */
  public static String read(String path) {
    try {
      return Class.forName(className(path))
          .asSubclass(EmbeddedText.class)
          .getConstructor()
          .newInstance()
          .text();
    } catch (ReflectiveOperationException error) {
      throw new LinkageError(path + ResourceIndex.MISSING, error);
    }
  }

  /** The binary name of the class that holds the text for a path. */
  public static String className(String path) {
    return EmbeddedText.class.getName() + "$" + path.replace('/', '$').replace('-', '_');
  }
}
