/** <module> Cleanup handlers
Cleanup handlers that are told how their goal ended.
@group control
*/
:- module('$cleanup', [setup_call_catcher_cleanup/4, call_cleanup/3]).

:- meta_predicate setup_call_catcher_cleanup(0, 0, ?, 0), call_cleanup(0, ?, 0).

%!  setup_call_catcher_cleanup(:Setup, :Goal, ?Catcher, :Cleanup) is nondet.
%!  call_cleanup(:Goal, ?Catcher, :Cleanup) is nondet.
%   As setup_call_cleanup/3, but Cleanup only runs if Catcher unifies with how Goal ended: `exit`,
%   `fail`, `exception(Ball)`, `!` if its choice points were cut, or `external_exception(Ball)` if
%   a later goal's exception discarded them.
setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    duplicate_term(ending(!), Ending),
    (   Setup
    ->  '$call_cleanup'(watched(Goal, Ending), ( ending(Ending, Ball, Catcher), Cleanup ), Ball)
    ).

ending(ending(Ending), Ball, Catcher) :-
    (   Ending == !, nonvar(Ball) -> Catcher = external_exception(Ball) ; Catcher = Ending ).

call_cleanup(Goal, Catcher, Cleanup) :-
    setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).

watched(Goal, Ending) :-
    catch(call_cleanup(Goal, Finished = true), Ball,
          ( nb_setarg(1, Ending, exception(Ball)), throw(Ball) )),
    (   Finished == true
    ->  !,
        nb_setarg(1, Ending, exit)
    ;   true
    ).
watched(_, Ending) :-
    nb_setarg(1, Ending, fail),
    fail.
