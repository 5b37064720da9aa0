/** <module> The statements of a knowledge base
A knowledge base is given as a list of statements or as a file. Each statement is paired with its
place, so that a fault found much later can still say where it was written.
*/
:- module('$common_source_statements',
          [source_statements/2, check_ground/2, unknown_statement/3, defined_once/2, fault/4]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/labels)).
:- use_module(library(reasoning/common/source/knowledge_source),
              [knowledge_terms/4, syntax_module/2, refuse_faults/1]).
:- use_module(library(reasoning/common/source/syntax), []).

%!  source_statements(+Source, -Statements) is det.
%   Statements are `Term-Place` pairs that share no variables. A file is read with the operators of
%   formulas and those it declares. Its other directives are not run.
source_statements(Source, Statements) :-
    must_be(nonvar, Source),
    (   is_list(Source)
    ->  foldl(numbered_statement, Source, Statements, 1, _)
    ;   (   atom(Source)
        ;   string(Source)
        ;   Source =.. [Alias, _],
            current_predicate(user:file_search_path/2),
            user:file_search_path(Alias, _)
        )
    ->  file_statements(Source, Statements)
    ;   explained_error(type_error(knowledge_base, Source),
                        "give a list of statements, or the name of a file", [])
    ),
    forall(member(Statement-Place, Statements), check_statement(Statement, Place)).

numbered_statement(Term, Copy-item(Number), Number, Next) :-
    copy_term_nat(Term, Copy),
    Next is Number + 1.

file_statements(Name, Statements) :-
    module_property('$common_source_syntax', exported_operators(Operators)),
    syntax_module(Operators, Module),
    knowledge_terms(Name, Module, Terms, Faults),
    refuse_faults(Faults),
    findall(Term-line(File, Line), ( member((File:Line)-Term, Terms), Term \= (:- _) ), Statements).

%!  check_ground(+Statement, +Place) is det.
check_ground(Statement, Place) :-
    (   ground(Statement)
    ->  true
    ;   fault(Place, instantiation_error, "~q has a variable", [Statement])
    ).

%!  unknown_statement(+Statement, +Place, +Forms)
%   Raises the error for a statement that has none of the Forms, which are given as text.
unknown_statement(Statement, Place, Forms) :-
    fault(Place, type_error(statement, Statement), "write ~w", [Forms]).

%!  defined_once(+Kind, +Definitions) is det.
%   No name comes twice among the `Name-Place` pairs Definitions.
defined_once(Kind, Definitions) :-
    keysort(Definitions, Sorted),
    (   nextto(Name-First, Name-Second, Sorted)
    ->  place_words(First, Earlier),
        fault(Second, permission_error(redefine, Kind, Name), "it is already defined at ~w",
              [Earlier])
    ;   true
    ).

check_statement(Statement, Place) :-
    (   var(Statement)
    ->  fault(Place, instantiation_error, "a statement cannot be a variable", [])
    ;   acyclic_term(Statement)
    ->  true
    ;   fault(Place, representation_error(acyclic_term), "the statement is a cyclic term", [])
    ).

%!  fault(+Place, +Formal, +Format, +Arguments)
%   Raises the error Formal, with Place and the formatted cause as its message.
fault(Place, Formal, Format, Arguments) :-
    place_words(Place, Where),
    lettered_text(Format, Arguments, Cause),
    explained_error(Formal, "~w: ~w", [Where, Cause]).

% Place is `item(Number)` in a list, `line(File, Line)`, or `argument(Name)` of a call.
place_words(item(Number), Text) :- format(atom(Text), "statement ~d", [Number]).
place_words(line(File, Line), Text) :- format(atom(Text), "~w:~d", [File, Line]).
place_words(argument(Name), Text) :- format(atom(Text), "the ~w", [Name]).
