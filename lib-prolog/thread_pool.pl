/** <module> Thread pools
A pool bounds how many threads of one kind run at once.

    ?- thread_pool_create(small, 2, []),
       thread_create_in_pool(small, thread_exit(done), _, [alias(first)]),
       thread_join(first, Status).
    Status = exited(done).
*/
:- module(thread_pool, [thread_pool_create/3, thread_pool_destroy/1, current_thread_pool/1,
                        thread_pool_property/2, thread_create_in_pool/4]).

:- meta_predicate thread_pool_create(+, +, :), thread_create_in_pool(+, 0, -, :).

% The queue of a pool holds a token for each thread that may still start.
:- dynamic pool/4, member_of/2.

% The hook create_pool(Name) may make a pool when it is first used.
:- multifile create_pool/1.
:- dynamic create_pool/1.

%!  thread_pool_create(+Pool, +Size, :Options) is det.
%   Makes a pool for at most Size threads. The option `backlog(Count)` bounds how many callers may
%   wait for a place. The others are the defaults for thread_create/3.
thread_pool_create(Pool, Size, Options) :-
    must_be(ground, Pool),
    must_be(nonneg, Size),
    Options = _:List,
    must_be(list, List),
    with_mutex('$thread_pool', add_pool(Pool, Size, Options)).

add_pool(Pool, Size, Options) :-
    (   pool(Pool, _, _, _) -> permission_error(create, thread_pool, Pool) ; true ),
    message_queue_create(Tokens),
    forall(between(1, Size, _), thread_send_message(Tokens, token)),
    assertz(pool(Pool, Size, Tokens, Options)).

%!  thread_pool_destroy(+Pool) is det.
%   Removes Pool. Its threads run on, and callers that wait for a place raise an existence error.
thread_pool_destroy(Pool) :-
    must_be(ground, Pool),
    (   retract(pool(Pool, _, Tokens, _))
    ->  message_queue_destroy(Tokens)
    ;   existence_error(thread_pool, Pool)
    ).

%!  current_thread_pool(?Pool) is nondet.
%   Pool exists.
current_thread_pool(Pool) :-
    pool(Pool, _, _, _).

%!  thread_pool_property(?Pool, ?Property) is nondet.
%   Pool has a Property: `options(List)`, `free(Count)`, `size(Count)`, `members(Threads)`,
%   `running(Count)` or `backlog(Count)`, which counts the callers that wait.
thread_pool_property(Pool, Property) :-
    pool(Pool, Size, Tokens, _:Options),
    message_queue_size(Tokens, Free),
    Running is Size - Free,
    findall(Thread, member_of(Thread, Tokens), Members),
    waiting(Tokens, Waiting),
    Properties = [options(Options), backlog(Waiting), free(Free), size(Size), running(Running),
                  members(Members)],
    (   var(Property) -> member(Property, Properties) ; memberchk(Property, Properties) ).

waiting(Tokens, Count) :-
    (   message_queue_property(Tokens, waiting(Known)) -> Count = Known ; Count = 0 ).

%!  thread_create_in_pool(+Pool, :Goal, -Thread, :Options) is det.
%   As thread_create/3, once Pool has room. With the option `wait(false)`, or if the backlog is full,
%   a full pool raises `resource_error(threads_in_pool(Pool))`.
thread_create_in_pool(Pool, Goal, Thread, Module:Given) :-
    must_be(ground, Pool),
    must_be(list, Given),
    existing(Pool, Tokens, Home:Defaults),
    merge_options(Given, Defaults, Merged),
    (   option(at_exit(Hook), Given) -> Own = Module:Hook
    ;   option(at_exit(Hook), Defaults) -> Own = Home:Hook
    ;   Own = true
    ),
    merge_options([at_exit(leave(Tokens, Own))], Merged, Options),
    take_token(Pool, Tokens, Merged),
    catch(with_mutex('$thread_pool',
                     ( thread_create(Goal, Thread, Options),
                       assertz(member_of(Thread, Tokens))
                     )),
          Error,
          ( return_token(Tokens), throw(Error) )).

existing(Pool, Tokens, Options) :-
    (   pool(Pool, _, Tokens, Options)
    ->  true
    ;   with_mutex('$thread_pool', ( pool(Pool, _, _, _) ; create_pool(Pool) )),
        pool(Pool, _, Tokens, Options)
    ->  true
    ;   existence_error(thread_pool, Pool)
    ).

take_token(Pool, Tokens, Options) :-
    option(backlog(Backlog), Options, infinite),
    (   thread_get_message(Tokens, _, [timeout(0)])
    ->  true
    ;   option(wait(true), Options, true),
        waiting(Tokens, Waiting),
        ( Backlog == infinite ; Waiting < Backlog )
    ->  catch(thread_get_message(Tokens, _),
              error(existence_error(message_queue, _), _),
              existence_error(thread_pool, Pool))
    ;   resource_error(threads_in_pool(Pool))
    ).

leave(Tokens, Hook) :-
    thread_self(Thread),
    with_mutex('$thread_pool', retractall(member_of(Thread, _))),
    return_token(Tokens),
    call(Hook).

return_token(Tokens) :-
    catch(thread_send_message(Tokens, token), error(existence_error(_, _), _), true).
