/** <module> Reading a rule base
A base is `base(Module, Declarations, Facts, Rules)`. A fact is `fact(Place, Atom, Properties)` and
a rule is `rule(Place, Head, Literals, Level, Properties)`, where `forward_chaining/strata` binds
Level. A rule with disjunctions becomes several.
*/
:- module('$forward_chaining_base', [read_base/4]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/forward_chaining/bodies)).
:- use_module(library(reasoning/forward_chaining/grammar)).

% Direction is `backward` if no rule will run forward. Items are numbered from First.
read_base(Qualified, Direction, First, base(Module, Declarations, Facts, Rules)) :-
    strip_module(Qualified, Module, Source),
    must_be(nonvar, Source),
    (   is_list(Source)
    ->  Terms = Source
    ;   Source = file(_)
    ->  Terms = [Source]
    ;   type_error(rule_base, Source)
    ),
    foldl(source_items(Module), Terms, Items, []),
    foldl(item_declarations, Items, Declarations, []),
    entries(Items, First, [], reading(Module, Declarations, Direction), Entries),
    partition(is_fact, Entries, Facts, Rules).

is_fact(fact(_, _, _)).

source_items(Module, Term, Items, Rest) :-
    (   subsumes_term(file(_), Term)
    ->  Term = file(File),
        file_items(File, Module, Own),
        append(Own, Rest, Items)
    ;   term_item(Term, Item),
        Items = [Item|Rest]
    ).

item_declarations(item(Term, _, Origin), Declarations, Rest) :-
    (   subsumes_term((:- _), Term)
    ->  Term = (:- Directive),
        (   nonvar(Directive),
            declaration(Directive, Own)
        ->  append(Own, Rest, Declarations)
        ;   fault(Origin, domain_error(declaration, Directive),
                  "use askable, unprovable, priority, prefer, partition or otherwise", [])
        )
    ;   Declarations = Rest
    ).

declaration(askable(Name/Arity), [askable(Pattern, default)]) :-
    atom(Name),
    is_of_type(nonneg, Arity),
    functor(Pattern, Name, Arity).
declaration(askable(Pattern, Prompt), [askable(Pattern, Parts)]) :-
    callable(Pattern),
    Pattern =.. [_|Arguments],
    term_variables(Arguments, Variables),
    Variables == Arguments,
    (   is_list(Prompt)
    ->  Parts = Prompt
    ;   Parts = [Prompt]
    ).
declaration(unprovable(Name/Arity, Value), [unprovable(Name/Arity, Value)]) :-
    atom(Name),
    integer(Arity),
    is_of_type(boolean, Value).
declaration(priority(Goal, Priority), [priority(Goal, Priority)]) :-
    number(Priority).
declaration(prefer(Criterion), [prefer(Criterion)]).
declaration(otherwise(Group, Next), [otherwise(Group, Next)]) :-
    ground(Group-Next).
declaration(partition(Group), []) :-
    ground(Group).
% These directives are ignored, so that one file can be both consulted and chained.
declaration(dynamic(_), []).
declaration(discontiguous(_), []).

% Inherited are the properties that the last partition directive gives.
entries([], _, _, _, []).
entries([Item|Items], Number, Inherited, Reading, Entries) :-
    Item = item(Term, Names, Origin),
    (   subsumes_term((:- partition(_)), Term)
    ->  Term = (:- Property),
        entries(Items, Number, [Property], Reading, Entries)
    ;   subsumes_term((:- _), Term)
    ->  entries(Items, Number, Inherited, Reading, Entries)
    ;   annotated(Term, Number, Name, Clause, Own),
        append(Own, Inherited, Properties),
        Place = in_rule(Name, Origin),
        check_properties(Own, Place),
        clause_entries(Clause, Place, Properties, Names, Reading, Entries, Rest),
        Next is Number + 1,
        entries(Items, Next, Inherited, Reading, Rest)
    ).

annotated(Term, Number, Name, Clause, Properties) :-
    (   subsumes_term(rule(_, _, _), Term),
        Term = rule(Name, Clause, Properties),
        ground(Name),
        is_list(Properties)
    ->  true
    ;   Name = Number,
        (   compound(Term),
            compound_name_arguments(Term, Direction, [Marked]),
            memberchk(Direction, [forward, backward]),
            subsumes_term((_ :- _), Marked)
        ->  Clause = Marked,
            Properties = [Direction]
        ;   Clause = Term,
            Properties = []
        )
    ).

check_properties(Properties, Place) :-
    (   \+ ground(Properties)
    ->  fault(Place, instantiation_error, "properties cannot have variables", [])
    ;   member(priority(Priority), Properties),
        \+ number(Priority)
    ->  fault(Place, type_error(number, Priority), "as the priority", [])
    ;   true
    ).

clause_entries(Clause, Place, Properties, Names, Reading, Entries, Rest) :-
    (   subsumes_term((_ --> _), Clause)
    ->  grammar_clause(Clause, Place, Translated),
        clause_entries(Translated, Place, Properties, Names, Reading, Entries, Rest)
    ;   subsumes_term((_ :- _), Clause)
    ->  Clause = (Head :- Body),
        findall(rule(Place, Head, Literals, _, Properties),
                checked_rule(Head, Body, Place, Properties, Names, Reading, Literals),
                Entries, Rest)
    ;   must_be_atom(Clause, Place),
        Entries = [fact(Place, Clause, Properties)|Rest]
    ).

checked_rule(Head, Body, Place, Properties, Names, Reading, Literals) :-
    Reading = reading(Module, Declarations, Direction),
    Context = context(Module, Declarations, Place),
    must_be_atom(Head, Place),
    (   is_askable(Context, Head, _)
    ->  functor(Head, Name, Arity),
        fault(Place, permission_error(conclude, askable_predicate, Name/Arity), "", [])
    ;   body_literals(Body, Context, Literals)
    ),
    (   ( Direction == backward ; ground(Body) ; memberchk(backward, Properties) )
    ->  true
    ;   check_bindings(Head-Literals, Names, Place)
    ).
