/** <module> Demons: procedures attached to patterns of facts
An if-needed demon solves a goal, an if-added demon runs after a matching fact is added, and an
if-removed demon after one is removed. All that match run, in the order of their definition. A base
of demons and ground facts is named by an atom, comes into being when first used, and belongs to its
session. Backtracking does not undo changes to it.

The statements are those of PLANNER:

- `goal(Pattern)`: each matching fact, and then each solution by an if-needed demon.
- `assert(Fact)`: adds a fact that stays until it is erased. Adding it again triggers nothing.
- `conclude(Fact)`: adds a fact that depends on the fact that triggered the demon and on those that
  its goals have matched. It goes when it has no support left but circular ones.
- `erase(Fact)`: removes the fact, if it is there, and what depended on it.
- `and(List)` or `(First, Second)`, with backtracking; `not(Statement)`; `{PrologGoal}`.
- `for(Statement, Action)`: finds all solutions, then does Action once for each.
- `finalize(Statement)`: commits to the first solution.

@autoload false
*/
:- module(demons,
          [ demon/2, demons_load/2, planner/2, planner/3, demon_facts/2, demon_supports/3,
            demons_reset/1
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/common/store/limit)).
:- use_module(library(reasoning/demons/supports)).
:- use_module(library(reasoning/demons/statements)).
:- meta_predicate demon(+, :), demons_load(+, :), planner(+, :), planner(+, :, +).

%!  demon(+Base, :Demon) is det.
%   Adds `if_needed(Pattern, Statement)`, `if_added(Pattern, Statement)` or
%   `if_removed(Pattern, Statement)`. It does not run for the facts that are there already.
demon(Base, Qualified) :-
    must_be(atom, Base),
    strip_module(Qualified, Module, Demon),
    (   is_demon(Demon)
    ->  term_item(Demon, Item),
        item_step(Module, Item, Step),
        load_step(Base, Step)
    ;   type_error(demon, Demon)
    ).

is_demon(Term) :-
    compound(Term),
    compound_name_arity(Term, Kind, 2),
    memberchk(Kind, [if_needed, if_added, if_removed]).

%!  demons_load(+Base, :File) is det.
%   Adds the demons in File, and asserts its other terms as facts, in order. If one is faulty, none
%   is added.
demons_load(Base, Qualified) :-
    must_be(atom, Base),
    strip_module(Qualified, Module, File),
    file_items(File, Module, Items),
    maplist(item_step(Module), Items, Steps),
    maplist(load_step(Base), Steps).

item_step(Module, item(Term, _, Origin), Step) :-
    (   is_demon(Term)
    ->  Term =.. [Kind, Pattern, Statement],
        check_pattern(Pattern, in_rule(Kind, Origin)),
        functor(Pattern, Name, Arity),
        format(atom(Label), "~w(~q)", [Kind, Name/Arity]),
        Place = in_rule(Label, Origin),
        check_statement(Statement, Place),
        Step = demon(Kind, Pattern, Module, Statement, Place)
    ;   check_fact(Term, Origin),
        Step = fact(Term)
    ).

load_step(Base, Step) :-
    (   Step = fact(Fact)
    ->  planner(Base, assert(Fact))
    ;   add_demon(Base, Step)
    ).

%!  planner(+Base, :Statement) is nondet.
%!  planner(+Base, :Statement, +Options) is nondet.
%   Runs Statement. The options `limit(N)`, 1,000,000 by default, and `fact_size(N)`, 5,000 by
%   default, bound the number of demons that run and the cells in a pattern that wakes one.
%
%       ?- demon(kin, if_added(mother(X, Y), conclude(parent(X, Y)))),
%          planner(kin, (assert(mother(jane, billy)), goal(parent(P, billy)))).
%       P = jane.
planner(Base, Statement) :-
    planner(Base, Statement, []).

planner(Base, Qualified, Options) :-
    must_be(atom, Base),
    known_options(Options, [limit, fact_size]),
    strip_module(Qualified, Module, Statement),
    Place = unknown,
    check_statement(Statement, Place),
    new_meter(Options, Meter),
    size_limit(Options, Size),
    run_statement(Statement, context(Base, Meter-Size, Module, Place), [], _).

%!  demon_facts(+Base, -Facts) is det.
%   Facts are those in Base, with the oldest first.
demon_facts(Base, Facts) :-
    must_be(atom, Base),
    all_facts(Base, Facts).

%!  demon_supports(+Base, +Fact, -Supports) is semidet.
%   Fact is in Base. Each of Supports is a list of facts from which it was concluded, and is empty
%   for a direct assertion.
demon_supports(Base, Fact, Supports) :-
    must_be(atom, Base),
    must_be(callable, Fact),
    must_be(ground, Fact),
    fact_supports(Base, Fact, Supports).

%!  demons_reset(+Base) is det.
%   Forgets the demons and facts of Base. No demon runs.
demons_reset(Base) :-
    must_be(atom, Base),
    clear_demons(Base),
    clear_facts(Base).
