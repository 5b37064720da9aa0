package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What {@code create_prolog_flag/3} has said about the values that a program's flags may have. */
public final class FlagTypes implements SessionState {
  /** The type of a flag that takes no new value. */
  static final Atom READ_ONLY = Atom.of("read_only");

  private final Map<Atom, Term> types = new HashMap<>();

  /** Public so that {@code Session.state} can make the instance. */
  public FlagTypes() {}

  void declare(Atom flag, Term type) {
    types.put(flag, type);
  }

  /** The value that a flag takes when it is set to this one. */
  Term accept(Atom flag, Term value) {
    Term type = types.get(flag);
    if (type == READ_ONLY) {
      throw Errors.permission("modify", "flag", flag);
    }
    return type == null ? value : convert(type, value);
  }

  static Term convert(Term type, Term value) {
    if (type instanceof Compound choice && choice.is(Functor.of("oneof", 1))) {
      if (!Lists.items(choice.arg(0)).contains(Require.atom(value))) {
        throw Errors.domain("flag_value", value);
      }
      return value;
    }
    return switch (Require.atom(type).text()) {
      case "boolean" -> Atom.of(Require.bool(value));
      case "atom" -> Require.atom(value);
      case "integer" -> Require.anyInteger(value);
      case "float" -> Real.of(Require.number(value).doubleValue());
      case "term" -> value;
      default -> throw Errors.domain("prolog_flag_type", type);
    };
  }

  @Override
  public Term snapshot() {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<Atom, Term> entry : types.entrySet()) {
      pairs.add(Compound.of(Functor.PAIR, entry.getKey(), entry.getValue()));
    }
    return Lists.of(pairs);
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term pair : Lists.items(snapshot)) {
      types.put((Atom) ((Compound) pair).arg(0), ((Compound) pair).arg(1));
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (Term type : types.values()) {
      footprint.add(type);
    }
  }
}
