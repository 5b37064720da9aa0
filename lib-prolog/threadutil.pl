/** <module> Looking after threads
Lists the threads and mutexes at the toplevel, and tidies up.
*/
:- module(threadutil, [threads/0, join_threads/0, mutex_statistics/0]).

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
