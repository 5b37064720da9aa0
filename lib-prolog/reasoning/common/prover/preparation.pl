/** <module> Preparing clauses for a search
Adds the axioms of equality, deletes clauses that can never be used up, and instantiates
function-free clauses over their constants. An input is `input(Literals, Derivation, Lineage)`.
*/
:- module('$common_prover_preparation',
          [ has_equality/1, with_equality_axioms/2, without_pure_clauses/3, herbrand_size/2,
            herbrand_instances/2, weightless_symbol/2, input_atom/2, input_term/2
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/index)).
:- use_module(library(reasoning/common/logic/arithmetic)).

%!  input_atom(+Inputs, -Atom) is nondet.
%!  input_term(+Inputs, -Term) is nondet.
input_atom(Inputs, Atom) :-
    member(input(Literals, _, _), Inputs),
    member(Literal, Literals),
    \+ is_answer_literal(Literal),
    arg(atom of literal, Literal, Atom).

input_term(Inputs, Term) :-
    input_atom(Inputs, Atom),
    compound(Atom),
    arg(_, Atom, Argument),
    sub_term(Term, Argument),
    nonvar(Term).

%!  has_equality(+Inputs) is semidet.
has_equality(Inputs) :-
    once(input_atom(Inputs, _ = _)).

%!  with_equality_axioms(+Inputs, -Extended) is det.
with_equality_axioms(Inputs, Extended) :-
    (   has_equality(Inputs)
    ->  findall(input(Literals, given(equality_axiom), lineage(false, input(both))),
                equality_axiom(Inputs, Literals),
                Axioms),
        append(Inputs, Axioms, Extended)
    ;   Extended = Inputs
    ).

equality_axiom(_, [+(X = X)]).
equality_axiom(_, [-(X = Y), +(Y = X)]).
equality_axiom(_, [-(X = Y), -(Y = Z), +(X = Z)]).
equality_axiom(Inputs, [-(X = Y), +(Before = After)]) :-
    substitution(Term, input_term(Inputs, Term), X, Y, Before, After).
equality_axiom(Inputs, [-(X = Y), -Before, +After]) :-
    substitution(Atom, input_atom(Inputs, Atom), X, Y, Before, After),
    Before \= (_ = _).

% Before and After have the symbol of some Term, and differ in one argument.
substitution(Term, Generator, X, Y, Before, After) :-
    findall(Name/Arity, ( Generator, functor(Term, Name, Arity) ), Found),
    sort(Found, Symbols),
    member(Name/Arity, Symbols),
    length(Old, Arity),
    select(X, Old, Y, New),
    Before =.. [Name|Old],
    After =.. [Name|New].

%!  without_pure_clauses(+Inputs, +Equality, -Useful) is det.
%   Leaves out a clause with a literal that nothing complements. Each deletion can allow another,
%   but a long chain of them would cost more than it saves.
without_pure_clauses(Inputs, Equality, Useful) :-
    purify(8, Inputs, Equality, Useful).

purify(Rounds, Inputs, Equality, Useful) :-
    new_index(Index),
    findall(Literal, ( member(input(Literals, _, _), Inputs), member(Literal, Literals) ), All),
    maplist(file_literal(Index, Equality), All),
    exclude(is_pure(Index, Equality), Inputs, Fewer),
    (   ( Rounds =:= 0 ; same_length(Inputs, Fewer) )
    ->  Useful = Fewer
    ;   Left is Rounds - 1,
        purify(Left, Fewer, Equality, Useful)
    ).

file_literal(Index, Equality, Literal) :-
    reach(Equality, Literal, Pattern),
    index_add(Index, Pattern, Pattern).

% Paramodulation can change the arguments of a literal to anything.
reach(false, Literal, Literal).
reach(true, Literal, Pattern) :-
    Literal =.. [Sign, Atom],
    functor(Atom, Name, Arity),
    Pattern =.. [Sign, Name/Arity].

is_pure(Index, Equality, input(Literals, _, _)) :-
    member(Literal, Literals),
    \+ is_answer_literal(Literal),
    \+ ( Equality == true, mirrored(Literal, _) ),
    \+ ( arg(atom of literal, Literal, Atom), is_comparison(Atom) ),
    reach(Equality, Literal, Pattern),
    opposite(Pattern, Opposite),
    \+ ( index_item(Index, unifiable, Opposite, Other), unify_with_occurs_check(Other, Opposite) ),
    !.

%!  herbrand_size(+Inputs, -Size) is semidet.
%   Size is the number of ground instances. Fails if a clause has a variable and there are
%   functions.
herbrand_size(Inputs, Size) :-
    constants(Inputs, Constants),
    length(Constants, Count),
    aggregate_all(sum(Count ^ Arity),
                  ( member(Input, Inputs), term_variables(Input, Free), length(Free, Arity) ),
                  Size).

constants(Inputs, Constants) :-
    findall(Term, input_term(Inputs, Term), Terms),
    ( ground(Inputs) -> true ; maplist(atomic, Terms) ),
    (   Terms == []
    ->  Constants = [anything]
    ;   sort(Terms, Constants)
    ).

%!  herbrand_instances(+Inputs, -Instances) is det.
herbrand_instances(Inputs, Instances) :-
    constants(Inputs, Constants),
    findall(Instance, ( member(Input, Inputs), instance(Input, Constants, Instance) ), Instances).

instance(input(Literals, Derivation, Lineage), Constants, input(Literals, New, Lineage)) :-
    term_variables(Literals, Variables),
    (   Variables == []
    ->  New = Derivation
    ;   frozen(Literals, General),
        New = instance(step(General, Derivation)),
        maplist(element_of(Constants), Variables)
    ).

%!  weightless_symbol(+Inputs, -Light) is det.
%   Light lists the function of one argument that occurs most often, if there is one.
weightless_symbol(Inputs, Light) :-
    findall(Name, ( input_term(Inputs, Term), functor(Term, Name, 1) ), Names),
    msort(Names, Sorted),
    clumped(Sorted, Counts),
    (   sort(2, @>=, Counts, [Name-_|_])
    ->  Light = [Name]
    ;   Light = []
    ).
