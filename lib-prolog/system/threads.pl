/** <module> Locks
A session is one thread, and shares nothing that it can change. So a program that guards its data
with locks runs as it is, and never waits.
*/
:- module('$threads', [thread_self/1, with_mutex/2, mutex_create/1]).

:- meta_predicate with_mutex(+, 0).

%!  thread_self(?Thread) is semidet.
%   Thread is `main`.
thread_self(main).

%!  mutex_create(?Mutex) is det.
%   Mutex, if it is unbound, becomes a new name for a lock.
mutex_create(Mutex) :-
    (   var(Mutex) -> gensym('$mutex_', Mutex) ; true ).

%!  with_mutex(+Mutex, :Goal) is semidet.
%   The first answer of Goal.
with_mutex(Mutex, Goal) :-
    must_be(nonvar, Mutex),
    once(Goal).
