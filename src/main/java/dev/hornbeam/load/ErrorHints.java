package dev.hornbeam.load;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Advice on the errors that beginners meet most. */
public final class ErrorHints {
  private static final Set<String> ARITHMETIC = Set.of("is", "<", ">", "=<", ">=", "=:=", "=\\=");

  private final Session session;

  /** Hints that fit what this session has defined. */
  public ErrorHints(Session session) {
    this.session = session;
  }

  /** The hints for a message term. Most have none. */
  public List<String> of(Term message) {
    if (!(message instanceof Compound error && error.is(Functor.ERROR))) {
      return List.of();
    }
    Functor builtin = raiser(message);
    String hint = null;
    if (error.arg(0) instanceof Compound formal) {
      hint = hint(formal, builtin);
    } else if (error.arg(0) == Atom.of("instantiation_error")
        && builtin != null
        && ARITHMETIC.contains(builtin.name.text())) {
      hint = "arithmetic needs a number for each variable, so an earlier goal must give it one";
    }
    return hint == null ? List.of() : List.of(hint);
  }

  /** The predicate whose call raised an error, if the error says. */
  static @Nullable Functor raiser(Term message) {
    if (!(message instanceof Compound error && error.is(Functor.ERROR))) {
      return null;
    }
    return error.arg(1) instanceof Compound context && context.is(Functor.of("context", 2))
        ? indicated(context.arg(0))
        : indicated(error.arg(1));
  }

  private @Nullable String hint(Compound formal, @Nullable Functor builtin) {
    if (!(formal.arg(0) instanceof Atom kind)) {
      return null;
    }
    Term culprit = formal.arg(formal.arity() - 1);
    Functor named = indicated(culprit);
    return switch (formal.name() + " " + kind) {
      case "existence_error procedure" ->
          named == null ? null : unknown(Qualified.of(culprit).module(), named);
      case "existence_error source_sink" ->
          culprit instanceof Text name ? missingFile(name.text()) : null;
      case "permission_error modify" ->
          named == null ? null : unmodifiable(Qualified.of(culprit).module(), named, builtin);
      case "type_error evaluable" -> notEvaluable(named);
      case "resource_error memory" ->
          "look for a recursion with no base case, or for a clause that starts by calling itself";
      default -> null;
    };
  }

  private static String notEvaluable(@Nullable Functor named) {
    if (named == null || named.arity == 0 || named == Functor.LIST) {
      return "arithmetic is for numbers: use = to unify other terms, or == to compare them";
    }
    return "arithmetic cannot call a predicate: call it first, with an argument for its result";
  }

  private @Nullable String unknown(Atom module, Functor functor) {
    if (functor == Functor.RULE || functor == Grammar.RULE) {
      return "this prompt is for queries: put rules in a file, or type them after [user].";
    } else if (functor == Functor.DIRECTIVE) {
      return "leave out the :- to run a directive as a query";
    } else if (functor == Functor.of("=>", 2)) {
      return "\"greater than or equal\" is written >=";
    } else if (functor == Functor.of(":=", 2)) {
      return "use = to unify, or is to work out a number";
    } else if (functor.arity == 0 && Set.of("exit", "quit").contains(functor.name.text())) {
      return "leave with halt. or Ctrl-D";
    } else if (functor == Functor.of("main", 1)
        && !NearNames.isDefined(session, module, Functor.of("main", 0))) {
      return "define main/0, or main/1 to be given the command line's arguments";
    }
    List<Functor> own = NearNames.own(session, module, functor);
    if (own.isEmpty()) {
      String elsewhere = elsewhere(functor);
      if (elsewhere != null) {
        return elsewhere;
      }
    }
    List<String> names = new ArrayList<>();
    boolean sameName = true;
    for (Functor near : own.isEmpty() ? NearNames.ours(session, functor) : own) {
      names.add(Messages.quoted(session, near.indicator()));
      sameName &= near.name == functor.name;
    }
    if (names.isEmpty()) {
      return session.state(Streams.class).userInput().isTerminal()
              && session.state(Sources.class).all().isEmpty()
              && NearNames.defined(session, module).isEmpty()
          ? "no program is loaded: load one with [file]., or type clauses after [user]."
          : null;
    }
    return sameName
        ? "check the number of arguments: there is " + String.join(" and ", names)
        : "did you mean " + String.join(" or ", names) + "?";
  }

  /** Says which library, or which other module of the program, has a predicate. */
  private @Nullable String elsewhere(Functor functor) {
    String library = BundledLibrary.libraryWith(functor);
    if (library != null) {
      return "load it with :- use_module(library(" + library + ")).";
    }
    for (Atom name : session.database().moduleNames()) {
      if (name != Atom.USER
          && !session.database().isBundled(name)
          && session.database().local(name, functor) != null
          && NearNames.isDefined(session, name, functor)) {
        return "module " + name + " has it: export it from there, and import that module here";
      }
    }
    return null;
  }

  private @Nullable String missingFile(String name) {
    Disk disk = session.state(Disk.class);
    try {
      String path = disk.absolute(name);
      int slash = path.lastIndexOf('/') + 1;
      String wanted = path.substring(slash);
      List<String> entries = disk.entries(path.substring(0, slash));
      for (String entry : entries == null ? List.<String>of() : entries) {
        if (!entry.equals(wanted)
            && (entry.startsWith(wanted + ".") || NearNames.areNear(stem(wanted), stem(entry)))) {
          String near = name.substring(0, name.lastIndexOf('/') + 1) + entry;
          return "did you mean " + Messages.quoted(session, Atom.of(near)) + "?";
        }
      }
      return null;
    } catch (PrologError inaccessible) {
      return null;
    }
  }

  private static String stem(String file) {
    return file.endsWith(".pl") ? file.substring(0, file.length() - ".pl".length()) : file;
  }

  private @Nullable String unmodifiable(Atom module, Functor functor, @Nullable Functor builtin) {
    String name = Messages.quoted(session, functor.indicator());
    if (functor == Functor.COMMA || functor == Functor.OR) {
      return "a full stop may stand where a comma belongs, or the other way round:"
          + " a clause is one fact, or Head :- Body";
    } else if (functor == Functor.LIST) {
      return "to load files from a file, write a directive: :- [file].";
    } else if (Definitions.isProtected(functor)) {
      return builtin == null
          ? name + " is built in: choose another name, or look for a stray full stop before this"
          : name + " is built in: choose another name";
    }
    Predicate predicate = session.database().resolve(module, functor, false);
    if (predicate == null
        || Definitions.isOurs(session.database(), predicate)
        || predicate.clauseCount() == 0) {
      return null;
    }
    return "to change it while running, put :- dynamic %s. before its clauses at %s"
        .formatted(name, Messages.placeOf(session, predicate.clauses().get(0)));
  }

  private static @Nullable Functor indicated(Term term) {
    return Qualified.of(term).term() instanceof Compound slash
            && slash.is(Functor.SLASH)
            && slash.arg(0) instanceof Atom name
            && slash.arg(1) instanceof Int arity
            && arity.value >= 0
            && arity.value <= Functor.MAX_ARITY
        ? name.functor((int) arity.value)
        : null;
  }
}
