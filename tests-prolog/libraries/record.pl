% library(record).

:- use_module(library(record)).

:- record point(x:integer=0).
:- record pin(at:point).

:- begin_tests(record).

:- use_module(library(record)).
:- record point(x:integer=0, y:integer=0, label).

test(defaults, X =@= point(0, 0, _)) :-
    default_point(X).
test(making, [X, Y, Z] =@= [point(0, 2, _), 2, 0]) :-
    make_point([y(2)], X), point_y(X, Y), point_data(x, X, Z).
test(other_fields, [X, Y] =@= [point(1, 0, _), [z(1)]]) :-
    make_point([z(1), x(1)], X, Y).
test(changing, X == point(1, 0, a)) :-
    default_point(P), set_x_of_point(1, P, Q), set_point_fields([label(a)], Q, X).
test(types_are_checked, error(type_error(integer, a))) :-
    default_point(P), \+ is_point(point(a, 0, l)), set_x_of_point(a, P, _).
test(a_record_is_a_type, X == pin(point(2))) :-
    make_pin([at(point(2))], X).
test(a_nested_record_is_checked, error(type_error(record(user:point), point(a)))) :-
    make_pin([at(point(a))], _).

:- end_tests(record).
