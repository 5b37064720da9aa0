% Starting, joining and inspecting threads, and what they share.

:- begin_tests(threads).

:- dynamic counter/1, fact/1, speed/1, seen/1.
:- thread_local mine/1.

in_thread(Goal, Status) :-
    thread_create(Goal, Thread),
    thread_join(Thread, Status).

answer_in_thread(Template, Goal, Answer) :-
    in_thread(( Goal, thread_exit(Template) ), exited(Answer)).

% While fact(1) is being removed, another thread takes fact(2).
rival(Action, Clause) :-
    (   Action == retract,
        clause(fact(N), true, Clause),
        N == 1
    ->  in_thread(retract(fact(2)), true)
    ;   true
    ).

increment :-
    with_mutex(counter, ( retract(counter(N)), M is N + 1, assertz(counter(M)) )).

note(Event, Thread) :-
    assertz(seen(Event-Thread)).

times(Count, Goal) :-
    forall(between(1, Count, _), Goal).

in_threads(Count, Goal) :-
    findall(Thread, ( between(1, Count, _), thread_create(Goal, Thread) ), Threads),
    maplist(thread_join, Threads).

% A thread that proves each goal that it is sent, and replies with its instance or with `no`.
serve :-
    thread_get_message(Message),
    (   Message = Goal-Client
    ->  ( call(Goal) -> Reply = Goal ; Reply = no ),
        thread_send_message(Client, Reply),
        serve
    ;   true
    ).

ask(Server, Goal) :-
    thread_self(Me),
    thread_send_message(Server, Goal-Me),
    thread_get_message(Reply),
    Reply = Goal.

dismiss(Server) :-
    thread_send_message(Server, stop),
    thread_join(Server).

:- table reach/1 as incremental.
:- dynamic step/1 as incremental.
reach(X) :- step(X).

test(success_is_the_status_true, Status == true) :-
    in_thread(true, Status).
test(failure_is_the_status_false, Status == false) :-
    in_thread(fail, Status).
test(an_exception_is_in_the_status, Status = exception(error(type_error(evaluable, a/0), _))) :-
    in_thread(_ is a, Status).
test(exit_passes_catchers_and_runs_cleanup, Status-Seen == exited(done)-[tidy]) :-
    in_thread(call_cleanup(catch(thread_exit(done), _, true), assertz(seen(tidy))), Status),
    findall(X, retract(seen(X)), Seen).
test(abort_ends_only_its_thread, Status == exception('$aborted')) :-
    in_thread(abort, Status).
test(the_goal_is_a_copy, true(var(X))) :-
    in_thread(X = 1, true).
test(constraints_travel_with_the_goal, Status == false) :-
    dif(X, a),
    in_thread(X = a, Status).
test(join_1_insists_on_success, error(thread_error(failing, false))) :-
    thread_create(fail, _, [alias(failing)]),
    thread_join(failing).
test(an_alias_is_the_name, Thread-Self == worker-worker) :-
    thread_create(( thread_self(Me), thread_exit(Me) ), Thread, [alias(worker)]),
    thread_join(worker, exited(Self)).
test(an_alias_is_unique, error(permission_error(create, thread, main))) :-
    thread_create(true, _, [alias(main)]).
test(a_thread_can_name_itself, Self == late) :-
    answer_in_thread(Me, ( thread_alias(late), thread_self(Me) ), Self).
test(a_joined_thread_is_gone, error(existence_error(thread, _))) :-
    thread_create(true, Thread),
    thread_join(Thread),
    thread_join(Thread).
test(a_detached_thread_cannot_be_joined,
     [error(permission_error(join, thread, loose)), cleanup(thread_send_message(loose, stop))]) :-
    thread_create(serve, _, [alias(loose), detached(true)]),
    thread_join(loose, _).
test(a_thread_cannot_join_itself, error(permission_error(join, thread, main))) :-
    thread_join(main, _).
