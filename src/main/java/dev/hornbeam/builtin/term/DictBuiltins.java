package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Looking into dicts, and making new ones. Where an argument is called `Data`, it may be a dict or
 * a list of `Key = Value`, `Key - Value`, `Key : Value` and `Key(Value)`.
 */
@Needs({})
public final class DictBuiltins {
  private static final Functor EVALUATE = Functor.of("$dict_function", 3);
  private static final Functor GET = Functor.of("get", 1);
  private static final Functor GET_OR_DEFAULT = Functor.of("get", 2);
  private static final Functor PUT_ALL = Functor.of("put", 1);
  private static final Functor PUT = Functor.of("put", 2);

  private DictBuiltins() {}

  /** `Term` is a dict. */
  @Deterministic("is_dict(@Term)")
  public static boolean isDict(Machine machine, Term term) {
    return Dict.is(term);
  }

  /** `Term` is a dict with this `Tag`. */
  @Deterministic("is_dict(@Term, ?Tag)")
  public static boolean isDict(Machine machine, Term term, Term tag) {
    return Dict.is(term) && machine.unify(tag, Dict.tag((Compound) term));
  }

  /** `Key` has `Value` in `Dict`. It fails if there is no such key. */
  @Backtracking("get_dict(?Key, +Dict, ?Value)")
  public static Solutions getDict(Machine machine, Term key, Term dict, Term value) {
    Compound found = dict(dict);
    if (key instanceof Var) {
      return new Entries(key, found, value);
    }
    Term stored = Dict.get(found, Dict.requireKey(key));
    return Solutions.of(stored != null && machine.unify(value, stored));
  }

  /** `Key` has `Value` in `Data`, and `NewValue` in `NewDict`, which is otherwise the same. */
  @Deterministic("get_dict(+Key, +Data, ?Value, -NewDict, ?NewValue)")
  public static boolean getDict(
      Machine machine, Term key, Term data, Term value, Term newDict, Term newValue) {
    Term wanted = Dict.requireKey(key);
    Compound dict = data(machine, data);
    Term stored = Dict.get(dict, wanted);
    return stored != null
        && machine.unify(value, stored)
        && machine.unify(newDict, Dict.put(dict, key, newValue));
  }

  /** `Dict` is `Data` with the entries of `New` added, in place of any that have their keys. */
  @Deterministic("put_dict(+New, +Data, -Dict)")
  public static boolean putDict(Machine machine, Term changes, Term data, Term dict) {
    return machine.unify(dict, Dict.putAll(data(machine, data), data(machine, changes)));
  }

  /** `Dict` is `Data`, but `Key` has `Value` in it. */
  @Deterministic("put_dict(+Key, +Data, ?Value, -Dict)")
  public static boolean putDict(Machine machine, Term key, Term data, Term value, Term dict) {
    return machine.unify(dict, Dict.put(data(machine, data), Dict.requireKey(key), value));
  }

  /** `Dict` is `Data` without `Key`, which has `Value` there. It fails if there is no such key. */
  @Backtracking("del_dict(?Key, +Data, ?Value, -Dict)")
  public static Solutions delDict(Machine machine, Term key, Term data, Term value, Term dict) {
    Compound whole = data(machine, data);
    if (key instanceof Var) {
      return new Entries(key, whole, value) {
        @Override
        public boolean tryNext(Machine running) {
          return super.tryNext(running) && running.unify(dict, Dict.without(whole, index - 1));
        }
      };
    }
    int index = Dict.indexOf(whole, Dict.requireKey(key));
    return Solutions.of(
        index >= 0
            && machine.unify(value, Dict.value(whole, index))
            && machine.unify(dict, Dict.without(whole, index)));
  }

  /** `Dict` has this `Tag` and these `Key - Value` pairs, which it gives in the order of keys. */
  @Deterministic("dict_pairs(?Dict, ?Tag, ?Pairs)")
  public static boolean dictPairs(Machine machine, Term dict, Term tag, Term pairs) {
    if (dict instanceof Var) {
      return machine.unify(dict, Dict.is(pairs) ? pairs : ofList(tag, pairs, "pair"));
    }
    Compound whole = data(machine, dict);
    Term list = Atom.NIL;
    for (int i = Dict.size(whole) - 1; i >= 0; i--) {
      list = new Cons(Compound.of(Functor.PAIR, Dict.key(whole, i), Dict.value(whole, i)), list);
    }
    return machine.unify(tag, Dict.tag(whole)) && machine.unify(pairs, list);
  }

  /** `Dict` has this `Tag` and the entries of `Data`. A key that is there twice is an error. */
  @Deterministic("dict_create(-Dict, ?Tag, +Data)")
  public static boolean dictCreate(Machine machine, Term dict, Term tag, Term data) {
    return machine.unify(dict, Dict.is(data) ? data : ofList(tag, data, "key-value"));
  }

  /** The tags unify, and each key of `Select` is in `From`, with a value that unifies. */
  @Deterministic(":<(+Select, +From)")
  public static boolean select(Machine machine, Term select, Term from) {
    return unifyCommon(machine, data(machine, select), data(machine, from), true);
  }

  /** The tags unify, and so do the values of each key that both dicts have. */
  @Deterministic(">:<(+Left, +Right)")
  public static boolean unifyPartly(Machine machine, Term left, Term right) {
    return unifyCommon(machine, data(machine, left), data(machine, right), false);
  }

