/** <module> The user as a database
An inquiry is `inquiry(Base, Source, Stack)`. The stack has `active(Head, Body, Place)` for each
clause in use, innermost first, and answers the question why.
*/
:- module('$expert_shell_questions', [user_solution/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/expert_shell/memory)).
:- use_module(library(reasoning/expert_shell/sentences)).
:- use_module(library(reasoning/expert_shell/types)).
:- use_module(library(reasoning/common/labels)).

inquiry_fields(inquiry(base, source, stack)).

%!  user_solution(+Inquiry, ?Goal, -Number) is nondet.
%   Answer Number solves Goal. The user is asked once the stored answers are used up.
user_solution(Inquiry, Goal, Number) :-
    solution_after(0, Inquiry, Goal, Number).

solution_after(Seen, Inquiry, Goal, Number) :-
    arg(base of inquiry, Inquiry, Base),
    latest_number(Latest),
    (   answer(Base, Number, yes(Goal)),
        Number > Seen
    ;   (   \+ \+ ( answer(Base, Later, yes(Goal)), Later > Latest )
        ->  true
        ;   \+ settling_answer(Base, Goal, _),
            latest_number(Before),
            enquire(Inquiry, Goal),
            \+ latest_number(Before)
        ),
        solution_after(Latest, Inquiry, Goal, Number)
    ).

enquire(Inquiry, Goal) :-
    Inquiry = inquiry(Base, Source, _),
    (   unique_question(Base, Goal, General)
    ->  Question = General
    ;   copy_term_nat(Goal, Question)
    ),
    (   ground(Question)
    ->  reply(Inquiry, Goal, Question, "", yes_no, Word),
        Answer =.. [Word, Question],
        remember(Base, Answer)
    ;   instance_type(Base, Question, Type),
        (   nonvar(General)
        ->  reply(Inquiry, Goal, Question, "", (Type ; oneof([no])), Meaning),
            take(Meaning, Base, Question)
        ;   Source = callback(_)
        ->  reply(Inquiry, Goal, Question, "", (oneof([no]) ; list(Type)), Meanings),
            forall(( is_list(Meanings), member(Meaning, Meanings) ), take(Meaning, Base, Question)),
            take(no, Base, Question)
        ;   several(Inquiry, Question, Type, "")
        )
    ).

several(Inquiry, Question, Type, Remark) :-
    reply(Inquiry, Question, Question, Remark, (Type ; oneof([no, enough])), Meaning),
    arg(base of inquiry, Inquiry, Base),
    take(Meaning, Base, Question),
    (   Meaning = yes(_)
    ->  several(Inquiry, Question, Type, " (another, no or enough)")
    ;   true
    ).

take(yes(Fact), Base, _) :-
    (   answer(Base, _, yes(Fact))
    ->  true
    ;   remember(Base, yes(Fact))
    ).
take(no, Base, Question) :- remember(Base, no(Question)).
take(enough, _, _).

instance_type(Base, Question,
              read_by('$expert_shell_questions':instance(Base, Question, Types), Text)) :-
    term_variables(Question, Variables),
    maplist(variable_type(Base, Question), Variables, Declared),
    maplist(answer_type(Base), Declared, Types),
    maplist(type_description, Types, Descriptions),
    atomic_list_concat(Descriptions, ', a comma, and ', Text).

% A listed value is never taken for one of the shell's own words, but free text is.
instance(Base, Question, Types, Reply, yes(Fact)) :-
    copy_term(Question, Fact),
    term_variables(Fact, Values),
    (   Types = [Type]
    ->  (   ( Type = oneof(_) ; Type == yes_no )
        ->  true
        ;   \+ reply_value(Reply, oneof([no, n, enough, why, help, quit]), _)
        ),
        Parts = [Reply]
    ;   is_list(Reply)
    ->  Parts = Reply
    ;   reply_value(Reply, term, Tuple),
        comma_list(Tuple, Parts),
        same_length(Parts, Types)
    ->  true
    ;   string(Reply),
        split_string(Reply, ",", " ", Parts)
    ),
    maplist(reply_value, Parts, Types, Values),
    is_well_typed(Base, Fact),
    \+ ( unique_question(Base, Fact, Rival), answer(Base, _, yes(Rival)), Rival \== Fact ).

reply(Inquiry, Goal, Question, Remark, Type, Meaning) :-
    Inquiry = inquiry(Base, Source, _),
    sentence(Base, question, Question, Text),
    string_concat(Text, Remark, Prompt),
    type_description(Type, Legal),
    Reader = read_by('$expert_shell_questions':understood(Source, Type), Legal),
    repeat,
    ask(Source, Question, Prompt, Reader, Understood),
    (   Understood = answer(Meant)
    ->  !,
        Meaning = Meant
    ;   obey(Understood, Inquiry, Goal, Legal),
        fail
    ).

understood(Source, Type, Reply, Understood) :-
    (   reply_value(Reply, Type, Meaning)
    ->  Understood = answer(Meaning)
    ;   reply_value(Reply, yes_no, no)
    ->  Understood = answer(no)
    ;   Source \= callback(_),
        reply_value(Reply, oneof([why, help, quit]), Understood)
    ).

obey(quit, _, Goal, _) :-
    existence_error(answer, Goal).
obey(help, inquiry(_, Source, _), _, Legal) :-
    say(Source, "Answer ~w. Or type why, to see what the answer is for, or quit.~n", [Legal]).
obey(why, inquiry(Base, Source, Stack), Goal, _) :-
    sentence(Base, positive, Goal, Text),
    say(Source, "I am trying to show that ~w.~n", [Text]),
    forall(nth1(N, Stack, active(Head, Body, Place)),
           ( clause_lines(Base, Head, Body, [First|Lines]),
             place_text(Place, Where),
             say(Source, "~d. ~w  (~w)~n", [N, First, Where]),
             forall(member(Line, Lines), say(Source, "   ~w~n", [Line]))
           )).
