/** <module> From what the prover records to what a user gets
Clause references become places. An answer that came from a table gets a derivation by its
predicate's clauses, in which no answer depends on itself. A goal that matched no clause gets the
clauses that came nearest.
*/
:- module('$explain_proofs', [finished_proofs/3, finished_failures/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/interpreter/program)).
:- use_module(library(reasoning/common/interpreter/prover)).
:- use_module(library(reasoning/common/proofs)).
:- use_module(library(reasoning/common/interpreter/frames)).
:- use_module(library(reasoning/explain/names)).

%!  finished_proofs(+Raw, +Context, -Proofs) is det.
finished_proofs(Raw, Context, Proofs) :-
    empty_assoc(Empty),
    foldl(finished(Context), Raw, Proofs, Empty, _).

% Known maps an answer from a table to `derived(Proof)`, or to `open` while it has no derivation.
finished(Context, proof(Goal, Reason0, Raw), Proof, Known0, Known) :-
    (   Reason0 = table(Home)
    ->  derive_fully(Home:Goal, Context, Known0, Known),
        (   derivation(Home:Goal, Known, Derived)
        ->  Proof = Derived
        ;   Proof = proof(Goal, table, [])
        )
    ;   finished_reason(Reason0, Reason),
        Proof = proof(Goal, Reason, Proofs),
        foldl(finished(Context), Raw, Proofs, Known0, Known)
    ).

finished_reason(Raw, Reason) :-
    (   Raw = clause(Reference)
    ->  clause_place(Reference, Place),
        (   clause_property(Reference, fact)
        ->  Reason = fact(Place)
        ;   Reason = rule(Place)
        )
    ;   Reason = Raw
    ).

answer_key(Answer, Key) :-
    copy_term_nat(Answer, Key),
    numbervars(Key, 0, _).

derivation(Home:Goal, Known, Proof) :-
    answer_key(Home:Goal, Key),
    get_assoc(Key, Known, derived(Stored)),
    (   ground(Goal)
    ->  Proof = Stored
    ;   copy_term_nat(Stored, Proof),
        arg(goal of proof, Proof, Goal)
    ).

% A pass visits each answer once, so it may give up on one whose support is only found later. Passes
% are repeated as long as they find more.
derive_fully(Answer, Context, Known0, Known) :-
    derive(Context, Answer, Known0-same, Known1-Progress),
    (   derivation(Answer, Known1, _)
    ->  Known = Known1
    ;   assoc_to_list(Known1, Pairs),
        exclude(is_open, Pairs, Derived),
        list_to_assoc(Derived, Known2),
        (   Progress == more
        ->  derive_fully(Answer, Context, Known2, Known)
        ;   Known = Known2
        )
    ).

is_open(_-open).

derive(Context, Home:Goal, Known0-Progress0, State) :-
    answer_key(Home:Goal, Key),
    (   get_assoc(Key, Known0, _)
    ->  State = Known0-Progress0
    ;   put_assoc(Key, Known0, open, Known1),
        copy_term_nat(Goal, Copy),
        findall(Raw,
                ( call_delays(rederived(Home, Copy, Context, Raw), true), Copy =@= Goal ),
                Candidates),
        map_list_to_pairs(table_answers, Candidates, Pairs),
        sort(1, @=<, Pairs, Simplest),
        first_supported(Simplest, Key, Context, Known1-Progress0, State)
    ).

first_supported([], _, _, State, State).
first_supported([Needed-Raw|Candidates], Key, Context, State0, State) :-
    foldl(derive(Context), Needed, State0, Known1-Progress),
    (   forall(member(Answer, Needed), derivation(Answer, Known1, _))
    ->  finished(Context, Raw, Proof, Known1, Known2),
        put_assoc(Key, Known2, derived(Proof), Known),
        State = Known-more
    ;   first_supported(Candidates, Key, Context, Known1-Progress, State)
    ).

table_answers(Raw, Answers) :-
    table_answers(Raw, Answers, []).

