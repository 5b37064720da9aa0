% Workloads for threads. measure(Name) prints the elapsed seconds of the best of three runs.
:- dynamic edge/3.

measure(Name) :-
    prepare(Name),
    aggregate_all(min(Seconds), ( between(1, 3, _), elapsed(job(Name), Seconds) ), Best),
    format("~4f~n", [Best]).

elapsed(Goal, Seconds) :-
    get_time(Start),
    once(Goal),
    get_time(End),
    Seconds is End - Start.

prepare(Name) :-
    (   Name = read(_)
    ->  forall(between(0, 9999, From),
               ( To is (From * 7919 + 13) mod 10000, assertz(edge(From, To, w(From))) ))
    ;   true
    ).

% One thread sends and another receives.
job(stream) :-
    message_queue_create(Queue, [max_size(1000)]),
    thread_create(consume(Queue, 0), Consumer, []),
    forall(between(1, 300000, N), thread_send_message(Queue, item(N, [a, b, c]))),
    thread_send_message(Queue, done),
    thread_join(Consumer, true).
% Each message waits for the answer to the one before.
job(round_trip) :-
    thread_self(Me),
    thread_create(echo(Me), Server, []),
    forall(between(1, 30000, N),
           ( thread_send_message(Server, ask(N)), thread_get_message(reply(N)) )),
    thread_send_message(Server, done),
    thread_join(Server, true).
% Some threads share out a fixed number of lookups in a dynamic predicate.
job(read(Count)) :-
    Steps is 8000000 // Count,
    findall(Thread, ( between(1, Count, Start), thread_create(walk(Steps, Start), Thread, []) ), All),
    forall(member(Thread, All), thread_join(Thread, true)).

consume(Queue, Sum) :-
    thread_get_message(Queue, Message),
    (   Message = item(N, _) -> Next is Sum + N, consume(Queue, Next) ; Sum =:= 45000150000 ).

echo(Client) :-
    thread_get_message(Message),
    (   Message = ask(N) -> thread_send_message(Client, reply(N)), echo(Client) ; true ).

walk(Steps, From) :-
    (   Steps =:= 0
    ->  true
    ;   edge(From, To, _),
        Left is Steps - 1,
        walk(Left, To)
    ).
