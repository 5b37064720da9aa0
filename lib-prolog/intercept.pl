/** <module> Signals to callers
Lets a goal hand terms to a caller far above it, and then go on. It is like throw/1 and catch/3,
except that nothing is unwound.
*/
:- module(intercept,
          [ intercept/3, intercept/4, intercept_all/4, nb_intercept_all/4,
            send_signal/1, send_silent_signal/1
          ]).

:- meta_predicate
    intercept(0, ?, 0),
    intercept(0, ?, 1, ?),
    intercept_all(?, 0, ?, -),
    nb_intercept_all(?, 0, ?, -).

%!  intercept(:Goal, ?Ball, :Handler) is nondet.
%   Calls Goal. When it sends a signal that unifies with a copy of Ball, the same copy of Handler is
%   called. The signals of Handler itself go to callers further out.
%
%       ?- intercept(send_signal(double(2, X)), double(N, D), D is 2 * N).
%       X = 4.
intercept(Goal, Ball, Handler) :-
    intercepting(Goal, interceptor(Ball, Handler, [])).

%!  intercept(:Goal, ?Ball, :Handler, ?Argument) is nondet.
%   The same, but Handler is called with Argument, which is not copied.
intercept(Goal, Ball, Handler, Argument) :-
    intercepting(Goal, interceptor(Ball, Handler, [Argument])).

intercepting(Goal, Interceptor) :-
    interceptors(Outer),
    with_interceptors([Interceptor|Outer], Goal).

interceptors(Interceptors) :-
    (   nb_current('$interceptors', Current)
    ->  Interceptors = Current
    ;   Interceptors = []
    ).

with_interceptors(Interceptors, Goal) :-
    interceptors(Before),
    b_setval('$interceptors', Interceptors),
    call(Goal),
    b_setval('$interceptors', Before).

%!  intercept_all(+Template, :Goal, ?Ball, -List) is nondet.
%   List has an instance of Template for each signal on the way to this solution of Goal.
intercept_all(Template, Goal, Ball, List) :-
    Collected = collected(_),
    setarg(1, Collected, []),
    intercept(Goal, Ball, collect(Template), Collected),
    arg(1, Collected, Reversed),
    reverse(Reversed, List).

collect(Item, Collected) :-
    arg(1, Collected, Earlier),
    setarg(1, Collected, [Item|Earlier]).

%!  nb_intercept_all(+Template, :Goal, ?Ball, -List) is nondet.
%   The same, but with copies, and also for the signals that Goal has backtracked over.
nb_intercept_all(Template, Goal, Ball, List) :-
    First = link(_, _),
    Last = last(_),
    nb_linkarg(1, Last, First),
    intercept(Goal, Ball, link(Template), Last),
    linked(First, List).

link(Item, Last) :-
    arg(1, Last, Link),
    nb_setarg(2, Link, link(Item, _)),
    arg(2, Link, Next),
    nb_linkarg(1, Last, Next).

linked(link(_, Next), List) :-
    (   var(Next)
    ->  List = []
    ;   Next = link(Item, _),
        List = [Item|Items],
        linked(Next, Items)
    ).

%!  send_signal(+Signal) is nondet.
%   Calls the handler of the innermost intercept/3 whose ball unifies with Signal. If there is none,
%   it raises `unintercepted_signal(Signal)`.
send_signal(Signal) :-
    send(Signal, throw(error(unintercepted_signal(Signal), _))).

%!  send_silent_signal(+Signal) is nondet.
%   The same, but it succeeds if there is none.
send_silent_signal(Signal) :-
    send(Signal, true).

send(Signal, Otherwise) :-
    interceptors(Interceptors),
    (   append(_, [interceptor(Ball, Handler, Arguments)|Outer], Interceptors),
        copy_term(Ball-Handler, Signal-Copy)
    ->  Goal =.. [call, Copy|Arguments],
        with_interceptors(Outer, Goal)
    ;   call(Otherwise)
    ).
