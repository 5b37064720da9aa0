% library(broadcast).

:- begin_tests(broadcast).

test(every_listener_hears_newest_first, [cleanup(unlisten(t)), Text == "ba"]) :-
    listen(t, bell, write(a)), listen(t, bell, fail), listen(t, bell, write(b)),
    with_output_to(string(Text), broadcast(bell)).
test(a_request_has_an_answer_for_each_listener, [cleanup(unlisten(t)), all(X == [2, 1])]) :-
    listen(t, size(1), true), listen(t, size(2), true),
    broadcast_request(size(X)).
test(listening_twice_counts_once, [cleanup(unlisten(t)), N == 1]) :-
    listen(t, size(X), X = 1), listen(t, size(Y), Y = 1),
    aggregate_all(count, listening(t, _, _), N).
test(unlisten_removes_only_its_event, [cleanup(unlisten(t)), all(E == [b])]) :-
    listen(t, a, true), listen(t, b, true), unlisten(t, a),
    listening(t, E, _).
test(unlisten_can_name_the_goal, X == [2]) :-
    listen(ear, heard(A), A = 1),
    listen(ear, heard(B), B = 2),
    unlisten(ear, heard(C), C = 1),
    findall(N, broadcast_request(heard(N)), X),
    unlisten(ear).

:- end_tests(broadcast).
