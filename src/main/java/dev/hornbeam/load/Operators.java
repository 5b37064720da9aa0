package dev.hornbeam.load;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.Fixity;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Specifier;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;

/** Checks and carries out {@code op/3} (ISO/IEC 13211-1, 8.14.3). */
public final class Operators {
  public static final Functor DECLARATION = Functor.of("op", 3);

  private static final int LEAST_BAR_PRIORITY = 1001;

  private Operators() {}

  /** Declares operators in a module, unless their names give another. */
  public static void declare(Session session, Atom context, Compound declaration, Dialect dialect) {
    Term priority = declaration.arg(0);
    Term type = declaration.arg(1);
    Qualified names = Qualified.of(context, declaration.arg(2));
    if (priority instanceof Var || type instanceof Var || names.term() instanceof Var) {
      throw Errors.instantiation();
    } else if (!(priority instanceof Int || priority instanceof BigInt)) {
      throw Errors.type("integer", priority);
    } else if (!(type instanceof Atom)) {
      throw Errors.type("atom", type);
    }
    boolean single =
        names.term() instanceof Atom && (names.term() != Atom.NIL || dialect == Dialect.ISO);
    List<Term> items = single ? List.of(names.term()) : Lists.items(names.term());
    if (!(priority instanceof Int level
        && level.value >= 0
        && level.value <= Operator.MAX_PRIORITY)) {
      throw Errors.domain("operator_priority", priority);
    }
    Specifier specifier = Specifier.named(type);
    if (specifier == null) {
      throw Errors.domain("operator_specifier", type);
    }
    Atom module = names.module() == Atom.SYSTEM ? Atom.USER : names.module();
    OperatorTable visible = session.syntax(module).operators();
    List<Operator> operators = new ArrayList<>();
    for (Term item : items) {
      if (!(item instanceof Atom name)) {
        throw Errors.expected("atom", item);
      }
      Operator operator = new Operator((int) level.value, specifier, name);
      requireAllowed(operator, visible, dialect);
      operators.add(operator);
    }
    Module target = session.editModule(module);
    target.setOperators(target.operators().with(operators));
  }

  private static void requireAllowed(Operator operator, OperatorTable visible, Dialect dialect) {
    Atom name = operator.name();
    Fixity fixity = operator.specifier().fixity();
    boolean removes = operator.priority() == 0;
    if (name == Functor.COMMA.name) {
      throw Errors.permission("modify", "operator", name);
    }
    boolean badBar =
        name == Functor.BAR.name
            && !removes
            && (fixity != Fixity.INFIX || operator.priority() < LEAST_BAR_PRIORITY);
    boolean ambiguous =
        !removes
            && fixity != Fixity.PREFIX
            && visible.find(name, fixity == Fixity.INFIX ? Fixity.POSTFIX : Fixity.INFIX) != null;
    if (badBar
        || (dialect == Dialect.ISO && (ambiguous || name == Atom.NIL || name == Atom.CURLY))) {
      throw Errors.permission("create", "operator", name);
    }
  }
}
