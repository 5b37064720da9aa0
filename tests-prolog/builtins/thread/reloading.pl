% What other threads see while a file is loaded again.

:- begin_tests(reloading).

% The texts call this to have a thread that was there before them prove a goal.
reloaded:(outside(Goal, Answers) :-
    thread_self(Loader),
    thread_send_message(outsider, prove(Goal, Loader)),
    thread_get_message(answers(Answers))).

serve :-
    thread_get_message(Message),
    (   Message = prove(Goal, Client)
    ->  catch(findall(Goal, reloaded:Goal, Answers), error(Answers, _), true),
        thread_send_message(Client, answers(Answers)),
        serve
    ;   true
    ).

load(Text) :-
    setup_call_cleanup(open_string(Text, Stream),
                       load_files(reloaded:changing, [stream(Stream)]),
                       close(Stream)).

% Seen is what the second text has put in the global variable, and After the answers at the end.
reloading(First, Second, Goal, Seen-After) :-
    nb_setval(seen, nothing),
    setup_call_cleanup(thread_create(serve, _, [alias(outsider)]),
                       ( load(First),
                         reloaded:outside(Goal, _),
                         catch(load(Second), time_limit_exceeded, true),
                         reloaded:outside(Goal, After)
                       ),
                       ( thread_send_message(outsider, stop), thread_join(outsider), load("") )),
    nb_getval(seen, Seen).

test(others_keep_the_old_clauses_until_the_end, R == [p(1), p(2)]-[p(3), p(4)]) :-
    reloading("p(1). p(2).", "p(3). :- outside(p(_), A), nb_setval(seen, A). p(4).", p(_), R).
test(the_loader_sees_only_the_new_clauses, R == [3]-[p(3)]) :-
    reloading("p(1).", "p(3). :- findall(X, p(X), A), nb_setval(seen, A).", p(_), R).
test(a_thread_of_a_directive_sees_the_new_clauses, R == exited(3)-[p(3)]) :-
    reloading("p(1).",
              "p(3). :- thread_create((p(X), thread_exit(X)), T), thread_join(T, S),
                        nb_setval(seen, S).",
              p(_), R).
test(initialization_comes_after_the_change, R == [p(3)]-[p(3)]) :-
    reloading("p(1).", ":- initialization((outside(p(_), A), nb_setval(seen, A))). p(3).", p(_), R).
test(a_dropped_predicate_goes_at_the_end, R == [p(1)]-existence_error(procedure, reloaded:p/1)) :-
    reloading("p(1).", ":- outside(p(_), A), nb_setval(seen, A).", p(_), R).
test(an_empty_dynamic_predicate_stays_known, R == []-[]) :-
    reloading(":- dynamic e/1.", ":- outside(e(_), A), nb_setval(seen, A). :- dynamic e/1.", e(_),
              R).
test(a_predicate_that_is_only_declared_stays_shared, R == [1]-[s(1)]) :-
    reloading(":- dynamic s/1.",
              ":- dynamic s/1. :- outside(assertz(s(1)), _), findall(X, s(X), A), nb_setval(seen, A).",
              s(_), R).
test(a_dropped_declaration_goes_at_the_end, After == existence_error(procedure, reloaded:g/1)) :-
    reloading(":- dynamic g/1.", "", g(_), _-After).
test(what_others_change_meanwhile_is_kept, After == [d(y), d(x), d(a), d(new), d(z)]) :-
    reloading(":- dynamic d/1. d(old). :- assertz(d(a)), assertz(d(b)).",
              ":- dynamic d/1. d(new).
               :- outside((asserta(d(x)), asserta(d(y)), assertz(d(z)), retract(d(b))), _).",
              d(_), _-After).
test(local_clauses_stay_local, After-Own == [l(theirs)]-[]) :-
    reloading(":- thread_local l/1. :- outside(assertz(l(theirs)), _).",
              ":- thread_local l/1. :- findall(X, l(X), A), nb_setval(seen, A).", l(_), Own-After).
test(tables_follow_the_new_clauses, R == [t(1)]-[t(2)]) :-
    reloading(":- table t/1. t(X) :- p(X). p(1).",
              ":- table t/1. t(X) :- p(X). p(2). :- outside(t(_), A), nb_setval(seen, A).", t(_),
              R).
test(a_load_that_is_cut_short_is_shown_too, After == [p(3)]) :-
    reloading("p(1).", "p(3). :- throw(time_limit_exceeded). p(4).", p(_), _-After).

test(a_thread_that_has_ended_keeps_no_declaration, fail) :-
    thread_create(true, Thread),
    thread_join(Thread),
    load(":- dynamic former/1."),
    load("former(1)."),
    predicate_property(reloaded:former(_), dynamic).

read_until_stopped :-
    repeat,
    findall(X, reloaded:digit(X), Digits),
    (   memberchk(Digits, [[1, 2, 3], [4, 5, 6]]) -> true ; throw(saw(Digits)) ),
    thread_peek_message(stop),
    !.

test(a_busy_reader_sees_only_whole_versions, Status == true) :-
    load("digit(1). digit(2). digit(3)."),
    thread_create(read_until_stopped, Reader),
    forall(between(1, 100, _),
           ( load("digit(4). digit(5). digit(6)."), load("digit(1). digit(2). digit(3).") )),
    catch(thread_send_message(Reader, stop), error(existence_error(_, _), _), true),
    thread_join(Reader, Status).

:- end_tests(reloading).
