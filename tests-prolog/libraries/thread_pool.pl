% library(thread_pool).

:- use_module(library(thread_pool)).

:- multifile thread_pool:create_pool/1.
thread_pool:create_pool(lazy) :- thread_pool_create(lazy, 3, []).

:- begin_tests(thread_pool).

test(a_full_pool_may_refuse, Error-Members == resource_error(threads_in_pool(one))-[Thread]) :-
    thread_pool_create(one, 1, []),
    thread_create_in_pool(one, thread_get_message(stop), Thread, []),
    catch(thread_create_in_pool(one, true, _, [wait(false)]), error(Error, _), true),
    thread_pool_property(one, members(Members)),
    thread_send_message(Thread, stop),
    thread_join(Thread).
test(a_caller_waits_for_a_place, Free == 2) :-
    thread_pool_create(two, 2, []),
    findall(T, ( between(1, 6, _), thread_create_in_pool(two, sleep(0.002), T, []) ), Threads),
    maplist(thread_join, Threads),
    thread_pool_property(two, free(Free)).
test(the_pools_options_are_defaults, Message == bye) :-
    thread_pool_create(polite, 1, [at_exit(thread_send_message(main, bye)), detached(true)]),
    thread_create_in_pool(polite, true, _, []),
    thread_get_message(Message).
test(a_hook_makes_a_pool, Size == 3) :-
    thread_create_in_pool(lazy, true, Thread, []),
    thread_join(Thread),
    thread_pool_property(lazy, size(Size)).
test(a_destroyed_pool_is_gone, error(existence_error(thread_pool, brief))) :-
    thread_pool_create(brief, 1, []),
    thread_pool_destroy(brief),
    \+ current_thread_pool(brief),
    thread_create_in_pool(brief, true, _, []).

:- end_tests(thread_pool).
