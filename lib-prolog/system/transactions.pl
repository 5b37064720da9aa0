/** <module> Transactions
Changes to dynamic predicates that take effect all at once, or not at all. A transaction sees the
database as it was when it began, with its own changes. Transactions nest.
@group thread
*/
:- module('$transactions', [transaction/1, transaction/2, transaction/3, snapshot/1,
                            current_transaction/1]).

:- meta_predicate
    transaction(0),
    transaction(0, +),
    transaction(0, 0, +),
    snapshot(0),
    current_transaction(:).

%!  transaction(:Goal) is semidet.
%!  transaction(:Goal, +Options) is semidet.
%   Proves Goal once. If it fails or raises an exception, its changes are dropped. Otherwise other
%   threads now see them. Listeners hear of each change at once, even with the option `bulk(true)`.
%
%       ?- dynamic(paid/1), \+ transaction(( assertz(paid(ann)), fail )), \+ paid(ann).
%       true.
transaction(Goal) :-
    attempt(Goal, Scope),
    '$commit_transaction'(Scope).

transaction(Goal, Options) :-
    '$thread_option'(Options, bulk, false, _),
    transaction(Goal).

%!  transaction(:Goal, :Constraint, +Mutex) is semidet.
%   As transaction/1, but Constraint must hold before the changes are made. It is proved once under
%   Mutex, in the database as it is by then, with the changes of Goal.
transaction(Goal, Constraint, Mutex) :-
    attempt(Goal, Scope),
    with_mutex(Mutex, commit_if(Constraint, Scope)).

commit_if(Constraint, Scope) :-
    '$catch_up_transaction'(Scope),
    once(Constraint),
    '$commit_transaction'(Scope).

%!  snapshot(:Goal) is semidet.
%   Proves Goal once, and drops its changes.
%
%       ?- dynamic(guess/1), snapshot(( assertz(guess(1)), guess(X) )), \+ guess(_).
%       X = 1.
snapshot(Goal) :-
    attempt(Goal, Scope),
    '$leave'(Scope).

attempt(Goal, Scope) :-
    goals(Outer),
    b_setval('$transactions', [Goal|Outer]),
    '$begin_transaction'(Scope),
    call(Goal),
    !,
    b_setval('$transactions', Outer).

goals(Goals) :-
    (   nb_current('$transactions', Known) -> Goals = Known ; Goals = [] ).

%!  current_transaction(:Goal) is nondet.
%   Goal is that of a transaction or snapshot that is running, the innermost first.
current_transaction(Module:Goal) :-
    goals(Goals),
    member(Home:Plain, Goals),
    (   Home = Module -> Goal = Plain ; Goal = Home:Plain ).
