/** <module> What the user has said
An answer is `yes(Fact)`, or `no(Goal)`, which denies all instances of Goal but those that have a
`yes`. Answers are numbered in the order in which they were given.
*/
:- module('$expert_shell_memory',
          [ answer/3, remember/2, forget/2, unique_question/3, settling_answer/3, latest_number/1
          ]).
:- use_module(library(reasoning/expert_shell/base)).

:- dynamic answer/3.                    % Base, Number, Answer

%!  remember(+Base, +Answer) is det.
remember(Base, Answer) :-
    flag('$expert_answers', Last, Last + 1),
    Number is Last + 1,
    copy_term_nat(Answer, Plain),
    assertz(answer(Base, Number, Plain)).

%!  latest_number(-Number) is det.
latest_number(Number) :-
    flag('$expert_answers', Number, Number).

%!  forget(+Base, +Number) is det.
%   Forgetting a value also forgets that there were no more, so that it can be asked for again.
forget(Base, Number) :-
    (   retract(answer(Base, Number, yes(Fact)))
    ->  retractall(answer(Base, _, no(Fact)))
    ;   retractall(answer(Base, Number, _))
    ).

%!  unique_question(+Base, +Goal, -Question) is semidet.
%   Question is the most general goal with the same keys as Goal, and has at most one answer.
unique_question(Base, Goal, Question) :-
    declared(Base, unique(Pattern, Keys)),
    copy_term(Pattern-Keys, Question-Values),
    subsumes_term(Pattern, Goal),
    Pattern = Goal,
    ground(Keys),
    !,
    Values = Keys.

%!  settling_answer(+Base, +Goal, -Number) is semidet.
%   Since that answer, there is nothing more to ask about Goal.
settling_answer(Base, Goal, Number) :-
    (   (   unique_question(Base, Goal, Question)
        ;   ground(Goal),
            Question = Goal
        ),
        answer(Base, Number, yes(Question))
    ;   answer(Base, Number, no(Denied)),
        subsumes_term(Denied, Goal)
    ),
    !.
