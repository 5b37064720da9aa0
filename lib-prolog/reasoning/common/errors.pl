/** <module> Errors that say why, and the checks on arguments that raise them
*/
:- module('$common_errors',
          [ explained_error/3, check_options/2, known_options/2, warn_of_unknown_options/3,
            check_handle/3
          ]).

%!  explained_error(+Formal, +Format, +Arguments)
%   Raises the error Formal, with the formatted text as its message.
explained_error(Formal, Format, Arguments) :-
    format(atom(Message), Format, Arguments),
    throw(error(Formal, context(_, Message))).

%!  check_options(+Options, +Known) is det.
%   Each option is one of Known, whose arguments are types as must_be/2 takes them. A misspelt
%   option would otherwise change the results without a word.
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
        explained_error(domain_error(option, Option), "the options are ~w", [Listed])
    ).

%!  known_options(+Options, +Names) is det.
%   As check_options/2, for options whose values are checked where they are used.
known_options(Options, Names) :-
    findall(Pattern, ( member(Name, Names), Pattern =.. [Name, any] ), Known),
    check_options(Options, Known).

%!  warn_of_unknown_options(+Options, +Names, +Predicate) is det.
%   Warns of each of Options whose name is not among Names. This is for a Predicate that goes on
%   without such an option, where known_options/2 would raise an error.
warn_of_unknown_options(Options, Names, Predicate) :-
    forall(( is_list(Options), member(Option, Options), nonvar(Option),
             \+ has_name(Option, Names)
           ),
           '$unsupported_option'(Option, Predicate)).

has_name(Option, Names) :-
    ( Option = (Name = _) ; Option =.. [Name, _] ),
    memberchk(Name, Names).

%!  check_handle(+Type, +Shape, ?Term) is det.
%   Term, which a library built and a caller hands back, unifies with Shape.
check_handle(Type, Shape, Term) :-
    must_be(nonvar, Term),
    (   Term = Shape
    ->  true
    ;   type_error(Type, Term)
    ).
