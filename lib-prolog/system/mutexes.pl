/** <module> Mutexes
A session is one thread, and shares nothing that it can change. So a program that guards its data
with locks runs as it is, and never waits.
@group control
*/
:- module('$mutexes', [thread_self/1, with_mutex/2, mutex_create/1, mutex_create/2,
                       mutex_destroy/1, mutex_lock/1, mutex_trylock/1, mutex_unlock/1,
                       (thread_initialization)/1, sig_atomic/1]).

:- meta_predicate with_mutex(+, 0), thread_initialization(0), sig_atomic(0).

:- dynamic held/1.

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

%!  mutex_create(-Mutex, +Options) is det.
%   As mutex_create/1. The option `alias(Name)` names the lock.
mutex_create(Mutex, Options) :-
    (   option(alias(Name), Options) -> Mutex = Name ; mutex_create(Mutex) ).

%!  mutex_destroy(+Mutex) is det.
%   Forgets Mutex, however often it is locked.
mutex_destroy(Mutex) :-
    must_be(atomic, Mutex),
    retractall(held(Mutex)).

%!  mutex_lock(+Mutex) is det.
%!  mutex_trylock(+Mutex) is det.
%!  mutex_unlock(+Mutex) is det.
%   Takes Mutex, which may be held already, or releases it once. To release a lock that is not held
%   is a permission error.
mutex_lock(Mutex) :-
    must_be(atomic, Mutex),
    asserta(held(Mutex)).

mutex_trylock(Mutex) :-
    mutex_lock(Mutex).

mutex_unlock(Mutex) :-
    must_be(atomic, Mutex),
    (   retract(held(Mutex)) -> true ; permission_error(unlock, mutex, Mutex) ).

%!  thread_initialization(:Goal) is semidet.
%   Runs Goal once, for the one thread that there is.
thread_initialization(Goal) :-
    once(Goal).

%!  sig_atomic(:Goal) is semidet.
%   The first answer of Goal. No other thread can interrupt it, but a time limit can.
sig_atomic(Goal) :-
    once(Goal).
