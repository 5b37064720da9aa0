/** <module> The truth of a formula
In a row of a truth table, or in a structure `structure(Domain, Functions, Atoms)`.
*/
:- module('$formulas_structures', [formula_rows/3, write_truth_table/2, holds_in/2]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/arithmetic)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/source/syntax), []).

most_atoms(16).

%!  formula_rows(+Formula, -Atoms, -Rows) is det.
%   Formula has no variables. Atoms are in the order in which they first appear.
formula_rows(Formula, Atoms, Rows) :-
    substituted(comparison_value, Formula, Open),
    findall(Atom, ( formula_atom(Formula, Atom), \+ comparison_value(Atom, _) ), Found),
    list_to_set(Found, Atoms),
    length(Atoms, Count),
    most_atoms(Most),
    (   Count =< Most
    ->  findall(Row-Value,
                ( maplist(assignment, Atoms, Row), substituted(assigned(Row), Open, Value) ),
                Rows)
    ;   explained_error(resource_error(truth_table),
                        "the formula has ~d atoms, and the limit is ~d", [Count, Most])
    ).

assignment(Atom, Atom = true).
assignment(Atom, Atom = false).

assigned(Row, Atom, Value) :-
    memberchk(Atom = Value, Row).

%!  write_truth_table(+Term, +Formula) is det.
write_truth_table(Term, Formula) :-
    formula_rows(Formula, Atoms, Rows),
    maplist(heading, [Term|Atoms], [Last|Headings]),
    write_row(Headings, Headings, Last),
    forall(member(Row-Value, Rows),
           ( findall(Cell, member(_ = Cell, Row), Cells), write_row(Headings, Cells, Value) )).

heading(Term, Heading) :-
    format(string(Heading), "~W",
           [Term, [quoted(true), spacing(next_argument), module('$common_source_syntax')]]).

write_row(Headings, Cells, Last) :-
    maplist(write_cell, Headings, Cells),
    format("| ~w~n", [Last]).

write_cell(Heading, Cell) :-
    string_length(Heading, Length),
    Width is max(Length, 5) + 1,
    format("~|~w~t~*+", [Cell, Width]).

%!  holds_in(+Structure, +Formula) is nondet.
%   Binds the free variables of Formula to elements. The tables are checked first.
holds_in(structure(Domain, Functions, Atoms), Formula) :-
    must_be(list(ground), Domain),
    must_be(list(ground), Functions),
    must_be(list(ground), Atoms),
    maplist(check_elements(Domain), Atoms),
    maplist(function_entry(Domain), Functions, Entries),
    sort(Entries, Distinct),
    (   nextto(Term-_, Term-_, Distinct)
    ->  explained_error(domain_error(function, Term), "the structure gives it two values", [])
    ;   ord_list_to_assoc(Distinct, Values)
    ),
    findall(Atom-true, member(Atom, Atoms), Found),
    sort(Found, Pairs),
    ord_list_to_assoc(Pairs, True),
    free_variables_of(Formula, Free),
    copy_term_nat(Free-Formula, Slots-Copy),
    maplist(element(Domain), Free, Slots),
    \+ \+ holds(Copy, tables(Domain, Values, True)).

check_elements(Domain, Atom) :-
    (   compound(Atom),
        \+ is_comparison(Atom),
        arg(_, Atom, Argument),
        \+ number(Argument),
        \+ memberchk(Argument, Domain)
    ->  explained_error(domain_error(element, Argument), "~p is not about elements of the domain",
                        [Atom])
    ;   true
    ).

function_entry(Domain, Entry, Term-Value) :-
    (   Entry \= (_ = _)
    ->  type_error('Term = Element', Entry)
    ;   Entry = (Term = Value),
        memberchk(Value, Domain)
    ->  true
    ;   explained_error(domain_error(element, Entry), "the value is not in the domain", [])
    ).

% The value of a variable is wrapped, so that it is not taken for a constant of the same name.
element(Domain, Element, '$element'(Element)) :-
    member(Element, Domain).

holds(true, _).
holds(not(F), Tables) :- \+ holds(F, Tables).
holds(and(F, G), Tables) :- \+ \+ holds(F, Tables), holds(G, Tables).
holds(or(F, G), Tables) :- ( holds(F, Tables) -> true ; holds(G, Tables) ).
holds(iff(F, G), Tables) :- ( holds(F, Tables) -> holds(G, Tables) ; \+ holds(G, Tables) ).
holds(all(V, F), Tables) :- \+ holds(exists(V, not(F)), Tables).
holds(exists(V, F), Tables) :-
    Tables = tables(Domain, _, _),
    \+ \+ ( element(Domain, _, V), holds(F, Tables) ).
holds(atom(Atom), Tables) :-
    Tables = tables(Domain, _, _),
    ( member(Element, Domain), number(Element) -> Arithmetic = true ; Arithmetic = false ),
    atom_arguments(Arithmetic, Atom, Terms, Elements, Instance),
    maplist(denotation(Tables), Terms, Elements),
    (   fixed_value(Instance, Value)
    ->  Value == true
    ;   Tables = tables(_, _, True),
        get_assoc(Instance, True, _)
    ).

denotation(Tables, Term, Element) :-
    (   Term = '$element'(Known)
    ->  Element = Known
    ;   Term =.. [Name|Arguments],
        maplist(denotation(Tables), Arguments, Elements),
        Entry =.. [Name|Elements],
        Tables = tables(Domain, Values, _),
        (   get_assoc(Entry, Values, Value)
        ->  Element = Value
        ;   ( number(Entry) ; memberchk(Entry, Domain) )
        ->  Element = Entry
        ;   explained_error(existence_error(value, Entry), "the structure gives it no element", [])
        )
    ).
