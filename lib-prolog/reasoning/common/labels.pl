/** <module> Terms and places, written for a reader
*/
:- module('$common_labels',
          [abridged/2, term_label/2, lettered_text/3, place_text/2, name_variables/1]).

%!  abridged(+Term, -Short) is det.
%   Short is Term with `...` for all that comes after its first sixty parts, so that huge and
%   cyclic terms take constant time. Each argument gets a share. Variables stay the same.
abridged(Term, Short) :-
    abridged(Term, Short, 60, _).

abridged(Term, Short, Room0, Room) :-
    (   \+ compound(Term)
    ->  Short = Term,
        Room is Room0 - 1
    ;   compound_name_arity(Term, Name, Arity),
        Room0 > Arity
    ->  compound_name_arity(Short, Name, Arity),
        Room1 is Room0 - 1,
        abridged_arguments(1, Arity, Term, Short, Room1, Room)
    ;   Short = '...',
        Room is Room0 - 1
    ).

abridged_arguments(N, Arity, Term, Short, Room0, Room) :-
    (   N > Arity
    ->  Room = Room0
    ;   arg(N, Term, Argument),
        arg(N, Short, Part),
        (   N =:= Arity
        ->  Kept = 0
        ;   Kept is Room0 // 3
        ),
        Share is Room0 - Kept,
        abridged(Argument, Part, Share, Left),
        Room1 is Left + Kept,
        Next is N + 1,
        abridged_arguments(Next, Arity, Term, Short, Room1, Room)
    ).

%!  name_variables(?Term) is det.
%   Binds the variables of Term so that they are written as A, B and so on, or `_` if they occur
%   once.
name_variables(Term) :-
    term_singletons(Term, Singletons),
    maplist(=('$VAR'('_')), Singletons),
    numbervars(Term, 0, _).

%!  term_label(+Term, -Text) is det.
%   Text is Term, abridged and quoted, with named variables.
term_label(Term, Text) :-
    abridged(Term, Short),
    copy_term_nat(Short, Named),
    name_variables(Named),
    format(string(Text), "~W", [Named, [quoted(true), numbervars(true), spacing(next_argument)]]).

%!  lettered_text(+Format, +Arguments, -Text) is det.
%   Text is what format/2 writes, with A, B and so on for the variables of Arguments.
lettered_text(Format, Arguments, Text) :-
    copy_term_nat(Arguments, Named),
    numbervars(Named, 0, _),
    format(string(Text), Format, Named).

%!  place_text(+Place, -Text) is det.
%   Text is `File:Line` without the file's folder. Any other place is written as it is.
place_text(Place, Text) :-
    (   Place = File:Line
    ->  file_base_name(File, Name),
        format(string(Text), "~w:~w", [Name, Line])
    ;   format(string(Text), "~w", [Place])
    ).
