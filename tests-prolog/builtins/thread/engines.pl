% Engines.

:- begin_tests(engines).

:- dynamic noted/1.
:- thread_local mine/1.

answers(Engine, Answers) :-
    (   engine_next(Engine, Answer)
    ->  Answers = [Answer|Rest],
        answers(Engine, Rest)
    ;   Answers = []
    ).

answers_of(Template, Goal, Answers) :-
    engine_create(Template, Goal, Engine),
    answers(Engine, Answers).

sum(Sum) :-
    engine_fetch(N),
    Next is Sum + N,
    engine_yield(Next),
    sum(Next).

nested(Answer) :-
    engine_create(X, nested(X), Engine),
    engine_next(Engine, Answer).

:- table yielding/0.
yielding :- engine_yield(x).

test(answers_come_in_order, Answers == [a, b, c]) :-
    answers_of(X, member(X, [a, b, c]), Answers).
test(engines_interleave, Pairs == [1-10, 2-11]) :-
    engine_create(X, between(1, inf, X), Low),
    engine_create(X, between(10, inf, X), High),
    findall(A-B, ( between(1, 2, _), engine_next(Low, A), engine_next(High, B) ), Pairs).
test(yields_come_before_the_answer, Answers == [1, 2, 1, 3, end]) :-
    answers_of(end, forall(member(X, [2, 3]), ( engine_yield(1), engine_yield(X) )), Answers).
test(an_engine_keeps_state, Sums == [1, 3, 6]) :-
    engine_create(_, sum(0), Engine),
    maplist(engine_post(Engine), [1, 2, 3], Sums).
test(only_one_term_waits, error(permission_error(post_to, engine, _))) :-
    engine_create(_, true, Engine),
    engine_post(Engine, a),
    engine_post(Engine, b).
test(fetching_needs_a_term, error(existence_error(term, delivery, _))) :-
    answers_of(X, engine_fetch(X), _).
test(an_exception_comes_out, throws(ball)) :-
    answers_of(_, throw(ball), _).
test(replies_can_be_reified, Replies = [the(a), no, exception(error(existence_error(_, _), _))]) :-
    engine_create(X, X = a, Engine),
    findall(Reply, ( between(1, 3, _), engine_next_reified(Engine, Reply) ), Replies).
test(destroying_runs_cleanup, Notes == [tidy]) :-
    engine_create(_, call_cleanup(engine_yield(a), assertz(noted(tidy))), Engine),
    engine_next(Engine, a),
    \+ noted(_),
    engine_destroy(Engine),
    \+ is_engine(Engine),
    findall(Note, retract(noted(Note)), Notes).
test(an_alias_is_the_name, Self == named) :-
    engine_create(X, engine_self(X), Engine, [alias(named)]),
    current_engine(Engine),
    engine_next(named, Self).
test(outside_there_is_no_self, fail) :-
    engine_self(_).
test(local_clauses_and_globals_are_its_own, Answers == []) :-
    assertz(mine(1)),
    nb_setval(outer, 1),
    answers_of(X, ( mine(X) ; nb_current(outer, X) ), Answers).
test(constraints_come_out, fail) :-
    answers_of(X, dif(X, a), [a]).
test(another_thread_may_go_on, Status == exited(2)) :-
    engine_create(X, between(1, 3, X), Engine),
    engine_next(Engine, 1),
    thread_create(( engine_next(Engine, N), thread_exit(N) ), Thread),
    thread_join(Thread, Status).
test(an_engine_has_its_callers_locks, Answers == [ok]) :-
    with_mutex(m, answers_of(ok, with_mutex(m, true), Answers)).
test(the_callers_time_limit_holds, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.02, answers_of(_, ( repeat, fail ), _)).
test(the_callers_inference_limit_holds, Result == inference_limit_exceeded) :-
    call_with_inference_limit(answers_of(_, ( repeat, fail ), _), 10000, Result).
test(an_engine_cannot_resume_itself, error(permission_error(resume, engine, _))) :-
    answers_of(X, ( engine_self(Self), engine_next(Self, X) ), _).
test(nesting_is_bounded, error(resource_error(nesting))) :-
    nested(_).
test(a_tabled_call_cannot_yield, error(permission_error(yield, engine, _))) :-
    answers_of(_, yielding, _).
test(a_thread_is_no_engine, error(type_error(engine, main))) :-
    engine_next(main, _).

:- end_tests(engines).
