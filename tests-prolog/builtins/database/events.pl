:- begin_tests(events).

:- dynamic seat/1, heard/1.

hear(Action, Context) :-
    (   blob(Context, clause) -> clause(seat(What), true, Context) ; functor(Context, What, _) ),
    assertz(heard(Action-What)).
hear(Label, _, _) :- assertz(heard(Label)).
hear(_) :- assertz(heard(noticed)).
refuse(_, _) :- fail.

clear :-
    prolog_unlisten(seat/1, _),
    prolog_unlisten(erase, _),
    retractall(seat(_)),
    retractall(heard(_)).

test(changes, [cleanup(clear),
               all(Event == [assertz-1, asserta-2, retract-1, retractall-start, retract-2,
                             retractall-end])]) :-
    prolog_listen(seat/1, hear),
    assertz(seat(1)), asserta(seat(2)), once(retract(seat(1))), retractall(seat(_)),
    heard(Event).
test(a_listener_that_fails_stops_the_change, [cleanup(clear), all(X == [1])]) :-
    assertz(seat(1), Reference),
    prolog_listen(seat/1, refuse),
    \+ assertz(seat(2)), \+ retract(seat(1)), \+ erase(Reference), \+ retractall(seat(_)),
    seat(X).
test(order_and_names, [cleanup(clear), all(Label == [c, a, b])]) :-
    prolog_listen(seat/1, hear(a)),
    prolog_listen(seat/1, hear(b), [as(last)]),
    prolog_listen(seat/1, hear(old), [name(n)]),
    prolog_listen(seat/1, hear(c), [name(n)]),
    assertz(seat(1)),
    heard(Label).
test(unlisten, [cleanup(clear), fail]) :-
    prolog_listen(seat/1, hear), prolog_unlisten(seat/1, hear), assertz(seat(1)),
    heard(_).
test(erase, [cleanup(clear), all(Event == [noticed])]) :-
    prolog_listen(erase, hear), recorda(key, value, Reference), erase(Reference),
    heard(Event).
test(the_end_of_a_thread, [cleanup(clear), all(Event == [own, noticed])]) :-
    setup_call_cleanup(prolog_listen(thread_exit, hear),
                       ( thread_create(prolog_listen(this_thread_exit, assertz(heard(own))),
                                       Thread),
                         thread_join(Thread) ),
                       prolog_unlisten(thread_exit, _)),
    heard(Event).
test(the_end_of_one_thread, [cleanup(clear), all(Event == [noticed])]) :-
    thread_create(thread_get_message(_), Watched),
    prolog_listen(thread_exit(Watched), hear),
    thread_create(true, Other),
    thread_join(Other),
    thread_send_message(Watched, stop),
    thread_join(Watched),
    heard(Event).
test(an_unknown_channel, error(domain_error(event, weather))) :-
    prolog_listen(weather, hear).

:- end_tests(events).