table_answers(proof(Goal, Reason, Below)) -->
    (   { Reason = table(Home) }
    ->  [Home:Goal]
    ;   foldl(table_answers, Below)
    ).

%!  finished_failures(+Raw, +Context, +Detailed, -Failures) is det.
%   If Detailed is `true`, Failures have the further items that failure_tree/3 describes.
finished_failures(Raw, Context, Detailed, Failures) :-
    failures(Raw, finishing(Context, Detailed, _), Failures).

failures(Raw, Finishing, Failures) :-
    foldl(failure_items(Finishing), Raw, Failures, []).

failure_items(Finishing, traced(failure(Goal, Raw), Source, More)) -->
    { finished_cause(Raw, Goal, Finishing, Finished) -> Cause = Finished ; Cause = Raw },
    (   { Finishing = finishing(_, true, _) }
    ->  sourced(Source, Finishing, failure(Goal, Cause)),
        ( { More > 0 } -> [more(More)] ; [] )
    ;   [failure(Goal, Cause)]
    ).

sourced(none, _, Failure) --> [Failure].
sourced(source(Reference, Position, Values, Origins), finishing(Context, _, Cache), Failure) -->
    { clause_names(Cache, Reference, Found) -> Names = Found ; Names = [] },
    foldl(origin(Context, Names), Origins),
    (   { Failure = failure(_, builtin),
          convlist(named_value(Names), Values, Bindings),
          Bindings \== [],
          clause_goal(Reference, Position, Clause, Goal)
        }
    ->  { term_variables(Clause, Variables), maplist(named_variable, Names, Variables) },
        [written(Goal, Bindings, Failure)]
    ;   [Failure]
    ).

% Deriving a tabled answer would run its clauses again, with their side effects.
origin(Context, Names, Numbers-Raw) -->
    { findall(Name, ( member(N, Numbers), nth1(N, Names, Name) ), Given),
      without_tables(Raw, Plain),
      finished_proofs([Plain], Context, [Proof])
    },
    [origin(Given, Proof)].

without_tables(proof(Goal, Reason, Below), proof(Goal, Plain, Proofs)) :-
    ( Reason = table(_) -> Plain = (table) ; Plain = Reason ),
    maplist(without_tables, Below, Proofs).

named_value(Names, N-Value, Name = Value) :-
    nonvar(Value),
    nth1(N, Names, Name).

named_variable(Name, '$VAR'(Name)).

finished_cause(clauses(Raw), _, Finishing, clauses(Attempts)) :-
    maplist(finished_attempt(Finishing), Raw, Attempts).
finished_cause(within(Raw), _, Finishing, within(Failures)) :-
    failures(Raw, Finishing, Failures).
finished_cause(proved(Raw), _, finishing(Context, _, _), proved(Proofs)) :-
    finished_proofs(Raw, Context, Proofs).
finished_cause(no_match(Home), Goal, _, no_match(Nearest)) :-
    nearest_heads(Home, Goal, Nearest).

finished_attempt(Finishing, Raw, Attempt) :-
    (   Raw = tried(Place, RawFailures)
    ->  failures(RawFailures, Finishing, Failures),
        Attempt = tried(Place, Failures)
    ;   Attempt = Raw
    ).

% Heads that differ from Goal in one argument are found through the indexes. Those that keep the
% earlier arguments come first, as these tend to be the key.
nearest_heads(Home, Goal, Nearest) :-
    Goal =.. [Name|Arguments],
    findall(Pattern,
            ( select(_, Arguments, _, Loosened), Pattern =.. [Name|Loosened] ),
            Patterns0),
    reverse(Patterns0, Patterns),
    (   member(Head, Patterns),
        findall(Head-Place,
                ( limit(3, program_clause(Home, Head, _, Reference)),
                  clause_place(Reference, Place)
                ),
                Nearest),
        Nearest \== []
    ->  true
    ;   Nearest = []
    ).
