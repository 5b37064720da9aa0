% Times stable models beside clingo, which must be on the PATH (Debian's package gringo). From the top
% folder:
%
%     bin/hornbeam -g main -t halt bench/stable_models/run.pl
%
% Both get the same program, and each is timed as a whole process. They must agree on whether there
% is a model, clingo must accept ours, and on a small input both must count the same number of models.
% The target is at most 10 times clingo's time.

:- use_module(library(stable_models)).

main :-
    exclude(keeps_up, [colouring(205)-colouring(9), queens(50)-queens(7), tour(9000)-tour(12)], []).

keeps_up(Task-Small) :-
    program(Small, Little),
    aggregate_all(count, stable_model(Little, _), Count),
    clingo(Little, '-n 0', Counted, _),
    format(string(Line), "Models       : ~d\n", [Count]),
    assertion(sub_string(Counted, _, _, _, Line)),
    program(Task, Program),
    clingo(Program, '', Theirs, TheirSeconds),
    hornbeam(Program, Found, Seconds),
    assertion(agrees(Found, Program, Theirs)),
    Ratio is Seconds / TheirSeconds,
    functor(Found, Outcome, _),
    format("~w: ~w in ~2f s, clingo ~2f s, ratio ~1f (target: at most 10)~n",
           [Task, Outcome, Seconds, TheirSeconds, Ratio]),
    Ratio =< 10.

agrees(none, _, Output) :-
    sub_string(Output, _, _, _, "\nUNSATISFIABLE").
agrees(model(Chosen), Program, _) :-
    findall((false :- \+ Atom), member(Atom, Chosen), Required),
    findall((false :- in(X, Y), \+ chosen(X, Y)), true, Only),
    findall(chosen(X, Y), member(in(X, Y), Chosen), Listed),
    append([Program, Required, Only, Listed], Checking),
    clingo(Checking, '', Output, _),
    sub_string(Output, _, _, _, "\nSATISFIABLE").

% A random graph near the threshold of four colours.
program(colouring(Nodes), [node(1..Nodes), colour(1..4)|Program]) :-
    Count is min(Nodes * 43 // 10, Nodes * Nodes // 4),
    random_edges(Nodes, Count, Edges),
    append([ ({in(N, C)} :- node(N), colour(C)),
             (coloured(N) :- in(N, _)),
             (false :- node(N), \+ coloured(N)),
             (false :- in(N, C), in(N, D), C < D),
             (false :- edge(N, M), in(N, C), in(M, C))
           ], Edges, Program).
program(queens(Size),
        [ n(1..Size),
          ({in(R, C)} :- n(R), n(C)),
          (placed(R) :- in(R, _)),
          (false :- n(R), \+ placed(R)),
          (false :- in(R, C), in(R, D), C < D),
          (false :- in(R, C), in(S, C), R < S),
          (false :- in(R, C), n(S), R < S, D is C + S - R, in(S, D)),
          (false :- in(R, C), n(S), R < S, D is C - S + R, in(S, D))
        ]).
% A ring through all the nodes in a random order, hidden among random edges.
program(tour(Nodes), [node(1..Nodes)|Program]) :-
    Count is 3 * Nodes,
    random_edges(Nodes, Count, Others),
    numlist(1, Nodes, All),
    random_permutation(All, [First|Rest]),
    append([First|Rest], [First], Ring),
    findall(edge(X, Y), nextto(X, Y, Ring), Unsorted, Others),
    sort(Unsorted, Edges),
    append([ ({in(X, Y)} :- edge(X, Y)),
             (false :- in(X, Y), in(X, Z), Y < Z),
             (false :- in(X, Z), in(Y, Z), X < Y),
             (left(X) :- in(X, _)),
             (false :- node(X), \+ left(X)),
             (reached(Y) :- in(1, Y)),
             (reached(Y) :- reached(X), in(X, Y)),
             (false :- node(X), \+ reached(X))
           ], Edges, Program).

random_edges(Nodes, Count, Edges) :-
    set_random(seed(1)),
    findall(edge(X, Y),
            limit(Count, ( repeat, random_between(1, Nodes, X), random_between(1, Nodes, Y), X \== Y )),
            Edges).

hornbeam(Program, Found, Seconds) :-
    source_file(main, Self),
    timed(portray_clause, Program, "bin/hornbeam -g \"solve('~w')\" -t halt '~w'", [Self], Output,
          Seconds),
    term_string(Found, Output).

solve(File) :-
    (   stable_model(File, Chosen, [show([in])])
    ->  writeq(model(Chosen))
    ;   writeq(none)
    ).

clingo(Program, Flags, Output, Seconds) :-
    timed(clingo_statement, Program, "clingo -q '~w' ~w", [Flags], Output, Seconds).

% Writes a program to a file, and runs a command that names that file first.
timed(Write, Program, Format, Arguments, Output, Seconds) :-
    tmp_file_stream(text, File, Stream),
    forall(member(Statement, Program), call(Write, Stream, Statement)),
    close(Stream),
    format(string(Command), Format, [File|Arguments]),
    tmp_file(output, Result),
    format(string(Redirected), "~w > '~w'", [Command, Result]),
    get_time(Start),
    shell(Redirected, _),
    get_time(End),
    Seconds is End - Start,
    read_file_to_string(Result, Output, []),
    maplist(delete_file, [File, Result]).

clingo_statement(Stream, Statement) :-
    \+ \+ ( numbervars(Statement, 0, _),
            (   Statement = (Head :- Body)
            ->  ( Head == false -> true ; write(Stream, Head) ),
                comma_list(Body, Goals),
                maplist(clingo_goal, Goals, Texts),
                atomic_list_concat(Texts, ', ', Conditions),
                format(Stream, " :- ~w.~n", [Conditions])
            ;   format(Stream, "~w.~n", [Statement])
            )
          ).

clingo_goal(Goal, Text) :-
    (   Goal = (\+ Atom)
    ->  format(atom(Text), "not ~w", [Atom])
    ;   Goal = (Value is Expression)
    ->  format(atom(Text), "~w = ~w", [Value, Expression])
    ;   format(atom(Text), "~w", [Goal])
    ).