  /** As `Select :< From`, and the dict `Rest` has the other entries of `From`, with no tag. */
  @Deterministic("select_dict(+Select, +From, -Rest)")
  public static boolean selectDict(Machine machine, Term select, Term from, Term rest) {
    Compound wanted = data(machine, select);
    Compound whole = data(machine, from);
    if (!unifyCommon(machine, wanted, whole, true)) {
      return false;
    }
    Map<Term, Term> others = Dict.toMap(whole);
    others.keySet().removeAll(Dict.toMap(wanted).keySet());
    return machine.unify(rest, Dict.of(machine.newVar(), others));
  }

  /** Replaces the value of `Key`, which `Dict` must have, until backtracking. */
  @Deterministic("b_set_dict(+Key, +Dict, ?Value)")
  public static boolean setUntilBacktracking(Machine machine, Term key, Term dict, Term value) {
    return MutationBuiltins.setarg(machine, positionOf(key, dict), dict, value);
  }

  /** Replaces the value of `Key` with a copy of `Value`. Backtracking does not undo it. */
  @Deterministic("nb_set_dict(+Key, +Dict, ?Value)")
  public static boolean set(Machine machine, Term key, Term dict, Term value) {
    return MutationBuiltins.nbSetarg(machine, positionOf(key, dict), dict, value);
  }

  /** The same as `nb_set_dict/3`, with no copy. Backtracking may still undo bindings in `Value`. */
  @Deterministic("nb_link_dict(+Key, +Dict, ?Value)")
  public static boolean link(Machine machine, Term key, Term dict, Term value) {
    return MutationBuiltins.nbLinkarg(machine, positionOf(key, dict), dict, value);
  }

  /** `Value` is that of `Dict.Function`. Functional notation is turned into calls of this. */
  @Control(".(+Dict, ?Function, ?Value)")
  public static int evaluate(Machine machine, Term dict, Term function, Term value, int depth) {
    Compound whole = dict instanceof Cons || dict == Atom.NIL ? data(machine, dict) : dict(dict);
    Term result;
    if (Dict.isKey(function)) {
      result = Dict.get(whole, function);
      if (result == null) {
        throw missing(function, whole);
      }
    } else if (function instanceof Compound call && call.is(PUT_ALL)) {
      result = Dict.putAll(whole, data(machine, call.arg(0)));
    } else if (function instanceof Compound call && hasPlainKey(call)) {
      result =
          call.is(PUT) ? Dict.put(whole, call.arg(0), call.arg(1)) : Dict.get(whole, call.arg(0));
      result = result == null && call.is(GET_OR_DEFAULT) ? call.arg(1) : result;
    } else {
      Term goal = Compound.of(EVALUATE, function, whole, value);
      return machine.call(Qualified.term(Atom.SYSTEM, goal), depth);
    }
    return result != null && machine.unify(value, result) ? Status.EXITED : Status.FAILED;
  }

  private static boolean hasPlainKey(Compound call) {
    return (call.is(GET) || call.is(PUT) || call.is(GET_OR_DEFAULT)) && Dict.isKey(call.arg(0));
  }

  private static boolean unifyCommon(
      Machine machine, Compound left, Compound right, boolean needsAll) {
    for (int i = 0; i < Dict.size(left); i++) {
      Term other = Dict.get(right, Dict.key(left, i));
      if (other == null ? needsAll : !machine.unify(Dict.value(left, i), other)) {
        return false;
      }
    }
    return machine.unify(Dict.tag(left), Dict.tag(right));
  }

  /** The number of the argument, from 1, that holds the value of a key. */
  private static Term positionOf(Term key, Term dict) {
    int index = Dict.indexOf(dict(dict), Dict.requireKey(key));
    if (index < 0) {
      throw missing(key, dict);
    }
    return Int.of(Dict.argumentOf(index) + 1L);
  }

  private static PrologError missing(Term key, Term dict) {
    return PrologError.of(Compound.of("existence_error", Atom.of("key"), key, dict));
  }

  private static Compound dict(Term term) {
    if (!Dict.is(term)) {
      throw Errors.expected("dict", term);
    }
    return (Compound) term;
  }

  private static Compound data(Machine machine, Term term) {
    return Dict.is(term) ? (Compound) term : ofList(machine.newVar(), term, "key-value");
  }

  private static Term requireData(Term term) {
    if (!(term instanceof Cons) && term != Atom.NIL) {
      throw Errors.expected("dict-data", term);
    }
    return term;
  }

  private static Compound ofList(Term tag, Term list, String itemType) {
    if (!Lists.isProper(requireData(list))) {
      throw Errors.type("list", list);
    }
    List<Map.Entry<Term, Term>> entries = new ArrayList<>();
    for (Term item : Lists.items(list)) {
      if (item.is(Functor.PAIR) || item.is(Functor.EQUALS) || item.is(Functor.COLON)) {
        entries.add(Map.entry(((Compound) item).arg(0), ((Compound) item).arg(1)));
      } else if (item instanceof Compound option && option.arity() == 1 && !Dict.is(item)) {
        entries.add(Map.entry(option.name(), option.arg(0)));
      } else {
        throw Errors.expected(itemType, item);
      }
    }
    return Dict.ofEntries(tag, entries);
  }

  /** Each key of a dict, with its value. */
  private static class Entries implements Solutions {
    private final Term key;
    private final Compound dict;
    private final Term value;

    /** The index of the next entry. */
    int index;

    Entries(Term key, Compound dict, Term value) {
      this.key = key;
      this.dict = dict;
      this.value = value;
    }

    @Override
    public boolean hasNext() {
      return index < Dict.size(dict);
    }

    @Override
    public boolean tryNext(Machine machine) {
      int entry = index++;
      return machine.unify(value, Dict.value(dict, entry))
          && machine.unify(key, Dict.key(dict, entry));
    }
  }
}
