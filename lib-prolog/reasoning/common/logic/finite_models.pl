/** <module> Finite models of clauses
A function becomes a relation `'$value'(Term, Element)` with exactly one value for each choice of
arguments. The clauses then have only variables as arguments, and their instances over a domain go
to the satisfiability solver.

A number or a string is an element that stands for itself. The other elements are numbered from 1,
or are named `e1`, `e2` and so on if a comparison could mistake them for numbers. In a problem with
no number, `+` and the like are functions as any others are.
*/
:- module('$common_logic_finite_models', [sentences_model/3, smallest_model/4]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/logic/arithmetic)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/clauses)).

instance_limit(1000000).

%!  sentences_model(+Sentences, +MaxSize, -Structure) is semidet.
%   Structure says nothing of the symbols that clausal form adds.
sentences_model(Sentences, MaxSize, structure(Domain, Functions, Atoms)) :-
    symbol_supply(Sentences, Supply),
    maplist(sentence_clauses(compact, Supply), Sentences, Lists),
    findall(Atom, ( member(Sentence, Sentences), formula_atom(Sentence, Atom) ), Stated),
    has_numbers(Stated, Arithmetic),
    findall([+(Term = Term)], ( member(Atom, Stated), atom_symbol(Arithmetic, Atom, Term) ), Found),
    sort(Found, Mentions),
    append([Mentions|Lists], Clauses),
    instance_limit(Limit),
    smallest_model(Clauses, MaxSize, Limit, Outcome),
    (   Outcome = too_large(Size)
    ->  explained_error(resource_error(ground_size),
                        "no model has fewer than ~d elements, and over that many the clauses have \c
                         more than ~D instances", [Size, Limit])
    ;   Outcome = structure(Domain, AllFunctions, AllAtoms),
        exclude(is_new(Supply), AllFunctions, Functions),
        exclude(is_new(Supply), AllAtoms, Atoms)
    ).

% A symbol needs its values even if clausal form has simplified it away.
atom_symbol(Arithmetic, Atom, General) :-
    atom_term(Arithmetic, Atom, Term),
    functor(Term, Name, Arity),
    functor(General, Name, Arity).

is_new(Supply, Entry) :-
    ( Entry = (Term = _) -> true ; Term = Entry ),
    is_new_symbol(Supply, Term).

%!  smallest_model(+Clauses, +MaxSize, +MaxInstances, -Outcome) is det.
%   Outcome is `structure(Domain, Functions, Atoms)`, `none` if no model has at most MaxSize
%   elements, or `too_large(Size)` if the clauses have more than MaxInstances over that many.
smallest_model(Clauses, MaxSize, MaxInstances, Outcome) :-
    findall(Atom, ( member(Clause, Clauses), member(Literal, Clause), arg(1, Literal, Atom) ),
            Atoms),
    has_numbers(Atoms, Arithmetic),
    findall(Term, ( member(Atom, Atoms), atom_term(Arithmetic, Atom, Term) ), Terms),
    partition(is_object, Terms, Found, Others),
    sort(Found, Objects),
    findall(Name/Arity, ( member(Term, Others), functor(Term, Name, Arity) ), Symbols),
    list_to_set(Symbols, Functions),
    ( member(Atom, Atoms), is_comparison(Atom) -> Prefix = e ; Prefix = '' ),
    maplist(flat_clause(Arithmetic), Clauses, Flat),
    length(Objects, Count),
    Least is max(1, Count),
    sized_model(Least, MaxSize, MaxInstances, problem(Flat, Functions, Objects, Prefix), Outcome).

has_numbers(Atoms, Answer) :-
    ( sub_term(Term, Atoms), number(Term) -> Answer = true ; Answer = false ).

atom_term(Arithmetic, Atom, Term) :-
    atom_arguments(Arithmetic, Atom, Arguments, _, _),
    member(Argument, Arguments),
    sub_term(Term, Argument),
    nonvar(Term).

sized_model(Size, MaxSize, MaxInstances, Problem, Outcome) :-
    Problem = problem(Clauses, Functions, Objects, Prefix),
    (   Size > MaxSize
    ->  Outcome = none
    ;   aggregate_all(sum(Size ^ Width), instance_width(Clauses, Functions, Width), Instances),
        Instances > MaxInstances
    ->  Outcome = too_large(Size)
    ;   domain(Size, Objects, Prefix, Domain),
        model(Clauses, Functions, Objects, Domain, Found)
    ->  Outcome = Found
    ;   Larger is Size + 1,
        sized_model(Larger, MaxSize, MaxInstances, Problem, Outcome)
    ).

instance_width(Clauses, _, Width) :-
    member(Clause, Clauses),
    term_variables(Clause, Variables),
    length(Variables, Width).
instance_width(_, Functions, Width) :-
    member(_/Arity, Functions),
    Width is Arity + 2.

domain(Size, Objects, Prefix, Domain) :-
    length(Objects, Count),
    Lacking is Size - Count,
    findall(Element, limit(Lacking, new_element(Objects, Prefix, Element)), Elements),
    append(Objects, Elements, Domain).

new_element(Objects, Prefix, Element) :-
    between(1, inf, N),
    ( Prefix == '' -> Element = N ; atom_concat(Prefix, N, Element) ),
    \+ ord_memberchk(Element, Objects).

% Known pairs each flat term of the clause with the variable for its value.
flat_clause(Arithmetic, Clause, Flat) :-
    copy_term(Clause, Copy),
    foldl(flat_literal(Arithmetic), Copy, Literals, [], Known),
    maplist(value_condition, Known, Conditions),
    append(Literals, Conditions, Flat).

value_condition(Term-Value, -'$value'(Term, Value)).

flat_literal(Arithmetic, Literal, Flat, Known0, Known) :-
    Literal =.. [Sign, Atom],
    (   ( Literal = +(Term = Other) ; Literal = +(Other = Term) ),
        callable(Term)
    ->  flat_arguments(Term, Shallow, Known0, Known1),
        flat_term(Other, Value, Known1, Known),
        Flat = +'$value'(Shallow, Value)
    ;   atom_arguments(Arithmetic, Atom, Arguments, Values, FlatAtom),
        foldl(flat_term, Arguments, Values, Known0, Known),
        Flat =.. [Sign, FlatAtom]
    ).

flat_term(Term, Value, Known0, Known) :-
    (   ( var(Term) ; is_object(Term) )
    ->  Value-Known = Term-Known0
    ;   flat_arguments(Term, Shallow, Known0, Known1),
        (   member(Same-Variable, Known1),
            Same == Shallow
        ->  Value-Known = Variable-Known1
        ;   Known = [Shallow-Value|Known1]
        )
    ).

flat_arguments(Term, Shallow, Known0, Known) :-
    Term =.. [Name|Arguments],
    foldl(flat_term, Arguments, Values, Known0, Known),
    Shallow =.. [Name|Values].

model(Clauses, Functions, Objects, Domain, structure(Domain, Values, Atoms)) :-
    new_theory([], Theory, Solver),
    findall(Clause,
            (   function_clause(Functions, Objects, Domain, Clause)
            ;   member(General, Clauses), clause_instance(General, Domain, Clause)
            ),
            Instances),
    maplist(add_literals(Theory), Instances),
    satisfiable(Solver),
    theory_atoms(Theory, Pairs),
    true_atoms(Solver, Pairs, True),
    findall(Term = Value, member('$value'(Term, Value), True), Values),
    exclude(subsumes_term('$value'(_, _)), True, Atoms).

% The new elements are interchangeable, so the Nth constant need go no further than the Nth of them.
function_clause(Functions, Objects, Domain, Clause) :-
    partition(subsumes_term(_/0), Functions, Constants, Others),
    (   nth1(N, Constants, Term/0),
        length(Objects, Count),
        Reach is Count + N,
        findall(Element, limit(Reach, member(Element, Domain)), Range)
    ;   member(Name/Arity, Others),
        length(Arguments, Arity),
        maplist(element_of(Domain), Arguments),
        Term =.. [Name|Arguments],
        Range = Domain
    ),
    (   findall(+'$value'(Term, Element), member(Element, Range), Clause)
    ;   append(_, [A|Later], Domain),
        member(B, Later),
        Clause = [-'$value'(Term, A), -'$value'(Term, B)]
    ).

clause_instance(General, Domain, Clause) :-
    term_variables(General, Variables),
    maplist(element_of(Domain), Variables),
    foldl(open_literal, General, Open, []),
    sort(Open, Clause).

% Fails for a literal that is true, and leaves out one that is false.
open_literal(Literal) -->
    { Literal =.. [Sign, Atom] },
    (   { fixed_value(Atom, Value) }
    ->  { memberchk(Sign-Value, [(+)-false, (-)-true]) }
    ;   [Literal]
    ).
