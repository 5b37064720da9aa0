/** <module> Looking back on a consultation
How a result was reached, why there was none, and what the user has said.
*/
:- module('$expert_shell_review',
          [walk_proof/3, record_blame/3, say_blame/3, change_answers/2, chosen/5]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/proofs)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/expert_shell/memory)).
:- use_module(library(reasoning/expert_shell/sentences)).
:- use_module(library(reasoning/common/labels)).

%!  walk_proof(+Base, +Source, +Proof) is det.
%   Shows the subgoals of Proof, and lets the user descend into them.
walk_proof(Base, Source, Proof) :-
    Proof = proof(Goal, Reason, Proofs),
    maplist(arg(goal of proof), Proofs, Goals),
    sentences(Base, [Goal|Goals], [Text|Texts]),
    reason_text(Base, Reason, Why),
    (   Proofs == []
    ->  say(Source, "~w: ~w.~n", [Text, Why])
    ;   say(Source, "~w, ~w, because~n", [Text, Why]),
        numbered(Source, Texts),
        choice(Base, Source, Proof, "Explain which (a number, or stop)?")
    ).

choice(Base, Source, Proof, Prompt) :-
    Proof = proof(Goal, _, Proofs),
    length(Proofs, Count),
    format(string(Legal), "a number from 1 to ~d, repeat or stop", [Count]),
    ask(Source, subgoal, Prompt, read_by('$expert_shell_review':direction(Count), Legal),
        Direction),
    (   Direction == stop
    ->  true
    ;   Direction == repeat
    ->  walk_proof(Base, Source, Proof)
    ;   nth1(Direction, Proofs, Subproof),
        walk_proof(Base, Source, Subproof),
        sentence(Base, positive, Goal, Text),
        format(string(Offer), "Back at: ~w. Repeat or stop?", [Text]),
        choice(Base, Source, Proof, Offer)
    ).

direction(Count, Reply, Direction) :-
    (   position(Count, Reply, Direction)
    ;   reply_value(Reply, oneof([stop, s, repeat, r]), Word),
        member(Direction, [stop, repeat]),
        sub_atom(Direction, 0, _, _, Word)
    ).

position(Count, Reply, N) :-
    reply_value(Reply, integer, N),
    between(1, Count, N).

numbered(Source, Texts) :-
    forall(nth1(N, Texts, Text), say(Source, "~t~d.~5| ~w~n", [N, Text])).

reason_text(_, user, "you said so").
reason_text(_, builtin, "built in").
reason_text(_, negation, "the contrary cannot be proved").
reason_text(_, query, "as asked").
reason_text(_, fact(Place), Text) :-
    place_text(Place, Where),
    format(string(Text), "a fact in the knowledge base (~w)", [Where]).
reason_text(_, rule(Place), Text) :-
    place_text(Place, Where),
    string_concat("by the rule at ", Where, Text).
reason_text(Base, labelled(Label, Reason), Text) :-
    reason_text(Base, Reason, Plain),
    (   number(Label)
    ->  format(string(Text), "~w, with certainty ~w", [Plain, Label])
    ;   assumption_text(Base, Label, Assumption),
        format(string(Text), "~w, assuming that ~w", [Plain, Assumption])
    ).

%!  record_blame(+Base, +Record, -Blame) is det.
%   Blame is `blame(Answer, Failed, Ancestors)`, or `none`.
record_blame(Base, record(Number, Failed, Ancestors), Blame) :-
    (   answer(Base, Number, Answer)
    ->  Blame = blame(Answer, Failed, Ancestors)
    ;   Blame = none
    ).

%!  say_blame(+Base, +Source, +Blame) is det.
say_blame(_, Source, none) :-
    say(Source, "None of your answers is to blame.~n", []).
say_blame(Base, Source, blame(Answer, Failed, Ancestors)) :-
    answer_text(Base, Answer, Said),
    say(Source, "You said that ~w,~n", [Said]),
    (   Answer =@= no(Failed)
    ->  Goals = Ancestors
    ;   Goals = [Failed|Ancestors]
    ),
    forall(member(Goal, Goals),
           ( sentence(Base, negative, Goal, Text), say(Source, "  so ~w~n", [Text]) )).

answer_text(Base, Answer, Text) :-
    (   Answer = yes(Fact)
    ->  sentence(Base, positive, Fact, Text)
    ;   Answer = no(Goal),
        sentence(Base, negative, Goal, Denial),
        (   \+ answer(Base, _, yes(Goal))
        ->  Text = Denial
        ;   string_concat(Denial, ", in any other case", Text)
        )
    ).

%!  change_answers(+Base, +Source) is det.
%   Lists the stored answers, and erases those that the user picks.
change_answers(Base, Source) :-
    findall(Number-Text, ( answer(Base, Number, Answer), answer_text(Base, Answer, Text) ), Pairs),
    (   Pairs == []
    ->  say(Source, "There are no answers.~n", [])
    ;   chosen(Source, erase, "Erase which (numbers, or none)?", Pairs, Numbers),
        maplist(forget(Base), Numbers)
    ).

%!  chosen(+Source, +Question, +Prompt, +Pairs, -Keys) is det.
%   Lists the texts in the `Key-Text` Pairs. The user picks Keys by number.
chosen(Source, Question, Prompt, Pairs, Keys) :-
    pairs_values(Pairs, Texts),
    numbered(Source, Texts),
    length(Pairs, Count),
    format(string(Legal), "none, or numbers from 1 to ~d", [Count]),
    ask(Source, Question, Prompt, read_by('$expert_shell_review':positions(Count), Legal),
        Positions),
    findall(Key, ( member(N, Positions), nth1(N, Pairs, Key-_) ), Keys).

positions(Count, Reply, Positions) :-
    (   reply_value(Reply, oneof([none, no, n]), _)
    ->  Positions = []
    ;   (   string(Reply)
        ->  split_string(Reply, " \t,[]", "", Parts),
            subtract(Parts, ["", "and"], Items),
            Items \== []
        ;   flatten([Reply], Items)
        ),
        maplist(position(Count), Items, Positions)
    ).
