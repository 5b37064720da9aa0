/** <module> Running a propagator that is written in Prolog
A propagator that narrows its own variables wakes itself. It is not entered again then, but runs
once more when it has returned. While it runs, its state has the attribute `running` or `woken`.
*/
:- module('$clpfd_reentry', [run_until_stable/2]).

run_until_stable(Goal, State) :-
    (   nonvar(State)
    ->  true
    ;   get_attr(State, '$clpfd_reentry', _)
    ->  put_attr(State, '$clpfd_reentry', woken)
    ;   put_attr(State, '$clpfd_reentry', running),
        call(Goal),
        (   get_attr(State, '$clpfd_reentry', Status)
        ->  del_attr(State, '$clpfd_reentry'),
            (   Status == woken -> run_until_stable(Goal, State) ; true )
        ;   true
        )
    ).

attr_unify_hook(_, _).

attribute_goals(_) --> [].
