package dev.hornbeam.term;

/** The error terms of ISO/IEC 13211-1, section 7.12. Each method returns one, to be thrown. */
public final class Errors {
  private Errors() {}

  /** An argument is a variable where a value is needed. */
  public static PrologError instantiation() {
    return PrologError.of(Atom.of("instantiation_error"));
  }

  /** An argument has a value where a variable is needed. */
  public static PrologError uninstantiation(Term culprit) {
    return PrologError.of(Compound.of("uninstantiation_error", culprit));
  }

  /** The culprit is not of the type. */
  public static PrologError type(String type, Term culprit) {
    return PrologError.of(Compound.of("type_error", Atom.of(type), culprit));
  }

  /** An instantiation error if the culprit is unbound, and otherwise a type error. */
  public static PrologError expected(String type, Term culprit) {
    return culprit.deref() instanceof Var ? instantiation() : type(type, culprit);
  }

  /** The culprit has the right type but is outside the domain. */
  public static PrologError domain(String domain, Term culprit) {
    return PrologError.of(Compound.of("domain_error", Atom.of(domain), culprit));
  }

  /** There is no object of this kind with the culprit's name. */
  public static PrologError existence(String kind, Term culprit) {
    return PrologError.of(Compound.of("existence_error", Atom.of(kind), culprit));
  }

  /** The action is not allowed on the culprit, which is of this kind. */
  public static PrologError permission(String action, String kind, Term culprit) {
    return PrologError.of(Compound.of("permission_error", Atom.of(action), Atom.of(kind), culprit));
  }

  /** A limit of the implementation was passed. */
  public static PrologError representation(String limit) {
    return PrologError.of(Compound.of("representation_error", Atom.of(limit)));
  }

  /** A clause or goal is a cyclic term. */
  public static PrologError cyclicCode() {
    return representation("cyclic_term").because("a clause or goal cannot be cyclic");
  }

  /** An arithmetic function has no value here. */
  public static PrologError evaluation(String cause) {
    return PrologError.of(Compound.of("evaluation_error", Atom.of(cause)));
  }

  /** There is not enough of the resource. */
  public static PrologError resource(String resource) {
    return PrologError.of(Compound.of("resource_error", Atom.of(resource)));
  }

  /** Text does not have the syntax that was asked for. */
  public static PrologError syntax(String cause) {
    return PrologError.of(Compound.of("syntax_error", Atom.of(cause)));
  }

  /** Something outside Prolog went wrong. */
  public static PrologError system(String cause) {
    return PrologError.of(Atom.of("system_error")).because(cause);
  }
}
