/** <module> Numbers and strings in the prover
A number or a string stands for itself, so an equation between two different ones is false, and a
comparison of numbers is evaluated. The prover knows no other law of arithmetic. A comparison that
still has a variable waits for the other literals of its clause to bind it.
*/
:- module('$common_prover_evaluation',
          [ interpreted_symbols/2, with_distinctions/3, evaluated/3,
            leading_literals/3, has_open_comparison/1, literal_value/2, awaits_numbers/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/arithmetic)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/preparation)).
:- use_module(library(reasoning/common/prover/state)).

most_distinct_objects(100).

%!  interpreted_symbols(+Inputs, -Kind) is det.
%   Kind is `comparisons` if Inputs have these and numbers, or else `objects` if they have numbers
%   or strings and equations, or else `none`.
interpreted_symbols(Inputs, Kind) :-
    (   once(( input_atom(Inputs, Atom), is_comparison(Atom) )),
        once(( input_term(Inputs, Term), number(Term) ))
    ->  Kind = comparisons
    ;   has_equality(Inputs),
        once(( input_term(Inputs, Term), is_object(Term) ))
    ->  Kind = objects
    ;   Kind = none
    ).

%!  with_distinctions(+Inputs, -Extended, -Complete) is det.
%   Evaluation alone tells objects apart, unless an equation has a variable for a side, as in "all
%   is a or b". Extended then says of each two objects that they differ. If there are too many for
%   that, Complete is `false`.
with_distinctions(Inputs, Extended, Complete) :-
    (   member(input(Literals, _, _), Inputs),
        member(+(S = T), Literals),
        ( var(S) ; var(T) )
    ->  findall(Term, ( input_term(Inputs, Term), is_object(Term) ), Found),
        sort(Found, Objects)
    ;   Objects = []
    ),
    length(Objects, Count),
    most_distinct_objects(Most),
    (   Count =< Most
    ->  findall(input([-(A = B)], given(distinct_objects), lineage(false, input(both))),
                ( append(_, [A|Later], Objects), member(B, Later) ),
                Distinctions),
        append(Inputs, Distinctions, Extended),
        Complete = true
    ;   Extended-Complete = Inputs-false
    ).

%!  literal_value(+Literal, -Value) is semidet.
%   A disequation has no value, since the distinctions must not be deleted as trivial.
literal_value(+Atom, Value) :-
    (   Atom = (S = T)
    ->  is_object(S), is_object(T), S \== T, Value = false
    ;   comparison_value(Atom, Value)
    ).
literal_value(-Atom, Value) :-
    comparison_value(Atom, Opposite),
    ( Opposite == true -> Value = false ; Value = true ).

%!  evaluated(+State, +Step0, -Step) is semidet.
%   Step lacks the false literals of Step0. Fails if that has a true one.
evaluated(State, Step0, Step) :-
    (   \+ field(interpreted, State, none),
        Step0 = step(Literals, _),
        select(Literal, Literals, Others),
        literal_value(Literal, Value)
    ->  Value == false,
        evaluated(State, step(Others, evaluate(Step0)), Step)
    ;   Step = Step0
    ).

%!  leading_literals(+State, +Literals, -Leading) is det.
%   Leading are the Literals among which an ordered search chooses.
leading_literals(State, Literals, Leading) :-
    (   field(interpreted, State, comparisons),
        \+ maplist(is_condition, Literals)
    ->  exclude(is_condition, Literals, Leading)
    ;   Leading = Literals
    ).

is_condition(Literal) :-
    arg(atom of literal, Literal, Atom),
    ( is_comparison(Atom) ; Atom = (_ = _) ; is_answer_literal(Literal) ),
    !.

%!  has_open_comparison(+State) is semidet.
%   Only arithmetic could say whether some clause of the search can hold.
has_open_comparison(State) :-
    field(interpreted, State, comparisons),
    field(clauses, State, Clauses),
    gen_assoc(_, Clauses, Clause),
    is_live(Clause),
    arg(frozen of clause, Clause, Literals),
    maplist(is_condition, Literals),
    member(Literal, Literals),
    awaits_numbers(Literal),
    !.

%!  awaits_numbers(+Literal) is semidet.
awaits_numbers(Literal) :-
    arg(atom of literal, Literal, Atom),
    is_comparison(Atom).
