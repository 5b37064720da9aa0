/** <module> Sessions of a web server
A session is some facts about one client, which a cookie names. It starts when a handler first uses it,
and ends when it has been idle for too long.

@autoload false
*/
:- module(http_session,
          [ http_set_session_options/1, http_session_id/1, http_in_session/1, http_open_session/2,
            http_close_session/1, http_current_session/2, http_session_data/1, http_session_data/2,
            http_session_assert/1, http_session_asserta/1, http_session_retract/1,
            http_session_retractall/1
          ]).

:- use_module(library(http/fields)).
:- use_module(library(http/http_wrapper)).

:- dynamic chosen/1, last_used/2, datum/2.

%!  http_set_session_options(+Options) is det.
%   | Option | Default | Meaning |
%   |---|---|---|
%   | `timeout(Seconds)` | 600 | The idle time after which a session ends, or 0 for never |
%   | `create(When)` | `auto` | With `noauto`, only http_open_session/2 starts one |
%   | `cookie(Name)`, `path(Path)`, `samesite(Policy)` | `swipl_session`, `/`, `lax` | The cookie |
http_set_session_options(Options) :-
    must_be(list(compound), Options),
    refuse_options([enabled, route, proxy_enabled, gc], Options, http_set_session_options/1),
    forall(member(Option, Options),
           ( functor(Option, Name, Arity),
             functor(Old, Name, Arity),
             retractall(chosen(Old)),
             assertz(chosen(Option)) )).

session_option(Option) :-
    findall(Chosen, chosen(Chosen), Options,
            [timeout(600), create(auto), cookie(swipl_session), path(/), samesite(lax)]),
    option(Option, Options).

%!  http_session_id(-Id) is det.
%!  http_in_session(-Id) is semidet.
%   Id names the session of the current request. If there is none, the first raises an existence error.
http_session_id(Id) :-
    (   http_in_session(Found) -> Id = Found ; existence_error(http_session, Id) ).

http_in_session(Id) :-
    http_current_request(Request),
    (   existing_session(Request, Found)
    ->  true
    ;   session_option(create(auto)),
        new_session(Request, Found)
    ),
    Id = Found.

% The thread remembers the session with the request's input stream, so that it is not taken for that
% of a later request.
existing_session(Request, Id) :-
    memberchk(input(In), Request),
    (   nb_current('$http_session', In-Id),
        last_used(Id, _)
    ->  true
    ;   session_option(cookie(Name)),
        memberchk(cookie(Cookies), Request),
        member(Name=Id, Cookies),
        with_mutex(http_session, ( is_live(Id, _), touch(Id) ))
    ->  nb_setval('$http_session', In-Id)
    ).

is_live(Id, Idle) :-
    last_used(Id, Time),
    get_time(Now),
    Idle is Now - Time,
    session_option(timeout(Timeout)),
    (   Timeout =:= 0 -> true ; Idle =< Timeout ).

% The table is in the order of last use, so the sessions that have ended are at its front.
touch(Id) :-
    get_time(Now),
    retractall(last_used(Id, _)),
    assertz(last_used(Id, Now)).

drop_ended :-
    (   once(last_used(Oldest, _)),
        \+ is_live(Oldest, _)
    ->  forget(Oldest),
        drop_ended
    ;   true
    ).

forget(Id) :-
    retractall(last_used(Id, _)),
    retractall(datum(Id, _)).

new_session(Request, Id) :-
    uuid(Id, [version(4)]),
    with_mutex(http_session, ( drop_ended, touch(Id) )),
    memberchk(input(In), Request),
    nb_setval('$http_session', In-Id),
    maplist(session_option, [cookie(Name), path(Path), samesite(Policy)]),
    format(string(Cookie), "~w=~w; Path=~w; HttpOnly; SameSite=~w", [Name, Id, Path, Policy]),
    http_send_header(set_cookie(Cookie)).

%!  http_open_session(-Id, +Options) is det.
%   Starts a session unless there is one. With `renew(true)` it ends that one first.
http_open_session(Id, Options) :-
    (   http_current_request(Request) -> true ; existence_error(http_request, current) ),
    (   existing_session(Request, Old)
    ->  (   option(renew(true), Options)
        ->  http_close_session(Old), new_session(Request, Id)
        ;   Id = Old
        )
    ;   new_session(Request, Id)
    ).

%!  http_close_session(+Id) is det.
%   Ends a session, and forgets its facts.
http_close_session(Id) :-
    must_be(atom, Id),
    with_mutex(http_session, forget(Id)).

%!  http_current_session(?Id, ?Fact) is nondet.
%   Fact is one of the session's facts, or `idle(Seconds)`.
http_current_session(Id, Fact) :-
    is_live(Id, Idle),
    (   Fact = idle(Idle) ; datum(Id, Fact) ).

%!  http_session_data(?Fact) is nondet.
%!  http_session_data(?Fact, +Id) is nondet.
%   Fact holds in the current session, or in the one with this Id.
http_session_data(Fact) :-
    http_session_id(Id),
    datum(Id, Fact).

http_session_data(Fact, Id) :-
    must_be(atom, Id),
    datum(Id, Fact).

%!  http_session_assert(+Fact) is det.
%!  http_session_asserta(+Fact) is det.
%!  http_session_retract(?Fact) is nondet.
%!  http_session_retractall(?Fact) is det.
%   Change the facts of the current session.
http_session_assert(Fact) :- http_session_id(Id), assertz(datum(Id, Fact)).
http_session_asserta(Fact) :- http_session_id(Id), asserta(datum(Id, Fact)).
http_session_retract(Fact) :- http_session_id(Id), retract(datum(Id, Fact)).
http_session_retractall(Fact) :- http_session_id(Id), retractall(datum(Id, Fact)).
