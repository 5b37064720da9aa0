% How each reader is driven, and which of its errors tell a user what is wrong and where.
% The input is only ever read: none of it is consulted or called.

:- use_module(library(belief_network)).
:- use_module(library(csv)).
:- use_module(library(ops5)).
:- use_module(library(resolution)).

:- dynamic reading/2.

%!  survives(+Reader, +File) is semidet.
%   Each way of reading File gives a result or an error that is explained, with a message.
survives(Reader, File) :-
    forall(clause(reading(Reader, File), Goal),
           catch(Goal, Error, require_explained(Reader, File, Error))).

require_explained(Reader, File, Error) :-
    (   is_explained(Reader, File, Error)
    ->  message_to_string(Error, _)
    ;   throw(Error)
    ).

reading(term, File) :-
    setup_call_cleanup(open(File, read, In), clauses(In, File), close(In)).
reading(format, File) :-
    read_file_to_string(File, Format, []),
    forall(format_argument(Argument),
           catch(formatted(Format, Argument), Error, require_explained(format, File, Error))).
reading(csv, File) :-
    csv_read_file(File, Rows),
    with_output_to(string(Text), csv_write_stream(current_output, Rows, [])),
    setup_call_cleanup(open_string(Text, In), csv_read_stream(In, Again, []), close(In)),
    Again == Rows.
reading(csv, File) :-
    csv_read_file(File, _, [strip(true), match_arity(false), case(up), skip_header(#)]).
reading(csv, File) :-
    forall(csv_read_file_row(File, _, [ignore_quotes(true), separator(0'\t), case(down)]), true).
reading(bif, File) :-
    network_load(File, _).
reading(tptp, File) :-
    (   may_include_from_elsewhere(File)
    ->  true
    ;   '$tptp':tptp_premises(File, [], _, _)
    ).
reading(ops5, File) :-
    ops5:file_text(File, Path, Text),
    ops5:text_commands(Text, Path, _).

clauses(In, File) :-
    catch(read_term(In, Term, [variable_names(_), singletons(_)]), Error,
          require_explained(term, File, Error)),
    ( Term == end_of_file -> true ; clauses(In, File) ).

% Between them they suit every directive. The only goal among them, for ~@, is true.
format_argument(Argument) :-
    member(Argument, [7, -12345678901234567890123, 0.125, -1.0e-7, true, "text", [], _]).

% Having too many arguments is only noticed once the whole format has been carried out.
formatted(Format, Argument) :-
    findall(Argument, between(1, 16, _), Arguments),
    format(atom(_), Format, Arguments).

may_include_from_elsewhere(File) :-
    '$resolution_tptp_tokens':file_tokens(File, Tokens),
    memberchk(_-word(include), Tokens),
    member(_-Token, Tokens),
    ( Token = word(Name) ; Token = object(Name) ),
    sub_atom(Name, _, _, _, /).

is_explained(term, File, error(syntax_error(_), file(File, _, _, _))).
is_explained(format, _, error(Formal, _)) :-
    functor(Formal, Name, _),
    memberchk(Name, [ format, format_argument_type, existence_error, domain_error, type_error,
                      instantiation_error
                    ]).
is_explained(csv, File, error(Formal, file(File, _, _, _))) :-
    ( Formal = syntax_error(_) ; Formal = domain_error(row_arity(_), _) ).
is_explained(bif, File, error(faulty_knowledge(Faults), _)) :-
    forall(member(Fault, Faults), Fault = fault(File:_, _)).
is_explained(tptp, File, Error) :-
    names_file(Error, File).
is_explained(ops5, File, Error) :-
    names_file(Error, File).

names_file(error(_, context(_, Message)), File) :-
    atom(Message),
    atom_concat(File, :, Place),
    sub_atom(Message, 0, _, _, Place).
