/** <module> Extended semantic nets
Clauses in which every atom has two arguments, and so can be drawn as an arc.
*/
:- module('$semantic_net_extended',
          [binary_clauses/2, binary_outcome/4, literal_arc/2, clauses_picture/2]).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/problem)).

%!  binary_clauses(+Source, -Clauses) is det.
binary_clauses(Source, Clauses) :-
    source_sentences(Source, Sentences),
    symbol_supply(Sentences, Supply),
    maplist(clauses_of(Supply), Sentences, Sets),
    append(Sets, Clauses).

% The second round is for the names that the first may have given to subformulas.
clauses_of(Supply, Sentence, Clauses) :-
    binary(Sentence, Binary),
    sentence_clauses(textbook, Supply, Binary, First),
    findall(Clause,
            ( member(Each, First),
              clause_sentence(Each, Closed),
              binary(Closed, Again),
              sentence_clauses(textbook, Supply, Again, Second),
              member(Clause, Second)
            ),
            Clauses).

clause_sentence(Clause, Sentence) :-
    maplist(literal_formula, Clause, Disjuncts),
    disjunction(Disjuncts, Formula),
    term_variables(Formula, Variables),
    quantified(Variables, all, Formula, Sentence).

literal_formula(+Atom, atom(Atom)).
literal_formula(-Atom, not(atom(Atom))).

binary(Formula, Binary) :-
    (   Formula = atom(Atom)
    ->  Atom =.. [Name|Arguments],
        binary_atom(Arguments, Name, Binary)
    ;   Formula =.. [Quantifier, Variable, Body],
        var(Variable)
    ->  binary(Body, Inner),
        Binary =.. [Quantifier, Variable, Inner]
    ;   Formula =.. [Connective|Parts],
        maplist(binary, Parts, NewParts),
        Binary =.. [Connective|NewParts]
    ).

binary_atom([], Name, atom(isa(Name, true))) :- !.
binary_atom([X], Name, atom(isa(X, Name))) :- !.
binary_atom([X, Y], Name, atom(Atom)) :- !, Atom =.. [Name, X, Y].
binary_atom(Arguments, Name, exists(Event, Formula)) :-
    foldl(role(Name, Event), Arguments, Roles, 1, _),
    conjunction([atom(isa(Event, Name))|Roles], Formula).

role(Name, Event, Argument, atom(Atom), Position, Next) :-
    atomic_list_concat([Name, Position], '_', Label),
    Atom =.. [Label, Event, Argument],
    Next is Position + 1.

%!  binary_outcome(+Clauses, +Query, +Options, -Outcome) is det.
binary_outcome(Clauses, Query, Options, Outcome) :-
    check_prover_options(Options, []),
    copy_term_nat(Query, Copy),
    parse_formula(plain, Copy, argument(query), Formula),
    free_variables_of(Formula, Free),
    quantified(Free, exists, Formula, Sentence),
    binary(Sentence, Goal),
    maplist(clause_sentence, Clauses, Axioms),
    sentences_outcome(Axioms, Goal, Options, Outcome).

%!  literal_arc(+Literal, -Arc) is det.
literal_arc(+Atom, conclusion(From, Label, To)) :- Atom =.. [Label, From, To].
literal_arc(-Atom, condition(From, Label, To)) :- Atom =.. [Label, From, To].

%!  clauses_picture(+Clauses, -Picture) is det.
%   The variables of all clauses are named apart.
clauses_picture(Clauses, graph([], Edges)) :-
    copy_term(Clauses, Named),
    numbervars(Named, 0, _),
    findall(edge(From, To, [label(Text)|Style]),
            ( nth1(Number, Named, Clause),
              member(Literal, Clause),
              literal_arc(Literal, Arc),
              Arc =.. [Kind, From, Label, To],
              format(string(Text), "~w (~d)", [Label, Number]),
              ( Kind == condition -> Style = [style(dashed)] ; Style = [] )
            ),
            Edges).
