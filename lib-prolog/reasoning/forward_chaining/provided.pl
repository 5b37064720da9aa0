/** <module> Conditions that name Prolog's own predicates
A condition such as `integer(X)` or `member(D, [sat, sun])` is meant as a call if the base has no
clause for it. Only pure predicates are called, and only when their inputs are bound, because a base
is free to use `open/3` or `halt` for facts that happen to be absent. The others get a warning.
*/
:- module('$forward_chaining_provided', [with_provided_tests/3, warn_of_provided/2, is_pure/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/forward_chaining/records)).

%!  with_provided_tests(+Atoms, +Rules0, -Rules) is det.
%   Atoms are the given facts. In Rules, the conditions that are to be called have become tests.
with_provided_tests(Atoms, Rules0, Rules) :-
    provided_predicates(Atoms, Rules0, Provided),
    (   Provided == []
    ->  Rules = Rules0
    ;   maplist(tested_rule(Provided), Rules0, Rules),
        warn_of_provided(Atoms, Rules)
    ).

%!  warn_of_provided(+Atoms, +Rules) is det.
warn_of_provided(Atoms, Rules) :-
    provided_predicates(Atoms, Rules, Provided),
    forall(( member(Predicate, Provided), once(condition_predicate(Rules, Predicate, Place)) ),
           warning(Place, "~q is taken for a fact, and the base has none: put Prolog code in { }",
                   [Predicate])).

provided_predicates(Atoms, Rules, Provided) :-
    findall(Predicate, condition_predicate(Rules, Predicate, _), Found),
    sort(Found, Used),
    include(is_provided, Used, Candidates),
    exclude(is_stated(Atoms, Rules), Candidates, Provided).

condition_predicate(Rules, Name/Arity, Place) :-
    member(rule(Place, _, Literals, _, _), Rules),
    member(Literal, Literals),
    ( Literal = pos(Atom, _) ; Literal = neg(Atom, _) ),
    functor(Atom, Name, Arity).

is_provided(Name/Arity) :-
    functor(Atom, Name, Arity),
    (   pure(Atom, _)
    ->  true
    ;   Arity > 0,
        Name/Arity \== (-)/1,
        current_predicate(system:Name/Arity)
    ).

is_stated(Atoms, Rules, Name/Arity) :-
    ( member(Atom, Atoms) ; member(rule(_, Atom, _, _, _), Rules) ),
    functor(Atom, Name, Arity),
    !.

tested_rule(Provided, rule(Place, Head, Written, Level, Properties),
            rule(Place, Head, Literals, Level, Properties)) :-
    ( memberchk(backward, Properties) -> Bound = Head ; Bound = [] ),
    foldl(tested_literal(Provided), Written, Literals, Bound, _).

tested_literal(Provided, Written, Literal, Bound, More) :-
    arg(goal of literal, Written, Atom),
    (   memberchk(Written-Test, [pos(_, _)-test(Atom), neg(_, _)-test(\+ Atom)]),
        functor(Atom, Name, Arity),
        memberchk(Name/Arity, Provided),
        pure(Atom, Inputs),
        term_variables(Inputs, Variables),
        forall(member(Variable, Variables), contains_var(Variable, Bound))
    ->  Literal = Test
    ;   Literal = Written
    ),
    ( Written = neg(_, _) -> More = Bound ; More = Bound-Atom ).

%!  is_pure(+Goal) is semidet.
%   Goal has one of the predicates that are called for want of a clause.
is_pure(Goal) :-
    \+ \+ pure(Goal, _).

% pure(Goal, Inputs): Goal has no side effect, and finitely many answers once Inputs are bound.
pure(Goal, Goal) :-
    functor(Goal, Name, 1),
    memberchk(Name, [ integer, float, number, rational, atom, atomic, string, compound, callable,
                      is_list, ground, var, nonvar, is_set
                    ]).
pure(Goal, First) :-
    functor(Goal, Name, 2),
    memberchk(Name, [ length, last, reverse, msort, sort, list_to_set, flatten, permutation,
                      sum_list, sumlist, max_list, min_list, atom_length, string_length, atom_chars,
                      atom_codes, atom_number, atom_string, number_codes, string_chars, char_code,
                      upcase_atom, downcase_atom, atomic_list_concat, succ, =..
                    ]),
    arg(1, Goal, First).
pure(member(_, List), List).
pure(memberchk(_, List), List).
pure(max_member(_, List), List).
pure(min_member(_, List), List).
pure(select(_, List, _), List).
pure(nextto(_, _, List), List).
pure(nth0(_, List, _), List).
pure(nth1(_, List, _), List).
pure(subset(A, B), A-B).
pure(dif(A, B), A-B).
pure(succ(_, N), N).
pure(compare(_, A, B), A-B).
pure(functor(Term, _, _), Term).
pure(arg(_, Term, _), Term).
pure(sub_atom(Atom, _, _, _, _), Atom).
pure(sub_string(String, _, _, _, _), String).
pure(Goal, First-Second) :-
    functor(Goal, Name, 3),
    memberchk(Name, [ append, subtract, union, intersection, delete, numlist, plus, atom_concat,
                      string_concat, atomic_list_concat
                    ]),
    arg(1, Goal, First),
    arg(2, Goal, Second).
pure(append(_, _, List), List).
pure(atom_concat(_, _, Atom), Atom).
pure(string_concat(_, _, String), String).
