/** <module> Events and their listeners
One part of a program announces an event, which is any term, without knowing who reacts to it.
The newest listener is tried first.

    ?- listen(price(tea, P), P = 3), broadcast_request(price(tea, Price)).
    Price = 3.
*/
:- module(broadcast,
          [ listen/2, listen/3, unlisten/1, unlisten/2, unlisten/3, listening/3, broadcast/1,
            broadcast_request/1
          ]).
:- meta_predicate listen(+, :), listen(+, +, :), unlisten(+, +, :).

:- dynamic subscription/3.

%!  listen(+Event, :Goal) is det.
%!  listen(+Listener, +Event, :Goal) is det.
%   Goal is to be called for each event that unifies with Event. Listener is a name for unlisten/1,
%   by default that of Goal's module. To ask twice is the same as to ask once.
listen(Event, Qualified) :-
    strip_module(Qualified, Module, Goal),
    listen(Module, Event, Module:Goal).

listen(Listener, Event, Qualified) :-
    strip_module(Qualified, Module, Goal),
    New = subscription(Event, Listener, Module:Goal),
    copy_term_nat(New, Pattern),
    (   clause(Pattern, true, Reference),
        clause(Known, true, Reference),
        strip_module(Known, _, Plain),
        Plain =@= New
    ->  true
    ;   asserta(New)
    ).

%!  unlisten(?Listener) is det.
%!  unlisten(?Listener, ?Event) is det.
%!  unlisten(?Listener, ?Event, :Goal) is det.
%   Undoes every call of listen/3 whose arguments unify with these.
unlisten(Listener) :-
    unlisten(Listener, _).

unlisten(Listener, Event) :-
    retractall(subscription(Event, Listener, _)).

unlisten(Listener, Event, Qualified) :-
    strip_module(Qualified, Module, Goal),
    (   var(Goal)
    ->  unlisten(Listener, Event)
    ;   retractall(subscription(Event, Listener, Module:Goal))
    ).

%!  listening(?Listener, ?Event, ?Goal) is nondet.
%   Listener has asked for Goal, which has its module, to be called on Event.
listening(Listener, Event, Goal) :-
    subscription(Event, Listener, Goal).

%!  broadcast(+Event) is det.
%   Runs every listener to Event, through all its answers, and binds nothing. An error in a listener
%   reaches the caller.
broadcast(Event) :-
    forall(broadcast_request(Event), true).

%!  broadcast_request(?Event) is nondet.
%   Event is bound by each answer of each of its listeners in turn.
broadcast_request(Event) :-
    subscription(Event, _, Goal),
    call(Goal).
