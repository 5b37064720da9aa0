/** <module> Using several cores
Each goal is proved once, by a worker thread that shares the database and the
current output. Goals and answers are copied. A worker starts with a copy of the
caller's flags and global variables, and its changes to those are lost. No worker
outlives the call, so this library needs no permission in a sandbox.
*/
:- module(thread, [concurrent_maplist/2, concurrent_maplist/3, concurrent_maplist/4,
                   concurrent_forall/2, concurrent_forall/3, concurrent/3,
                   concurrent_and/2, concurrent_and/3, first_solution/3,
                   call_in_thread/2]).

:- meta_predicate
    concurrent_maplist(1, +),
    concurrent_maplist(2, ?, ?),
    concurrent_maplist(3, ?, ?, ?),
    concurrent_forall(0, 0),
    concurrent_forall(0, 0, +),
    concurrent_and(0, 0),
    concurrent_and(0, 0, +),
    concurrent(+, :, +),
    first_solution(-, :, +),
    call_in_thread(+, 0).

%!  concurrent_maplist(:Goal, +List) is semidet.
%!  concurrent_maplist(:Goal, +List1, ?List2) is semidet.
%!  concurrent_maplist(:Goal, +List1, ?List2, ?List3) is semidet.
%   As maplist/2..4 with once/1 around each call, on all cores. A failure or an
%   error in one call stops the others.
%
%       ?- concurrent_maplist(succ, [1, 2, 3], Ns).
%       Ns = [2, 3, 4].
concurrent_maplist(Goal, Xs) :-
    map_all(Goal, [Xs]).

concurrent_maplist(Goal, Xs, Ys) :-
    map_all(Goal, [Xs, Ys]).

concurrent_maplist(Goal, Xs, Ys, Zs) :-
    map_all(Goal, [Xs, Ys, Zs]).

map_all(Goal, Lists) :-
    (   member(List, Lists),
        is_list(List)
    ->  length(List, Length),
        maplist(has_length(Length), Lists),
        calls(Length, Goal, Lists, Calls),
        '$spare_cores'(Cores),
        prove_all(Cores, Calls)
    ;   Lists = [First|_],
        must_be(list, First)
    ).

has_length(Length, List) :-
    length(List, Length).

calls(0, _, _, []) :-
    !.
calls(Count, Goal, Lists, [Call|Calls]) :-
    maplist(first_and_rest, Lists, Firsts, Rests),
    Call =.. [call, Goal|Firsts],
    Fewer is Count - 1,
    calls(Fewer, Goal, Rests, Calls).

first_and_rest([First|Rest], First, Rest).

%!  concurrent_forall(:Condition, :Action) is semidet.
%!  concurrent_forall(:Condition, :Action, +Options) is semidet.
%   As forall/2, with the calls of Action on all cores, or on as many threads as
%   the option threads(Count) says. Condition runs in the caller.
%
%       ?- concurrent_forall(between(1, 100, N), N > 0).
%       true.
concurrent_forall(Condition, Action) :-
    concurrent_forall(Condition, Action, []).

concurrent_forall(Condition, Action, Options) :-
    '$spare_cores'(Cores),
    option(threads(Threads), Options, Cores),
    must_be(positive_integer, Threads),
    forall(findnsols(50000, \+ \+ Action, Condition, Actions),
           prove_all(Threads, Actions)).

%!  concurrent(+Threads, :Goals, +Options) is semidet.
%   Proves each of the list Goals once, on up to Threads threads. A failure or
%   an error in one stops the others. The workers take the option `stack_limit(Bytes)`.
concurrent(Threads, Module:Goals, Options) :-
    must_be(positive_integer, Threads),
    must_be(list, Goals),
    '$thread_option'(Options, stack_limit, _, Bytes),
    (   Threads > 1,
        Goals = [_, _|_]
    ->  maplist(worker_goal(Module, Bytes), Goals, Calls)
    ;   maplist(worker_goal(Module, _), Goals, Calls)
    ),
    prove_all(Threads, Calls).

worker_goal(Module, Bytes, Goal, Call) :-
    (   var(Bytes)
    ->  Call = Module:Goal
    ;   Call = ( set_prolog_flag(stack_limit, Bytes), Module:Goal )
    ).

% Many goals go in batches: enough of them to even out the load, and few enough
% that a large term which all the goals share is seldom copied.
prove_all(Threads, Goals) :-
    length(Goals, Count),
    (   min(Threads, Count) =< 1
    ->  maplist(once, Goals)
    ;   Size is max(1, Count // (32 * Threads)),
        batches(Goals, Size, Jobs),
        pairs_keys(Jobs, Templates),
        '$prove_all'(Jobs, Threads, Templates)
    ).

batches([], _, []).
batches([Goal|Goals], Size, [Variables-(thread:maplist(once, Batch))|Jobs]) :-
    length(Full, Size),
    (   append(Full, Rest, [Goal|Goals])
    ->  Batch = Full
    ;   Batch = [Goal|Goals],
        Rest = []
    ),
    term_variables(Batch, Variables),
    batches(Rest, Size, Jobs).

%!  first_solution(-Template, :Goals, +Options) is semidet.
%   Tries the list Goals at once, a thread for each. Template is bound as by the
%   first to succeed, and the others are stopped. The first failure or error
%   stops them too, unless Options has on_fail(continue) or on_error(continue).
%
%       ?- first_solution(X, [(repeat, fail), X = quick], []).
%       X = quick.
first_solution(Template, Module:Goals, Options) :-
    must_be(list, Goals),
    stops(on_fail, Options, FailureStops),
    stops(on_error, Options, ErrorStops),
    option(stack_limit(Bytes), Options, _),
    maplist(worker_goal(Module, Bytes), Goals, Calls),
    maplist(race_job(Template), Calls, Jobs),
    '$prove_first'(Jobs, FailureStops, ErrorStops, Template).

race_job(Template, Goal, Template-Goal).

stops(Event, Options, Stops) :-
    Option =.. [Event, Action],
    option(Option, Options, stop),
    must_be(oneof([stop, continue]), Action),
    (   Action == stop
    ->  Stops = true
    ;   Stops = false
    ).

%!  concurrent_and(:Generator, :Test) is nondet.
%!  concurrent_and(:Generator, :Test, +Options) is nondet.
%   The answers of `(Generator, Test)`. They are found on demand by the caller, with no workers, so
%   the option `threads(Count)` changes nothing.
concurrent_and(Generator, Test) :-
    concurrent_and(Generator, Test, []).

concurrent_and(Generator, Test, Options) :-
    option(threads(Threads), Options, 1),
    must_be(positive_integer, Threads),
    call(Generator),
    call(Test).

%!  call_in_thread(+Thread, :Goal) is semidet.
%   Has Thread prove Goal once as a signal, and waits for its answer, failure or exception.
call_in_thread(Thread, Goal) :-
    must_be(nonvar, Thread),
    (   thread_self(Thread)
    ->  once(Goal)
    ;   term_variables(Goal, Variables),
        setup_call_cleanup(message_queue_create(Queue),
                           ( thread_signal(Thread, answer(Goal, Variables, Queue)),
                             thread_get_message(Queue, Reply)
                           ),
                           message_queue_destroy(Queue)),
        (   Reply = exception(Ball) -> throw(Ball) ; Reply = true(Variables) )
    ).

answer(Goal, Variables, Queue) :-
    catch(( call(Goal) -> Reply = true(Variables) ; Reply = false ), Ball, Reply = exception(Ball)),
    % The caller may have stopped waiting.
    catch(thread_send_message(Queue, Reply), error(existence_error(_, _), _), true).
