:- begin_tests(redefinition).

% Each predicate is called often enough to be compiled before it is abolished.
count_down(0, _) :- !.
count_down(N, Stop) :-
    ( N =:= Stop -> abolish(count_down/2) ; true ), M is N - 1, count_down(M, Stop).

from(N, N).
from(N, X) :- M is N + 1, from(M, X).

test(a_running_loop_sees_that_it_is_abolished, error(existence_error(procedure, _))) :-
    count_down(200000, 5).
test(a_retried_loop_sees_that_it_is_abolished, error(existence_error(procedure, _))) :-
    from(1, X),
    ( X =:= 200000 -> abolish(from/2) ; true ),
    X > 200005.

:- end_tests(redefinition).
