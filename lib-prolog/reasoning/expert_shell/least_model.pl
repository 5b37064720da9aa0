/** <module> The least model of a knowledge base
Starts from the user's stored answers, and applies all clauses to what is known until no value
rises. This ends on recursion through cycles too, where the interpreter would not. A negation is
left to the interpreter.
*/
:- module('$expert_shell_least_model', [least_model/3]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/expert_shell/base)).
:- use_module(library(reasoning/expert_shell/interpreter)).
:- use_module(library(reasoning/expert_shell/lattices)).
:- use_module(library(reasoning/expert_shell/memory)).

%!  least_model(+Run, +MaxRounds, -Model) is det.
least_model(Run, MaxRounds, Model) :-
    arg(base of run, Run, Base),
    lattice(Base, top_value(Top)),
    findall(Fact-Top, answer(Base, _, yes(Fact)), Answers),
    sort(Answers, Start),
    rounds(1, MaxRounds, Run, Start, Model).

rounds(N, MaxRounds, Run, Known, Model) :-
    arg(base of run, Run, Base),
    list_to_assoc(Known, Values),
    findall(Head-Value, consequence(Run, Known-Values, Head, Value), Found),
    append(Known, Found, Pairs),
    grouped_pairs(Pairs, Groups),
    maplist(joined(Base), Groups, Next),
    (   maplist(is_no_higher(Base), Next, Known)
    ->  Model = Next
    ;   N >= MaxRounds
    ->  bound_error(least_model, max_rounds, MaxRounds)
    ;   Later is N + 1,
        rounds(Later, MaxRounds, Run, Next, Model)
    ).

is_no_higher(Base, Fact-New, Fact-Old) :-
    lattice(Base, at_least(Old, New)).

joined(Base, Fact-[First|Others], Fact-Value) :-
    foldl(join(Base), Others, First, Value).

join(Base, Y, X, Z) :-
    lattice(Base, combine_or(X, Y, Z)).

consequence(Run, Known, Head, Value) :-
    arg(base of run, Run, Base),
    stored_clause(Base, Head, Body, Label, Place, _),
    lattice(Base, top_value(Top)),
    holds(Body, Run, Known, Top, BodyValue),
    (   ground(Head)
    ->  true
    ;   explained_error(instantiation_error, "the clause at ~w leaves its head unbound", [Place])
    ),
    (   Label = label(Own)
    ->  lattice(Base, combine_if(Own, BodyValue, Value))
    ;   Value = BodyValue
    ).

holds(Goal, Run, Known, Value0, Value) :-
    arg(base of run, Run, Base),
    must_be(callable, Goal),
    (   Goal = (First, Second)
    ->  holds(First, Run, Known, Value0, Value1),
        holds(Second, Run, Known, Value1, Value)
    ;   Goal = (Either ; Or),
        \+ memberchk(Either, [(_ -> _), (_ *-> _)])
    ->  ( holds(Either, Run, Known, Value0, Value) ; holds(Or, Run, Known, Value0, Value) )
    ;   (   is_own(Base, Goal)
        ->  known(Known, Goal, Own)
        ;   solution(Run, none, true, Goal, Own, _)
        ),
        lattice(Base, combine_and(Value0, Own, Value))
    ).

known(Pairs-Values, Goal, Value) :-
    (   ground(Goal)
    ->  get_assoc(Goal, Values, Value)
    ;   member(Goal-Value, Pairs)
    ).
