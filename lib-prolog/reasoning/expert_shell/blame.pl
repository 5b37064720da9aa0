/** <module> Which answer a failure is due to
Each goal has a shadow, made from fresh copies of the same clauses. Where the goal has a value from
the user's answer N, or one computed from it, the shadow has `'$from'(N)`. Zero stands for no
answer.

A record is `record(Number, Failed, Ancestors)`, the best candidate so far, and outlasts
backtracking.
*/
:- module('$expert_shell_blame',
          [ new_record/1, aligned/3, mirrored/2, sourced/3, latest_source/2, unmatched_source/4,
            suspect/4, blame_fields/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/expert_shell/base)).
:- use_module(library(reasoning/common/labels)).

blame_fields(record(number, failed, ancestors)).
mark_fields('$from'(answer)).
active_fields(active(head, body, place)).

new_record(Record) :-
    duplicate_term(record(0, none, []), Record).

is_mark(Shadow) :- nonvar(Shadow), Shadow = '$from'(_).

%!  aligned(+Goal, ?Shadow, -Aligned) is det.
%   Aligned has the name and arity of Goal, even if all of Goal came from one answer.
aligned(Goal, Shadow, Aligned) :-
    functor(Goal, Name, Arity),
    functor(Aligned, Name, Arity),
    mirrored(Shadow, Aligned).

%!  mirrored(?Shadow, ?Other) is det.
%   Follows a unification that has succeeded on the real terms.
mirrored(Shadow, Other) :-
    (   ( var(Shadow) ; var(Other) )
    ->  ignore(unify_with_occurs_check(Shadow, Other))
    ;   ( is_mark(Shadow) ; is_mark(Other) )
    ->  latest_source(Shadow-Other, Number),
        term_variables(Shadow-Other, Variables),
        maplist(=('$from'(Number)), Variables)
    ;   Shadow =.. [Name|Left],
        Other =.. [Name|Right],
        same_length(Left, Right)
    ->  maplist(mirrored, Left, Right)
    ;   true
    ).

%!  sourced(+Goal, ?Shadow, +Number) is det.
%   All that Goal has had bound, and Shadow not, comes from answer Number.
sourced(Goal, Shadow, Number) :-
    (   ( var(Goal) ; ground(Shadow) )
    ->  true
    ;   var(Shadow)
    ->  Shadow = '$from'(Number)
    ;   Goal =.. [Name|Parts],
        Shadow =.. [Name|Shadows],
        same_length(Parts, Shadows)
    ->  maplist(part_sourced(Number), Parts, Shadows)
    ;   true
    ).

part_sourced(Number, Part, Shadow) :-
    sourced(Part, Shadow, Number).

%!  latest_source(+Shadow, -Number) is det.
latest_source(Shadow, Number) :-
    sources(Shadow, [Number|_]).

sources(Shadow, Numbers) :-
    findall(N, ( sub_term(Mark, Shadow), is_mark(Mark), arg(answer of mark, Mark, N) ), Found),
    sort(0, @>, [0|Found], Numbers).

%!  unmatched_source(+Base, +Goal, +Shadow, -Number) is det.
%   Goal matches no clause. Number is the latest answer without which it would, alone or with the
%   rest.
unmatched_source(Base, Goal, Shadow, Number) :-
    sources(Shadow, Numbers),
    exclude(==(0), Numbers, Answers),
    (   (   member(Latest, Answers),
            Removed = [Latest]
        ;   Answers = [Latest|_],
            Removed = Answers
        ),
        without(Removed, Goal, Shadow, General),
        \+ \+ stored_clause(Base, General, _, _, _, _)
    ->  Number = Latest
    ;   Number = 0
    ).

without(Numbers, Goal, Shadow, General) :-
    (   is_mark(Shadow),
        arg(answer of mark, Shadow, Number),
        memberchk(Number, Numbers)
    ->  true
    ;   compound(Goal),
        compound(Shadow),
        Goal =.. [Name|Parts],
        Shadow =.. [Name|Shadows],
        maplist(without(Numbers), Parts, Shadows, Generals)
    ->  General =.. [Name|Generals]
    ;   General = Goal
    ).

%!  suspect(+Record, +Number, +Goal, +Stack) is det.
%   Goal has failed because of answer Number. Record may be `none`.
suspect(Record, Number, Goal, Stack) :-
    (   Record = record(Best, _, _),
        Number > Best
    ->  maplist(arg(head of active), Stack, Heads),
        maplist(abridged, [Goal|Heads], Short),
        copy_term_nat(Short, [Failed|Ancestors]),
        nb_setarg(number of blame, Record, Number),
        nb_setarg(failed of blame, Record, Failed),
        nb_setarg(ancestors of blame, Record, Ancestors)
    ;   true
    ).
