/** <module> The types of arguments
A type is built in, or defined by `type_definition(Type, Constructors)`. A variable in a type stands
for one and the same type wherever it occurs in a declaration.
*/
:- module('$expert_shell_types', [is_well_typed/2, variable_type/4, is_type/2, answer_type/3]).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/expert_shell/base)).
:- use_module(library(reasoning/common/labels)).

%!  is_well_typed(+Base, +Goal) is semidet.
%   Goal fits the declared types, as far as it is bound.
is_well_typed(Base, Goal) :-
    \+ \+ typing(Base, Goal, _).

%!  variable_type(+Base, +Goal, +Variable, -Type) is det.
variable_type(Base, Goal, Variable, Type) :-
    (   typing(Base, Goal, Pairs),
        member(Own-Found, Pairs),
        Own == Variable,
        nonvar(Found)
    ->  Type = Found
    ;   Type = any
    ).

typing(Base, Goal, Pairs) :-
    functor(Goal, Name, Arity),
    functor(Declaration, Name, Arity),
    (   declared(Base, argument_types(Declaration))
    ->  once(arguments(Base, Goal, Declaration, Pairs, []))
    ;   Pairs = []
    ).

% Describes the list of Variable-Type for the variables that are met.
arguments(Base, Term, Pattern) -->
    { Term =.. [Name|Arguments], Pattern =.. [Name|Types] },
    foldl(typed(Base), Arguments, Types).

typed(_, Term, Type) --> { var(Term) }, !, [Term-Type].
typed(_, _, Type) --> { Type == any }, !.
typed(_, Term, integer) --> { integer(Term) }.
typed(_, Term, number) --> { number(Term) }.
typed(_, Term, between(Low, High)) --> { number(Low), number(Term), Low =< Term, Term =< High }.
typed(_, [], list(_)) --> [].
typed(Base, [Item|Items], list(Type)) --> typed(Base, Item, Type), typed(Base, Items, list(Type)).
typed(Base, Term, Type) -->
    { declared(Base, type_definition(Type, Constructors)), member(Constructor, Constructors) },
    arguments(Base, Term, Constructor).
typed(_, Term, atom) --> { atom(Term) }.

%!  is_type(+Base, @Type) is semidet.
is_type(Base, Type) :-
    (   ( var(Type) ; memberchk(Type, [any, integer, number, atom]) )
    ->  true
    ;   Type = between(Low, High)
    ->  number(Low),
        number(High)
    ;   \+ \+ ( Type = list(_) ; declared(Base, type_definition(Type, _)) ),
        Type =.. [_|Parameters],
        maplist(is_type(Base), Parameters)
    ).

%!  answer_type(+Base, +Type, -AnswerType) is det.
%   AnswerType reads and describes replies of Type, for `library(answers)`.
answer_type(Base, Type, AnswerType) :-
    (   memberchk(Type, [integer, number, atom, between(_, _)])
    ->  AnswerType = Type
    ;   Type == any
    ->  AnswerType = term
    ;   declared(Base, type_definition(Type, Values)),
        maplist(atomic, Values)
    ->  (   msort(Values, [no, yes])
        ->  AnswerType = yes_no
        ;   AnswerType = oneof(Values)
        )
    ;   lettered_text("a value of type ~p", [Type], Text),
        AnswerType = read_by('$expert_shell_types':any_term, Text)
    ).

any_term(Reply, Value) :-
    reply_value(Reply, term, Value).
