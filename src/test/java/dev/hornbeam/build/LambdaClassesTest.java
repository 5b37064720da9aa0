package dev.hornbeam.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A class behaves the same once its lambdas are classes. */
class LambdaClassesTest {
  /** Has each kind of lambda, and one method reference that needs boxing. */
  public static final class Sample implements Supplier<String> {
    private final StringBuilder log = new StringBuilder();

    @Override
    public String get() {
      long wide = log.length() + 40L;
      LongUnaryOperator capturing = value -> value + wide;
      Function<String, StringBuilder> constructor = StringBuilder::new;
      Function<CharSequence, String> unbound = CharSequence::toString;
      Function<String, Integer> boxing = String::length;
      Runnable dropping = log::reverse;
      Runnable own = () -> log.append(capturing.applyAsLong(2)).append(boxing.apply("abc"));
      own.run();
      dropping.run();
      return unbound.apply(constructor.apply("=").append(log));
    }
  }

  @Test
  void lambdasBecomeClassesThatDoTheSame() throws Exception {
    String name = Sample.class.getName();
    Map<String, byte[]> classes;
    try (InputStream in = getClass().getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      classes = LambdaClasses.replacing(in.readAllBytes());
    }
    ClassLoader loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String wanted) throws ClassNotFoundException {
            byte[] code = classes.get(wanted.replace('.', '/'));
            return code == null
                ? super.findClass(wanted)
                : defineClass(wanted, code, 0, code.length);
          }
        };
    assertEquals(6, classes.size());
    assertEquals(
        "=324", ((Supplier<?>) loader.loadClass(name).getConstructor().newInstance()).get());
  }
}
