/** <module> Literals against the stored facts, and virtual facts */
:- module('$forward_chaining_literals', [literal_holds/3, body_holds/3, fire_rule/3]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/store/store)).
:- use_module(library(reasoning/forward_chaining/provided)).
:- use_module(library(reasoning/forward_chaining/run)).

% Draws every conclusion of a rule from the stored facts. Each is visible at once.
fire_rule(Run, Where, rule(Place, Head, Literals, _, _)) :-
    place_rule(Place, Name),
    note_event(Run, tried(Name)),
    forall(body_holds(Literals, Run, Place), conclude(Run, Where, Place, Head, Literals, _)).

body_holds([], _, _).
body_holds([Literal|Literals], Run, Place) :-
    literal_holds(Literal, Run, Place),
    body_holds(Literals, Run, Place).

literal_holds(pos(Atom, Id), Run, _) :-
    known_fact(Run, Atom, Id).
literal_holds(neg(Atom, _), Run, _) :-
    \+ known_fact(Run, Atom, _).
literal_holds(test(Goal), _, Place) :-
    catch(Goal, error(Formal, _), holds_after_error(Formal, Goal, Place)).
literal_holds(call(Goal), _, _) :-
    call(Goal).
literal_holds(ask(Atom, Prompt), Run, _) :-
    virtual_fact(Atom, Prompt, Run).
literal_holds(denied(Atom, Prompt), Run, _) :-
    \+ virtual_fact(Atom, Prompt, Run).

% A condition such as length(nile, Miles) is not meant for Prolog. It is a fact that nobody stated.
holds_after_error(Formal, Goal, Place) :-
    ( Goal = (\+ Atom) -> Holds = true ; Atom = Goal, Holds = false ),
    (   Formal = type_error(_, _),
        is_pure(Atom)
    ->  Holds == true
    ;   fault(Place, Formal, "in ~p", [Goal])
    ).

% No question is put if a given fact matches, or if an earlier question covered it.
virtual_fact(Atom, Prompt, Run) :-
    run_part(Run, questions, Questions),
    run_part(Run, replies, Replies),
    (   \+ known_fact(Run, Atom, _)
    ->  (   copy_term(Atom, Frozen),
            numbervars(Frozen, 0, _),
            stored(Questions, Frozen, _)
        ->  true
        ;   replied_facts(Atom, Prompt, Run, Facts),
            store_add(Questions, back, Atom, asked),
            forall(( member(Fact, Facts), \+ stored_variant(Replies, Fact, _) ),
                   store_add(Replies, back, Fact, told))
        ),
        stored(Replies, Atom, _)
    ;   known_fact(Run, Atom, _)
    ).

% An open question takes values if it has one variable, and whole facts if it has more.
replied_facts(Atom, Prompt, Run, Facts) :-
    answer_source(Run, Source),
    prompt_text(Atom, Prompt, Text),
    term_variables(Atom, Variables),
    (   Variables == []
    ->  ask(Source, Atom, Text, yes_no, Reply),
        findall(Atom, Reply == yes, Facts)
    ;   (   Variables = [Wanted]
        ->  Type = list(term)
        ;   Wanted = Atom,
            Type = read_by('$forward_chaining_literals':instances(Atom), "matching facts")
        ),
        ask(Source, Atom, Text, (oneof([none, no]) ; Type), Reply),
        findall(Atom, ( is_list(Reply), member(Wanted, Reply) ), Facts)
    ),
    note_event(Run, asked(Atom, Reply)).

instances(Atom, Reply, Facts) :-
    reply_value(Reply, term, Term),
    (   is_list(Term)
    ->  Facts = Term
    ;   comma_list(Term, Facts)
    ),
    maplist(subsumes_term(Atom), Facts).

prompt_text(Atom, Prompt, Text) :-
    copy_term(Atom-Prompt, Question-Parts),
    numbervars(Question, 0, _),
    (   Parts \== default
    ->  with_output_to(string(Text), maplist(write, Parts))
    ;   ground(Atom)
    ->  format(string(Text), "Is it true that ~p?", [Question])
    ;   format(string(Text), "When is it true that ~p?", [Question])
    ).
