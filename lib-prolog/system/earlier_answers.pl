/** <module> Earlier answers
At a terminal, `$X` in a query stands for the value that `X` had in the latest answer that bound it.
@group tool
*/
:- module('$earlier_answers', ['$earlier_answer'/2]).

% Each name has a global variable. Its value(Term, Goals) has the constraints on Term as goals.
'$earlier_answer'(Name, Kept) :-
    (   atom(Name)
    ->  atom_concat('$answer ', Name, Key),
        nb_current(Key, Kept)
    ;   nb_current(Key, Kept),
        atom_concat('$answer ', Name, Key)
    ).

remember(Bindings) :-
    forall(( member(Name=Value, Bindings), ( nonvar(Value) -> true ; attvar(Value) ) ),
           (   kept(Value, Kept),
               atom_concat('$answer ', Name, Key),
               nb_setval(Key, Kept)
           )).

% A copy of a huge answer would use up the memory of the queries that follow.
kept(Value, Kept) :-
    (   term_size(Value, Cells),
        Cells =< 1_000_000,
        catch(copy_term(Value, Copy, Goals), error(_, _), fail)
    ->  Kept = value(Copy, Goals)
    ;   Kept = too_large
    ).

recalls(Query, Bindings) :-
    member(Binding, Bindings),
    is_recalled(Query, Binding).

% Goal is Query with a variable for each $X, and Recall binds those. That variable is X itself,
% so that the answer shows it, unless the query has another use for X.
recalling(Query, Bindings, Goal, Recall) :-
    include(is_recalled(Query), Bindings, Used),
    maplist(stand_in, Used, StandIns),
    mapsubterms(replaced(StandIns), Query, Goal),
    maplist(recall_pair(Goal), StandIns, Pairs),
    Recall = '$earlier_answers':maplist(recall, Pairs).

is_recalled(Query, _=Variable) :-
    once(( sub_term(Part, Query), Part == $(Variable) )).

stand_in(Name=Variable, stand_in(Name, Variable, _)).

replaced(StandIns, Part, Value) :-
    member(stand_in(_, Variable, Value), StandIns),
    Part == $(Variable),
    !.

recall_pair(Goal, stand_in(Name, Variable, Value), Name-Value) :-
    (   contains_var(Variable, Goal) -> true ; Variable = Value ).

recall(Name-Value) :-
    (   '$earlier_answer'(Name, Kept)
    ->  (   copy_term(Kept, value(Value, Goals))
        ->  maplist(restore, Goals)
        ;   refuse(Name, "its value was too large to keep")
        )
    ;   refuse(Name, "no earlier answer has bound it")
    ).

restore(Goal) :-
    call(user:Goal).

refuse(Name, Reason) :-
    atom_concat($, Name, Written),
    throw(error(existence_error(variable, Written), context(_, Reason))).
