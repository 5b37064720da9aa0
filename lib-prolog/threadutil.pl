/** <module> Looking after threads
Lists the threads and mutexes at the toplevel, tidies up, and debugs other threads.
*/
:- module(threadutil, [threads/0, join_threads/0, mutex_statistics/0,
                       tdebug/0, tdebug/1, tnodebug/0, tnodebug/1, tspy/1, tspy/2]).

:- meta_predicate tspy(:), tspy(:, +).

%!  threads is det.
%   Lists the threads, with the status and processor time of each.
threads :-
    format("% ~w~t~20|~w~t~40|~w~n", ['Thread', 'Status', 'Time']),
    forall(( thread_property(Thread, status(Status)),
             catch('$thread_usage'(Thread, Seconds, _), error(existence_error(_, _), _), fail)
           ),
           format("% ~q~t~20|~q ~t~40|~3f~n", [Thread, Status, Seconds])).

%!  join_threads is det.
%   Joins the threads that have ended.
join_threads :-
    forall(( thread_property(Thread, status(Status)),
             \+ memberchk(Status, [running, suspended]),
             thread_property(Thread, detached(false))
           ),
           thread_join(Thread, _)).

%!  mutex_statistics is det.
%   Lists the mutexes, with the thread that holds each.
mutex_statistics :-
    format("% ~w~t~40|~w~n", ['Mutex', 'Status']),
    forall(mutex_property(Mutex, status(Status)), format("% ~q ~t~40|~q~n", [Mutex, Status])).

%!  tdebug is det.
%!  tdebug(+Thread) is det.
%   Signals Thread to call debug/0, or else each running thread that has the property `debug(true)`.
tdebug :-
    signal_all(debug).

tdebug(Thread) :-
    thread_signal(Thread, debug).

%!  tnodebug is det.
%!  tnodebug(+Thread) is det.
%   The same with nodebug/0.
tnodebug :-
    signal_all(nodebug).

tnodebug(Thread) :-
    thread_signal(Thread, nodebug).

%!  tspy(:Predicates) is det.
%!  tspy(:Predicates, +Thread) is det.
%   As spy/1, and then gives the caller's spy points to Thread, or to each thread that tdebug/0
%   reaches. Their traces go to the standard streams.
tspy(Predicates) :-
    spy_here(Predicates, Points),
    signal_all(spy_on(Points)).

tspy(Predicates, Thread) :-
    spy_here(Predicates, Points),
    thread_signal(Thread, spy_on(Points)).

% A mistake in Predicates is raised in the caller, since it would end another thread.
spy_here(Predicates, Points) :-
    spy(Predicates),
    '$spy_points'(_, Points).

spy_on(Points) :-
    forall(member(Point, Points), '$set_spy_point'(Point, true)),
    debug.

signal_all(Goal) :-
    forall(( thread_property(Thread, debug(true)), \+ is_engine(Thread) ),
           catch(thread_signal(Thread, Goal), error(existence_error(thread, _), _), true)).
