% Runs the queries of a random program, and prints all that can be observed of them. It is
% portable, so that another system can be the reference.

:- style_check(-singleton).

main :- run(call).

run(Caller) :- forall(query(Goal), observe(Caller, Goal)).

observe(Caller, Goal) :-
    nb_setval(fuel, 150),
    abolish_all_tables,
    restore,
    note(query(Goal)),
    catch(( call(Caller, Goal), note(Goal), tick, fail ; true ), Ball, caught(Ball)),
    nl.

caught(Ball) :- ( Ball = error(Formal, _) -> note(Formal) ; note(Ball) ).

% Every call spends fuel, so any program ends, and at the same place in any system.
tick :-
    nb_getval(fuel, Fuel),
    (   Fuel > 0
    ->  Left is Fuel - 1,
        nb_setval(fuel, Left)
    ;   throw(out_of_fuel)
    ).

note(Term) :-
    clip(5, Term, Top),
    copy_term_nat(Top, Copy),
    \+ \+ ( numbervars(Copy, 0, _),
            write_term(Copy, [quoted(true), numbervars(true), ignore_ops(true)]) ),
    write(' ').

% A predicate that gets hot between changes, and that may be changed while it runs.
:- dynamic changing/1, count_down/1, changed/0.
changed.

restore :-
    (   retract(changed)
    ->  retractall(changing(_)), retractall(count_down(_)),
        assertz(changing(a)), assertz((changing(X) :- count_down(2), member(X, [1, f(b)]))),
        assertz((count_down(N) :- N > 0, !, tick, ( N =:= 3 -> changing(_) ; true ), M is N - 1, count_down(M))),
        assertz(count_down(0))
    ;   true
    ).

redefine(Way) :-
    (   Way > 3 -> true
    ;   ( changed -> true ; assertz(changed) ),
        change(Way)
    ).

change(0) :- asserta(changing(new)).
change(1) :- ignore(retract(changing(_))).
change(2) :- asserta((changing(late) :- asserta((count_down(1) :- !, note(redefined))))).
change(3) :- retractall(count_down(_)).

% Terms may be cyclic or huge.
clip(Depth, Term, Top) :-
    (   \+ compound(Term)
    ->  Top = Term
    ;   Depth =:= 0
    ->  Top = more
    ;   Below is Depth - 1,
        (   Term = [Head|Tail]
        ->  Name = cons, Arguments = [Head, Tail]
        ;   Term =.. [Name|Arguments]
        ),
        maplist(clip(Below), Arguments, Tops),
        Top =.. [Name|Tops]
    ).
