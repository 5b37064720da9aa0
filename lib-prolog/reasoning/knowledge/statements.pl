/** <module> The statements of a knowledge base
A knowledge base is given as a list of statements or as `file(Path)`. Each statement is paired with
its place, so that a fault found much later can still say where it was written.
*/
:- module('$statements', [source_statements/2, fault/4, place_text/2, check_options/2]).
:- use_module(library(reasoning/logic/syntax), []).

%!  source_statements(+Source, -Statements) is det.
%   Statements are `Term-Place` pairs that share no variables. A file is read with the operators of
%   formulas, and its directives are not run.
source_statements(Source, Statements) :-
    must_be(nonvar, Source),
    (   Source = file(Path)
    ->  absolute_file_name(Path, File, [extensions(['', pl]), access(read)]),
        setup_call_cleanup(open(File, read, In), read_statements(In, File, Statements), close(In))
    ;   is_list(Source)
    ->  foldl(numbered_statement, Source, Statements, 1, _)
    ;   throw(error(type_error(knowledge_base, Source),
                    context(_, 'give a list of statements, or file(Path)')))
    ),
    forall(member(Statement-Place, Statements), check_statement(Statement, Place)).

numbered_statement(Term, Copy-item(Number), Number, Next) :-
    copy_term_nat(Term, Copy),
    Next is Number + 1.

read_statements(In, File, Statements) :-
    read_term(In, Term, [module('$formula_syntax'), term_position(Position)]),
    (   Term == end_of_file
    ->  Statements = []
    ;   subsumes_term((:- _), Term)
    ->  read_statements(In, File, Statements)
    ;   stream_position_data(line_count, Position, Line),
        Statements = [Term-line(File, Line)|Others],
        read_statements(In, File, Others)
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
    place_text(Place, Where),
    copy_term_nat(Arguments, Named),
    numbervars(Named, 0, _),
    format(string(Cause), Format, Named),
    format(atom(Message), "~w: ~w", [Where, Cause]),
    throw(error(Formal, context(_, Message))).

%!  place_text(+Place, -Text) is det.
%   Place is `item(Number)` in a list, `line(File, Line)`, or `argument(Name)` of a call.
place_text(item(Number), Text) :- format(atom(Text), "statement ~d", [Number]).
place_text(line(File, Line), Text) :- format(atom(Text), "~w:~d", [File, Line]).
place_text(argument(Name), Text) :- format(atom(Text), "the ~w", [Name]).

%!  check_options(+Options, +Known) is det.
%   Each option is one of Known, whose arguments are types as must_be/2 takes them.
check_options(Options, Known) :-
    must_be(list, Options),
    forall(member(Option, Options), check_option(Option, Known)).

check_option(Option, Known) :-
    must_be(nonvar, Option),
    (   Option =.. [Name, Value],
        Pattern =.. [Name, Type],
        memberchk(Pattern, Known)
    ->  must_be(Type, Value)
    ;   findall(Name, ( member(Pattern, Known), functor(Pattern, Name, _) ), Names),
        atomic_list_concat(Names, ', ', Listed),
        atom_concat('the options are ', Listed, Message),
        throw(error(domain_error(option, Option), context(_, Message)))
    ).