test(main_cannot_exit, error(permission_error(exit, thread, main))) :-
    thread_exit(now).
test(the_name_must_be_unbound, error(uninstantiation_error(f(x)))) :-
    thread_create(true, f(x), []).
test(a_number_names_a_thread, Status == true) :-
    thread_create(true, Thread),
    thread_property(Thread, id(Id)),
    thread_join(Id, Status).
test(properties_of_main, Ps == [id(1), alias(main), status(running), detached(false)]) :-
    findall(P, limit(4, thread_property(main, P)), Ps).
test(an_unknown_property_is_an_error, error(domain_error(thread_property, colour(_)))) :-
    thread_property(main, colour(_)).
test(exit_hooks_see_the_status, Seen == [second, false]) :-
    thread_create(( thread_at_exit(assertz(seen(second))), fail ), Thread,
                  [at_exit(( thread_self(Me), thread_property(Me, status(S)), assertz(seen(S)) ))]),
    thread_join(Thread, _),
    findall(X, retract(seen(X)), Seen).
test(listeners_hear_of_threads, Seen == [start-heard, own, exit-heard]) :-
    prolog_listen(thread_start, note(start)),
    prolog_listen(thread_exit, note(exit)),
    thread_create(prolog_listen(this_thread_exit, assertz(seen(own))), _, [alias(heard)]),
    thread_join(heard),
    prolog_unlisten(thread_start, _),
    prolog_unlisten(thread_exit, _),
    findall(X, retract(seen(X)), Seen).
test(old_names_still_answer, Status-Owner-Count == running-main-1) :-
    current_thread(main, Status),
    \+ current_thread(nobody, _),
    with_mutex(old, current_mutex(old, Owner, Count)).
test(statistics_come_as_a_dict, Status == running) :-
    thread_statistics(main, Statistics),
    get_dict(status, Statistics, Status).
test(ended_threads_can_be_listed_and_joined, fail) :-
    thread_create(fail, _, [alias(listed)]),
    thread_wait(thread_property(listed, status(false)), [retry_every(0.001)]),
    with_output_to(string(Text), threads),
    assertion(sub_string(Text, _, _, _, "% listed")),
    join_threads,
    is_thread(listed).
test(a_file_is_loaded_once_and_whole, Loads == [loading]) :-
    tmp_file_stream(text, File, Out),
    format(Out, ":- module(slow, [last/0]).~n:- ~q, sleep(0.05).~nlast.~n",
           [assertz(plunit_threads:seen(loading))]),
    close(Out),
    Goal = last,
    in_threads(3, ( use_module(File), call(Goal) )),
    findall(X, retract(seen(X)), Loads).
test(the_stack_limit_is_the_threads_own, Limit == 5000000) :-
    thread_create(( current_prolog_flag(stack_limit, L), thread_exit(L) ), Thread,
                  [stack_limit(5000000)]),
    thread_join(Thread, exited(Limit)).
test(statistics_count_a_threads_calls, true(Count >= 1000)) :-
    thread_create(serve, Server),
    ask(Server, times(1000, times(1, true))),
    thread_statistics(Server, inferences, Count),
    dismiss(Server).

test(a_mutex_makes_updates_atomic, Ns == [2000]) :-
    assertz(counter(0)),
    in_threads(4, times(500, increment)),
    findall(N, retract(counter(N)), Ns).
test(a_clause_is_retracted_once, Sorted == Numbers) :-
    numlist(1, 2000, Numbers),
    forall(member(N, Numbers), assertz(fact(N))),
    in_threads(4, forall(retract(fact(N)), assertz(seen(N)))),
    findall(N, retract(seen(N)), Seen),
    msort(Seen, Sorted).
test(threads_may_race_to_make_a_predicate, Count == 4) :-
    in_threads(4, assertz(made_late(1))),
    Goal = made_late(_),
    aggregate_all(count, Goal, Count).
