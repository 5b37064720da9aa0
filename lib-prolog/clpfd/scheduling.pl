/** <module> Tasks and rectangles that compete for room
Constraints that keep things apart, in time or in the plane.

@autoload false
*/
:- module(clpfd_scheduling, [serialized/2, cumulative/1, cumulative/2, disjoint2/1]).

:- use_module(library(clpfd/arithmetic)).
:- use_module(library(clpfd/logic)).

%!  serialized(+Starts, +Durations) is semidet.
%   Of any two of the tasks with these Starts and integer Durations, one ends before the other starts.
serialized(Starts, Durations) :-
    must_be(list(integer), Durations),
    pairs_keys_values(Tasks, Starts, Durations),
    Starts ins inf..sup,
    pairwise(Tasks, separate).

separate(Start1-Duration1, Start2-Duration2) :-
    '$fd_post'(separate, [Start1, Start2, Duration1, Duration2]).

%!  cumulative(+Tasks) is semidet.
%!  cumulative(+Tasks, +Options) is semidet.
%   Each task is `task(Start, Duration, End, Demand, Name)`, with a positive duration. At no time do
%   the tasks that are running demand more than 1 in all, or than the option `limit(Limit)`.
cumulative(Tasks) :- cumulative(Tasks, [limit(1)]).

cumulative(Tasks, Options) :-
    must_be(list, Tasks),
    must_be(list, Options),
    (   Options == []
    ->  Limit = 1
    ;   Options = [limit(Limit)]
    ->  must_be(integer, Limit)
    ;   domain_error(cumulative_options_empty_or_limit, Options)
    ),
    foldl(task_scope, Tasks, Scope, []),
    '$fd_post'(cumulative(Limit), Scope).

task_scope(task(Start, Duration, End, Demand, _), [Start, Duration, End, Demand|Scope], Scope) :-
    Duration #> 0,
    Start + Duration #= End.

%!  disjoint2(+Rectangles) is semidet.
%   No two of Rectangles overlap. Each is `Name(X, Width, Y, Height)`, with any name.
disjoint2(Rectangles) :-
    must_be(list(compound), Rectangles),
    pairwise(Rectangles, apart).

apart(First, Second) :-
    First =.. [_, X1, W1, Y1, H1],
    Second =.. [_, X2, W2, Y2, H2],
    X1 + W1 #=< X2 #\/ X2 + W2 #=< X1 #\/ Y1 + H1 #=< Y2 #\/ Y2 + H2 #=< Y1.

pairwise([], _).
pairwise([Item|Items], Goal) :-
    maplist(call(Goal, Item), Items),
    pairwise(Items, Goal).
