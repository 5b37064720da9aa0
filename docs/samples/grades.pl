% A program for the manual, whose tests leave parts of it out.
grade(Score, Grade) :-
    (   Score >= 50
    ->  Grade = pass
    ;   Grade = fail
    ).

remark(pass, "Well done").
remark(fail, "Try again").

retake(Score) :-
    grade(Score, fail).

:- begin_tests(grades).

test(half_is_enough, Remark == "Well done") :-
    grade(50, Grade),
    remark(Grade, Remark).

:- end_tests(grades).
