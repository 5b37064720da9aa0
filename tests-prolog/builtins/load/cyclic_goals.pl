% Goal expansion refuses a goal that contains itself, and accepts cyclic data.

:- begin_tests(cyclic_goals).

test(goal_inside_itself,
     [ forall(member(Shape, [(Goal, Goal), a:Goal, \+ Goal, findall(_, Goal, _), call(Goal, 1)])),
       error(representation_error(acyclic_term))
     ]) :-
    Goal = Shape,
    expand_goal(Goal, _).
test(cyclic_data, Expanded == (true, atom(Data))) :-
    Data = f(Data),
    expand_goal((true, atom(Data)), Expanded).

:- end_tests(cyclic_goals).