test(flag_is_atomic, N == 2000) :-
    in_threads(4, times(500, flag(shared, Old, Old + 1))),
    flag(shared, N, 0).
test(gensym_repeats_nothing, Count == 800) :-
    in_threads(4, times(200, ( gensym(t, Atom), assertz(seen(Atom)) ))),
    aggregate_all(set(Atom), retract(seen(Atom)), Atoms),
    length(Atoms, Count).
test(tries_are_shared, Count == 400) :-
    trie_new(Trie),
    in_threads(4, ( thread_self(Me), forall(between(1, 100, N), trie_insert(Trie, Me-N)) )),
    aggregate_all(count, trie_gen(Trie, _), Count).
test(a_change_reaches_code_that_has_got_hot, X == 2) :-
    assertz(speed(1)),
    thread_create(serve, Server),
    ask(Server, times(100000, speed(_))),
    retract(speed(1)),
    assertz(speed(2)),
    ask(Server, speed(X)),
    dismiss(Server).
test(a_new_predicate_reaches_a_running_thread, X == here) :-
    thread_create(serve, Server),
    Goal =.. [defined_late, X],
    \+ ask(Server, catch(Goal, _, fail)),
    assertz(defined_late(here)),
    ask(Server, Goal),
    dismiss(Server).
test(incremental_tables_follow_other_threads, Xs == [1]) :-
    thread_create(serve, Server),
    \+ ask(Server, reach(_)),
    assertz(step(1)),
    ask(Server, findall(X, reach(X), Xs)),
    dismiss(Server).
test(local_clauses_are_private, Theirs-Ours == [other]-[main]) :-
    assertz(mine(main)),
    answer_in_thread(Xs, ( assertz(mine(other)), findall(X, mine(X), Xs) ), Theirs),
    findall(X, retract(mine(X)), Ours).
test(local_is_a_property) :-
    predicate_property(mine(_), thread_local).
test(global_variables_are_private, Status == false) :-
    nb_setval(private, 1),
    in_thread(nb_current(private, _), Status).
test(flags_are_inherited_and_then_private, Theirs-Ours == 1-1) :-
    create_prolog_flag(inherited, 1, []),
    answer_in_thread(V, ( current_prolog_flag(inherited, V), set_prolog_flag(inherited, 2) ),
                     Theirs),
    current_prolog_flag(inherited, Ours).
test(output_is_inherited_and_whole, Lines == ["", "ab"]) :-
    with_output_to(string(Text), in_threads(4, times(500, format("a~w~n", b)))),
    split_string(Text, "\n", "", All),
    length(All, 2001),
    sort(All, Lines).
test(stream_aliases_are_shared, Term == hello) :-
    open_string("hello.", In),
    set_stream(In, alias(shared_in)),
    answer_in_thread(T, ( read(shared_in, T), close(shared_in) ), Term),
    \+ is_stream(In).
test(initialization_runs_in_each_thread, Value == ready) :-
    thread_initialization(nb_setval(prepared, ready)),
    answer_in_thread(V, nb_getval(prepared, V), Value).
test(wait_ends_when_the_database_allows, X == done) :-
    thread_create(( sleep(0.01), thread_update(assertz(seen(done)), []) ), Thread),
    thread_wait(retract(seen(X)), []),
    thread_join(Thread).
test(wait_may_time_out, fail) :-
    thread_wait(fail, [timeout(0.01)]).

test(retractall_goes_on_past_a_clause_that_another_thread_took,
     [Left == [], cleanup(prolog_unlisten(fact/1, rival))]) :-
    retractall(fact(_)),
    forall(between(1, 3, N), assertz(fact(N))),
    prolog_listen(fact/1, rival),
    retractall(fact(_)),
    findall(N, fact(N), Left).
test(an_idle_goal_runs_once, all(X == [a])) :-
    thread_idle(member(X, [a, b]), short).
test(the_system_decides_on_concurrency, X == 0) :-
    thread_setconcurrency(X, 2).

:- end_tests(threads).
