package dev.hornbeam.bridge;

import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term that does not fit the Java type asked for, or a Java value that has no term. */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final int SHOWN_PATH = 200;

  private final transient @Nullable Term culprit;

  /** The way from the whole value to the part that does not fit, innermost step first. */
  private final transient List<String> steps = new ArrayList<>();

  /** A term that is not of the type expected or, with no culprit, a fault of a Java value. */
  public Mismatch(String expected, @Nullable Term culprit) {
    super(expected, null, false, false);
    this.culprit = culprit;
  }

  /** The part of the term that does not fit, or null if a Java value is at fault. */
  public @Nullable Term culprit() {
    return culprit;
  }

  /** The name of the type that was expected, or else what is wrong with the Java value. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  Mismatch inItem(int index) {
    steps.add("[" + index + "]");
    return this;
  }

  Mismatch inMember(Object name) {
    steps.add("." + name);
    return this;
  }

  /** Where the part lies in the whole, as in {@code " at .lines[2].price"}, or else nothing. */
  public String place() {
    StringBuilder path = new StringBuilder();
    for (int i = steps.size() - 1; i >= 0 && path.length() < SHOWN_PATH; i--) {
      path.append(steps.get(i));
    }
    return path.isEmpty() ? "" : " at " + path + (path.length() < SHOWN_PATH ? "" : "...");
  }

  /** This mismatch as the error that a builtin raises. */
  public PrologError toError() {
    return culprit == null
        ? Errors.representation("java_value").because(reason())
        : Errors.expected(reason(), culprit);
  }
}
