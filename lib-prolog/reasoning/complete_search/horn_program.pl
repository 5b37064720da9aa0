/** <module> Horn programs with evaluable comparisons
Such a program may state the values of functions, as in `age(john) = 60`, which a consulted program
cannot. It is the term `horn_program(Index)`, where Index maps `Name/Arity` to clauses.
*/
:- module('$complete_search_horn_program',
          [read_horn_program/2, horn_clauses/3, horn_clause/3, is_comparison/4, compared/3]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/interpreter/program)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).

%!  read_horn_program(+Source, -Program) is det.
read_horn_program(Source, horn_program(Index)) :-
    syntax_module([], Module),
    knowledge_terms(Source, Module, Terms, Unreadable),
    foldl(clause_entry, Terms, Entries, Faults, Unreadable),
    refuse_faults(Faults),
    grouped_pairs(Entries, Groups),
    list_to_assoc(Groups, Index).

clause_entry(Place-Clause, Name/Arity-(Head :- Body)) -->
    { Clause = (Head :- Body) -> true ; Head = Clause, Body = true },
    (   { callable(Head), Head \= (:- _), body_steps(Body, user, [], Steps) }
    ->  { functor(Head, Name, Arity) },
        fault_unless(( is_comparison(Head, Relation, _, _) -> Relation == (=) ; true ), Place,
                     "a head may state an equality, but not ~q", [Head]),
        fault_unless(\+ ( is_comparison(Head, _, Left, _), \+ callable(Left) ), Place,
                     "the left side of ~q must be a function term", [Head]),
        fault_unless(\+ ( is_comparison(Head, _, _, Right), compound(Right) ), Place,
                     "the right side of ~q must be a constant or a variable", [Head]),
        fault_unless(\+ memberchk(cut, Steps), Place, "a Horn clause has no cut", [])
    ;   fault(Place, "~q is not a clause", [Clause])
    ).

%!  horn_clauses(+Program, +Goal, -Clauses) is semidet.
%   Clauses define the predicate of Goal.
horn_clauses(horn_program(Index), Goal, Clauses) :-
    functor(Goal, Name, Arity),
    get_assoc(Name/Arity, Index, Clauses).

%!  horn_clause(+Program, +Goal, -Body) is nondet.
%   The head of a clause unifies with Goal, with the occurs check.
horn_clause(Program, Goal, Body) :-
    horn_clauses(Program, Goal, Clauses),
    member(Clause, Clauses),
    \+ Clause \= (Goal :- _),
    copy_term(Clause, (Head :- Body)),
    unify_with_occurs_check(Head, Goal).

%!  is_comparison(+Goal, -Relation, -Left, -Right) is semidet.
is_comparison(Goal, Relation, Left, Right) :-
    compound(Goal),
    compound_name_arguments(Goal, Relation, [Left, Right]),
    memberchk(Relation, [=, \=, <, =<, >, >=]).

%!  compared(+Relation, ?Value, ?Other) is semidet.
%   Numbers compare by value. Anything else can only be equal or not.
compared(Relation, Value, Other) :-
    (   number(Value),
        number(Other)
    ->  numeric(Relation, Test),
        call(Test, Value, Other)
    ;   Relation == (=)
    ->  unify_with_occurs_check(Value, Other)
    ;   Relation == (\=)
    ->  \+ unify_with_occurs_check(Value, Other)
    ;   must_be(nonvar, Value),
        must_be(nonvar, Other),
        fail
    ).

numeric(Relation, Test) :-
    (   memberchk(Relation-Arithmetic, [(=)-(=:=), (\=)-(=\=)])
    ->  Test = Arithmetic
    ;   Test = Relation
    ).
