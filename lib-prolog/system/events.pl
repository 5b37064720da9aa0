/** <module> Events
Closures that are called when a predicate changes, or something else happens in the session.
@group database
*/
:- module('$events', [prolog_listen/2, prolog_listen/3, prolog_unlisten/2]).

:- meta_predicate prolog_listen(:, :), prolog_listen(:, :, +), prolog_unlisten(:, :).

% listener(Channel, Name, Closure), where Name is `anonymous` or name(Atom).
:- dynamic listener/3.

%!  prolog_listen(:Channel, :Closure) is det.
%!  prolog_listen(:Channel, :Closure, +Options) is det.
%   Calls Closure once for each event on Channel. The channels `abort` and `this_thread_exit` add
%   no argument to it. `thread_start`, `thread_exit` and thread_exit(Thread) add the thread, and
%   `erase` the reference that erase/1 is given.
%
%   A channel Name/Arity adds an action and its context. The actions `asserta` and `assertz` come
%   after the clause is added, and `retract` before it is removed; their context is its reference.
%   If Closure fails, the change fails. The action `retractall` has start(Head) or end(Head).
%   A transaction that is rolled back says nothing more.
%
%   The option as(last) calls Closure after the others, and name(Atom) replaces one of that name.
prolog_listen(Channel, Closure) :-
    prolog_listen(Channel, Closure, []).

prolog_listen(Given, Closure, Options) :-
    channel(Given, Channel),
    strip_module(Closure, _, Plain),
    must_be(callable, Plain),
    must_be(list, Options),
    option(as(Place), Options, first),
    (   atom(Place), memberchk(Place, [first, last]) -> true ; domain_error(as, Place) ),
    (   option(name(Atom), Options)
    ->  must_be(atom, Atom),
        Name = name(Atom),
        retractall(listener(Channel, Name, _))
    ;   Name = anonymous
    ),
    (   Place == first
    ->  asserta(listener(Channel, Name, Closure))
    ;   assertz(listener(Channel, Name, Closure))
    ),
    forall(never_comes(Channel, Event), '$unsupported_option'(Event, prolog_listen/2)),
    update_hook(Channel).

%!  prolog_unlisten(:Channel, :Closure) is det.
%   Removes the closures of Channel that unify with Closure.
prolog_unlisten(Given, Closure) :-
    channel(Given, Channel),
    retractall(listener(Channel, _, Closure)),
    update_hook(Channel).

channel(Given, Channel) :-
    strip_module(Given, Module, Plain),
    (   var(Plain)
    ->  instantiation_error(Plain)
    ;   Plain == this_thread_exit
    ->  thread_self(Self),
        Channel = this_thread_exit(Self)
    ;   Plain = thread_exit(Thread)
    ->  must_be(nonvar, Thread),
        once(thread_property(Thread, id(Id))),
        Channel = thread_exit(Id)
    ;   ( memberchk(Plain, [abort, erase, thread_start, thread_exit]) ; unsupported(Plain) )
    ->  Channel = Plain
    ;   ( Plain = _/_ ; Plain = _//_ )
    ->  pi_head(Module:Plain, Qualified),
        '$hookable'(Qualified, Home),
        strip_module(Qualified, _, Head),
        functor(Head, Name, Arity),
        Channel = Home:Name/Arity
    ;   must_be(callable, Plain),
        domain_error(event, Plain)
    ).

unsupported(Channel) :-
    memberchk(Channel, [break, frame_finished, idle, untable]).

never_comes(Channel, Channel) :-
    unsupported(Channel).
never_comes(Module:Name/Arity, new_answer) :-
    functor(Head, Name, Arity),
    predicate_property(Module:Head, tabled(monotonic)).

update_hook(Channel) :-
    (   Channel = Module:Name/Arity
    ->  functor(Head, Name, Arity),
        (   listener(Channel, _, _) -> Listened = true ; Listened = false ),
        '$set_hooked'(Module:Head, listened, Listened)
    ;   true
    ).

notify(Channel, Arguments) :-
    (   Channel == thread_exit
    ->  Arguments = [Thread],
        forall(retract(listener(this_thread_exit(Thread), _, Own)), ignore(Own)),
        forall(( thread_property(Thread, id(Id)), retract(listener(thread_exit(Id), _, Other)) ),
               ignore(call(Other, Thread)))
    ;   true
    ),
    (   atom(Channel)
    ->  forall(listener(Channel, _, Closure), ignore(apply(Closure, Arguments)))
    ;   forall(listener(Channel, _, Closure), apply(Closure, Arguments))
    ).
