package dev.hornbeam.build;

/**
 * An annotated method that defines a builtin.
 *
 * @param kind which annotation it has
 * @param template the annotation's value
 * @param transparent whether errors pass through it without a context
 * @param reach what it touches outside, as the index has it
 * @param owner the qualified name of its class
 * @param method its name
 * @param comment its doc comment, or the empty string
 * @param place its file and line
 */
record Declaration(
    Kind kind,
    Template template,
    boolean transparent,
    String reach,
    String owner,
    String method,
    String comment,
    String place) {

  /** The annotations, each with the result type that it asks for. */
  enum Kind {
    DETERMINISTIC("Deterministic", "boolean"),
    BACKTRACKING("Backtracking", "Solutions"),
    CONTROL("Control", "int");

    final String annotation;
    final String result;

    Kind(String annotation, String result) {
      this.annotation = annotation;
      this.result = result;
    }
  }

  /** The signature that the method must have, without the names of its parameters. */
  String signature() {
    String terms = ", Term".repeat(template.arity());
    String depth = kind == Kind.CONTROL ? ", int" : "";
    return "public static " + kind.result + " " + method + "(Machine" + terms + depth + ")";
  }
}
