/** <module> Working together
Ways for threads to take turns, and to look at each other.
@group thread
*/
:- module('$threads', [with_mutex/2, sig_atomic/1, thread_idle/2,
                       thread_statistics/2, thread_statistics/3, thread_setconcurrency/2,
                       set_prolog_gc_thread/1]).

:- meta_predicate
    with_mutex(+, 0),
    sig_atomic(0),
    thread_idle(0, +).

%!  with_mutex(+Mutex, :Goal) is semidet.
%   Proves Goal once while holding Mutex, which is released however Goal ends. Here any ground term may
%   name a mutex.
%
%       ?- with_mutex(counter, mutex_property(counter, status(Status))).
%       Status = locked(main, 1).
with_mutex(Mutex, Goal) :-
    (   ( compound(Mutex) ; number(Mutex) ; string(Mutex) )
    ->  format(atom(Name), "$mutex ~k", [Mutex])
    ;   Name = Mutex
    ),
    '$hold_mutex'(Name, Scope),
    call(Goal),
    !,
    '$leave'(Scope).

%!  sig_atomic(:Goal) is semidet.
%   Proves Goal once. Signals and alarms wait until it is done, but call_with_time_limit/2 and the
%   host's limits do not.
sig_atomic(Goal) :-
    '$mask_signals'(Scope),
    call(Goal),
    !,
    '$leave'(Scope),
    '$deliver_signals'.

% setup_call_cleanup/3, once there may be signals. None comes between the setup and the goal.
:- public guarded/3.
guarded(Setup, Goal, Cleanup) :-
    '$mask_signals'(Scope),
    call(Setup),
    !,
    strip_module(Cleanup, _, Handler),
    must_be(callable, Handler),
    call_cleanup(unmasked(Scope, Goal), sig_atomic(Cleanup)).

unmasked(Scope, Goal) :-
    '$leave'(Scope),
    call(Goal).

%!  thread_idle(:Goal, +Duration) is semidet.
%   Proves Goal once. Duration, `short` or `long`, says how long that will wait.
thread_idle(Goal, Duration) :-
    must_be(atom, Duration),
    once(Goal).

%!  thread_statistics(+Thread, +Key, -Value) is det.
%   As statistics/2. The keys `cputime`, `runtime`, `inferences`, `errors` and `warnings` are about
%   Thread alone.
thread_statistics(Thread, Key, Value) :-
    '$thread_usage'(Thread, Seconds, Inferences),
    (   thread_property(Thread, status(Status)),
        \+ memberchk(Status, [running, suspended])
    ->  permission_error(statistics, thread, Thread)
    ;   Key == cputime
    ->  Value = Seconds
    ;   Key == runtime
    ->  Milliseconds is round(Seconds * 1000),
        Value = [Milliseconds, Milliseconds]
    ;   Key == inferences
    ->  Value = Inferences
    ;   Key == errors
    ->  '$thread_reports'(Thread, Value, _)
    ;   Key == warnings
    ->  '$thread_reports'(Thread, _, Value)
    ;   statistics(Key, Value)
    ).

%!  thread_statistics(?Thread, -Statistics) is nondet.
%   Statistics is a dict with the `id`, `status` and `time` of Thread. The last has the keys `cpu`
%   and `inferences`.
thread_statistics(Thread, Statistics) :-
    thread_property(Thread, status(Status)),
    '$thread_usage'(Thread, Seconds, Inferences),
    dict_pairs(Time, time, [cpu-Seconds, inferences-Inferences]),
    dict_pairs(Statistics, thread, [id-Thread, status-Status, time-Time]).

%!  thread_setconcurrency(-Old, +New) is det.
%   Old is 0, which means that the operating system decides how many threads run at once.
thread_setconcurrency(0, _).

%!  set_prolog_gc_thread(+Status) is det.
%   Status is `true`, `false` or `stop`. It has no effect, since the JVM collects the garbage.
set_prolog_gc_thread(Status) :-
    must_be(nonvar, Status),
    (   memberchk(Status, [true, false, stop]) -> true ; domain_error(gc_thread, Status) ).
