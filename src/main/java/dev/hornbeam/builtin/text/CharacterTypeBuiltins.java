package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Classifying characters. */
@Needs({})
public final class CharacterTypeBuiltins {

  /** Every type, in the order in which they are enumerated. */
  private static final Map<Functor, Enum<?>> TYPES = types();

  private CharacterTypeBuiltins() {}

  /**
   * `Character` is of this `Type`, and either may be unknown. The types are `alnum`, `alpha`,
   * `csym`, `csymf`, `ascii`, `white`, `cntrl`, `digit`, `decimal`, `space`, `print`, `graph`,
   * `lower`, `upper`, `punct`, `period`, `quote`, `paren`, `newline`, `end_of_line`, `end_of_file`,
   * `prolog_var_start`, `prolog_atom_start`, `prolog_identifier_continue`, `prolog_symbol`,
   * `digit(Weight)`, `decimal(Weight)`, `xdigit(Weight)`, `lower(Upper)`, `upper(Lower)`,
   * `to_lower(Upper)`, `to_upper(Lower)` and `paren(Closing)`. A character may be given as a code.
   */
  @Backtracking("char_type(?Character, ?Type)")
  public static Solutions charType(Machine machine, Term character, Term type) {
    return classify(machine, TextForm.CHARACTERS, character, type);
  }

  /** As `char_type/2`, but it gives characters as codes. */
  @Backtracking("code_type(?Code, ?Type)")
  public static Solutions codeType(Machine machine, Term code, Term type) {
    return classify(machine, TextForm.CODES, code, type);
  }

  private static Map<Functor, Enum<?>> types() {
    Map<Functor, Enum<?>> types = new LinkedHashMap<>();
    for (CharacterType type : CharacterType.values()) {
      types.put(Functor.of(LetterCase.lower(type.name()), 0), type);
    }
    for (CharacterRelation relation : CharacterRelation.values()) {
      types.put(Functor.of(LetterCase.lower(relation.name()), 1), relation);
    }
    return types;
  }

  private static Solutions classify(Machine machine, TextForm form, Term character, Term type) {
    if (type instanceof Var) {
      return Solutions.unifying(type, typesOf(form, codeOf(character)));
    }
    Enum<?> kind = type.isCallable() ? TYPES.get(Functor.ofCallable(type)) : null;
    if (kind == null) {
      throw Errors.type("char_type", type);
    }
    if (kind instanceof CharacterRelation relation && !(((Compound) type).arg(0) instanceof Var)) {
      return Solutions.of(relate(machine, form, character, relation, ((Compound) type).arg(0)));
    }
    if (character instanceof Var) {
      return new Members(form, character, kind, type);
    }
    int code = codeOf(character);
    return Solutions.of(holds(kind, code) && bindArgument(machine, form, kind, code, type));
  }

  /** Solves a type whose argument is known. */
  private static boolean relate(
      Machine machine, TextForm form, Term character, CharacterRelation relation, Term argument) {
    if (relation.hasWeight()
        && !(argument instanceof Int small && small.value == (int) small.value)) {
      return false;
    }
    int value = relation.hasWeight() ? (int) Require.integer(argument) : codeOf(argument);
    int usual = relation.characterFor(value);
    if (character instanceof Var) {
      return usual != CharacterRelation.NONE && machine.unify(character, termOf(form, usual));
    }
    int code = codeOf(character);
    return code == usual || (holds(relation, code) && relation.argumentFor(code) == value);
  }

  private static List<Term> typesOf(TextForm form, int code) {
    List<Term> found = new ArrayList<>();
    for (Map.Entry<Functor, Enum<?>> type : TYPES.entrySet()) {
      if (holds(type.getValue(), code)) {
        found.add(
            type.getValue() instanceof CharacterRelation relation
                ? type.getKey().apply(argument(form, relation, code))
                : type.getKey().name);
      }
    }
    return found;
  }

  private static boolean holds(Enum<?> kind, int code) {
    return kind instanceof CharacterRelation relation
        ? relation.argumentFor(code) != CharacterRelation.NONE
        : ((CharacterType) kind).holds(code);
  }

  private static boolean bindArgument(
      Machine machine, TextForm form, Enum<?> kind, int code, Term type) {
    return !(kind instanceof CharacterRelation relation)
        || machine.unify(((Compound) type).arg(0), argument(form, relation, code));
  }

  private static Term argument(TextForm form, CharacterRelation relation, int code) {
    int argument = relation.argumentFor(code);
    return relation.hasWeight() ? Int.of(argument) : termOf(form, argument);
  }

  private static int codeOf(Term character) {
    boolean isEnd =
        character == Atom.END_OF_FILE
            || (character instanceof Int code && code.value == CharacterType.END);
    return isEnd ? CharacterType.END : Require.characterOrCode(character);
  }

  private static Term termOf(TextForm form, int code) {
    if (form == TextForm.CODES) {
      return Int.of(code);
    }
    return code == CharacterType.END ? Atom.END_OF_FILE : Atom.ofCharacter(code);
  }

  /** The characters of a type, in the order of their codes. */
  private static final class Members implements Solutions {
    private final TextForm form;
    private final Term character;
    private final Enum<?> kind;
    private final Term type;
    private int next = CharacterType.END;

    Members(TextForm form, Term character, Enum<?> kind, Term type) {
      this.form = form;
      this.character = character;
      this.kind = kind;
      this.type = type;
    }

    @Override
    public boolean hasNext() {
      while (next <= Character.MAX_CODE_POINT && !holds(kind, next)) {
        next++;
      }
      return next <= Character.MAX_CODE_POINT;
    }

    @Override
    public boolean tryNext(Machine machine) {
      int code = next++;
      return machine.unify(character, termOf(form, code))
          && bindArgument(machine, form, kind, code, type);
    }
  }
}
