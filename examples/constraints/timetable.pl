% A day's lessons in two rooms, which are to end as early as they can. No teacher or class is in two
% lessons at once, some lessons follow others, and the teachers have hours in which they can start.

:- use_module(library(clpfd)).

%   lesson(Subject, Class, Teacher, Hours)
lesson(algebra, first, noether, 2).
lesson(physics, first, meitner, 1).
lesson(laboratory, first, meitner, 2).
lesson(logic, second, noether, 1).
lesson(chemistry, second, meitner, 2).
lesson(poetry, second, sappho, 1).
lesson(greek, third, sappho, 2).
lesson(geometry, third, noether, 2).

follows(laboratory, physics).
follows(physics, algebra).

starts(noether, 9..15).
starts(meitner, 9..16).
starts(sappho, 11..12 \/ 14..16).

timetable(Lessons, Finish) :-
    findall(lesson(S, C, T, H)-_, lesson(S, C, T, H), Lessons),
    maplist(task(Finish), Lessons, Tasks),
    cumulative(Tasks, [limit(2)]),
    findall(Who, ( lesson(_, Class, Teacher, _), member(Who, [Class, Teacher]) ), Everyone),
    sort(Everyone, People),
    maplist(one_at_a_time(Lessons), People),
    findall(Later-Earlier, follows(Later, Earlier), Orders),
    maplist(in_order(Tasks), Orders),
    pairs_values(Lessons, Starts),
    Finish in 9..18,
    labeling([min(Finish)], [Finish|Starts]).

task(Finish, lesson(Subject, _, Teacher, Hours)-Start, task(Start, Hours, End, 1, Subject)) :-
    starts(Teacher, Domain),
    Start in Domain,
    End #=< Finish.

one_at_a_time(Lessons, Who) :-
    convlist(attends(Who), Lessons, Own),
    pairs_keys_values(Own, Starts, Durations),
    serialized(Starts, Durations).

attends(Who, lesson(_, Class, Teacher, Hours)-Start, Start-Hours) :-
    memberchk(Who, [Class, Teacher]).

in_order(Tasks, Later-Earlier) :-
    memberchk(task(Start, _, _, _, Later), Tasks),
    memberchk(task(_, _, End, _, Earlier), Tasks),
    End #=< Start.

:- initialization(main, main).

main :-
    once(timetable(Lessons, Finish)),
    transpose_pairs(Lessons, ByTime),
    forall(member(Start-lesson(Subject, Class, Teacher, Hours), ByTime),
           ( End is Start + Hours,
             format("~t~d~2|-~d  ~w~t~19|~w~t~27|~w~n", [Start, End, Subject, Class, Teacher])
           )),
    format("The day ends at ~d.~n", [Finish]).
