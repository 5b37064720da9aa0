/** <module> Waiting for the database
A thread can wait until the dynamic predicates make a goal true.
@group thread
*/
:- module('$thread_wait', [thread_wait/2, thread_update/2]).

:- meta_predicate
    thread_wait(0, :),
    thread_update(0, :).

% Each thread_update/2 adds and erases a clause of this, which every waiter watches.
:- dynamic updated/0.

%!  thread_wait(:Goal, :Options) is semidet.
%   Waits until Goal succeeds. It is tried again after each change to the database, after each
%   thread_update/2, and every `retry_every(Seconds)`, by default 1. This fails after
%   `timeout(Seconds)` or at `deadline(Stamp)`.
%
%   With `wait_preds(Indicators)`, only changes to those predicates of `module(Module)` count.
%   `+(Indicator)` watches only for new clauses, and `-(Indicator)` only for erased ones. Goal can
%   learn which have changed from `modified(List)`.
%
%       ?- dynamic(ready/0), thread_create(assertz(ready), _, [detached(true)]),
%          thread_wait(ready, [wait_preds([+(ready/0)])]).
%       true.
thread_wait(Goal, Context:Options) :-
    '$time_allowed'(Options, Seconds),
    '$thread_option'(Options, retry_every, 1, Every),
    '$time_allowed'([timeout(Every)], Interval),
    '$thread_option'(Options, modified, _, Modified),
    (   var(Modified) -> true ; uninstantiation_error(Modified) ),
    module_option(Options, Context, Module),
    watches(Options, Module, Watches),
    require_free_to_wait(Goal),
    Seconds >= 0,
    get_time(Start),
    Deadline is Start + Seconds,
    tally(Watches, Tally),
    try(wait(Goal, Modified, Watches, Deadline, Interval), Tally, []).

module_option(Options, Context, Module) :-
    '$thread_option'(Options, module, Context, Module),
    must_be(atom, Module).

% Nothing that another thread does could end a wait in a transaction, or inside another wait.
require_free_to_wait(Goal) :-
    (   ( current_transaction(_) ; nb_current('$thread_wait', true) )
    ->  strip_module(Goal, _, Plain),
        permission_error(thread, wait, Plain)
    ;   true
    ).

watches(Options, Module, [database(Any), clauses(+, updated, [])|Watches]) :-
    '$thread_option'(Options, wait_preds, [], Indicators),
    must_be(list, Indicators),
    maplist(watch(Module), Indicators, Watches),
    (   Indicators == [] -> Default = true ; Default = false ),
    '$thread_option'(Options, db, Default, Any).

watch(Module, Given, clauses(Sign, Home:Head, [Indicator])) :-
    must_be(nonvar, Given),
    (   Given =.. [Sign, Indicator], memberchk(Sign, [+, -])
    ->  true
    ;   Sign = (*),
        Indicator = Given
    ),
    strip_module(Module:Indicator, Home, Plain),
    must_be(nonvar, Plain),
    (   Plain = Name/Arity -> true
    ;   Plain = Name//Fewer -> Arity is Fewer + 2
    ;   type_error(predicate_indicator, Plain)
    ),
    functor(Head, Name, Arity).

% Changes is read before Counts, so that a change which Counts misses still ends the next sleep.
tally(Watches, Changes-Counts) :-
    '$change_count'(Changes),
    maplist(count, Watches, Counts).

count(database(Any), Count) :-
    (   Any == true -> '$change_count'(Count) ; Count = 0 ).
count(clauses(Sign, Head, _), Count) :-
    '$clause_counts'(Head, Added, Erased),
    (   Sign == (+) -> Count = Added ; Sign == (-) -> Count = Erased ; Count = Added-Erased ).

try(Wait, Tally, Changed) :-
    Wait = wait(Goal, Modified, _, _, Interval),
    (   Modified = Changed,
        in_turn(Goal)
    ->  true
    ;   get_time(Now),
        Retry is Now + Interval,
        sleep_until(Wait, Tally, Retry)
    ).

sleep_until(Wait, Changes-Before, Retry) :-
    Wait = wait(_, _, Watches, Deadline, _),
    get_time(Start),
    Start < Deadline,
    End is min(Deadline, Retry),
    '$await_change'(Changes, [deadline(End)]),
    tally(Watches, Tally),
    Tally = _-After,
    get_time(Now),
    (   ( After \== Before ; Now >= Retry )
    ->  foldl(changed, Watches, Before, After, Changed, []),
        try(Wait, Tally, Changed)
    ;   sleep_until(Wait, Tally, Retry)
    ).

changed(Watch, Before, After, Changed, Rest) :-
    (   Before \== After,
        Watch = clauses(_, _, Indicators)
    ->  append(Indicators, Rest, Changed)
    ;   Changed = Rest
    ).

in_turn(Goal) :-
    (   nb_current('$thread_wait', Outer) -> true ; Outer = false ),
    b_setval('$thread_wait', true),
    with_mutex('$thread_wait', Goal),
    b_setval('$thread_wait', Outer).

%!  thread_update(:Goal, :Options) is semidet.
%   Proves Goal once, while no thread_wait/2 is trying its goal. Then they all try again, whatever
%   the options `module(Module)` and `notify(Whom)` say. Whom is `broadcast` or `signal`.
thread_update(Goal, Context:Options) :-
    module_option(Options, Context, _),
    '$thread_option'(Options, notify, broadcast, Whom),
    must_be(atom, Whom),
    (   memberchk(Whom, [broadcast, signal]) -> true ; domain_error(notify_option, Whom) ),
    in_turn(( call(Goal), assertz(updated), retractall(updated) )).
