% Measures the planner and the frames. From the top folder:
%
%     bin/hornbeam -g main -t halt bench/knowledge/structures.pl
%
% `planning` and `frames` are goals for the two parts. Each fails if it misses its target.

:- use_module(library(frames)).
:- use_module(library(golog)).

main :-
    exclude(call, [planning, frames], Missed),
    Missed == [].

seconds(Goal, Seconds) :-
    statistics(cputime, Start),
    once(Goal),
    statistics(cputime, End),
    Seconds is End - Start.

%   Twelve blocks, from one random arrangement to another

planning :-
    format("Planning twelve blocks (target: each has a plan)~n"),
    forall(( member(Style, [moves, hand]), between(1, 3, Seed) ), planned(Style, Seed)).

planned(Style, Seed) :-
    set_random(seed(Seed)),
    numlist(1, 12, Blocks),
    maplist(arrangement(Blocks), [Start, End]),
    findall(Statement, statement(Style, Blocks, Start, Statement), Statements),
    golog_domain(Statements, Domain),
    foldl([Atom, Rest, Atom and Rest]>>true, End, true, Goal),
    seconds(find_plan(Domain, Goal, Outcome, []), Seconds),
    Outcome = plan(Plan),
    assertion(( legality(Domain, Plan, legal), holds_after(Domain, Plan, Goal) )),
    length(Plan, Length),
    format("  by ~w, seed ~d: ~d actions in ~2f s~n", [Style, Seed, Length, Seconds]).

% A block starts a new tower one time in five.
arrangement(Blocks, Atoms) :-
    random_permutation(Blocks, Order),
    findall(on(Block, Support),
            ( nextto(Below, Block, [floor|Order]),
              ( maybe(0.2) -> Support = floor ; Support = Below )
            ),
            Atoms).

statement(_, Blocks, _, initially(block(Block))) :- member(Block, Blocks).
statement(_, _, Start, initially(Atom)) :- member(Atom, Start).
statement(moves, _, _, Statement) :-
    member(Statement,
           [ defined(clear(X), X = floor or not exists(Y, on(Y, X))),
             action(move(X, Z), block(X) and clear(X) and clear(Z) and X \= Z),
             causes(move(X, Z), on(X, Z)), causes(move(X, Z), not on(X, Y), Y \= Z)
           ]).
statement(hand, Blocks, Start, initially(clear(Block))) :-
    member(Block, [floor|Blocks]),
    ( Block == floor -> true ; \+ memberchk(on(_, Block), Start) ).
statement(hand, _, _, Statement) :-
    member(Statement,
           [ initially(empty),
             action(take(X, Y), empty and on(X, Y) and clear(X)),
             causes(take(X, _), held(X)), causes(take(_, Y), clear(Y)),
             causes(take(_, _), not empty),
             causes(take(X, Y), not on(X, Y)), causes(take(X, _), not clear(X)),
             action(put(X, Y), held(X) and clear(Y) and X \= Y),
             causes(put(X, Y), on(X, Y)), causes(put(X, _), clear(X)), causes(put(_, _), empty),
             causes(put(X, _), not held(X)), causes(put(_, Y), not clear(Y), block(Y))
           ]).

%   Frames

frames :-
    format("Loading frame classes, with four instances each~n"),
    exclude(scales, [tree, chain, mixins], Missed),
    Missed == [].

scales(Shape) :-
    maplist(frame_seconds(Shape), [3000, 1000, 3000], [_, Small, Large]),
    Ratio is Large / Small,
    format("  ~w: 1,000 in ~3f s, 3,000 in ~3f s, ratio ~2f (target: at most 4)~n",
           [Shape, Small, Large, Ratio]),
    Ratio =< 4.

frame_seconds(Shape, Size, Median) :-
    findall(Statement, ( between(1, Size, N), frame(Shape, N, Statement) ), Statements),
    Roots = [ class(c(0), [], [type(size, int), default(colour, grey)]),
              class(mixin, [], [type(label, string)])
            ],
    append(Roots, Statements, All),
    findall(Seconds,
            ( between(1, 3, _),
              seconds(frame_system(All, Frames), Seconds),
              assertion(frame_value(Frames, i(Size, 1), colour, grey))
            ),
            Times),
    msort(Times, [_, Median, _]).

frame(Shape, N, class(c(N), Parents, [type(Attribute, int), default(Attribute, N)])) :-
    atom_concat(a, N, Attribute),
    ( Shape == chain -> Up is N - 1 ; Up is N // 4 ),
    ( Shape == mixins -> Parents = [c(Up), mixin] ; Parents = [c(Up)] ).
frame(_, N, instance(i(N, K), c(N), [size = K])) :-
    between(1, 4, K).
