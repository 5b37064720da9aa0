/** <module> Rules that are partly matched
A resolvent is `resolvent(Place, Head, Remaining, Literals)`, where Remaining are those of the
rule's Literals that are not matched yet.
*/
:- module('$forward_chaining_resolvents',
          [ rule_resolvent/2, keep_resolvent/3, resolvent/3, drop_resolvent/2, clear_resolvents/1,
            matches_fact/3, resolvent_fields/1
          ]).
:- use_module(library(reasoning/common/store/store)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/triggers)).

resolvent_fields(resolvent(place, head, remaining, literals)).

rule_resolvent(rule(Place, Head, Literals, _, _), resolvent(Place, Head, Literals, Literals)).

% Keeps a resolvent under a ground Key. Fails if a variant has been kept before.
keep_resolvent(Run, Key, Resolvent) :-
    Resolvent = resolvent(Place, Head, Remaining, _),
    run_part(Run, partial(seen), Seen),
    variant_sha1(Head-Remaining, Digest),
    \+ stored(Seen, digest(Digest), _),
    take_step(Run, Place),
    store_add(Seen, back, digest(Digest), seen),
    run_part(Run, partial(resolvents), Resolvents),
    store_add(Resolvents, back, key(Key), Resolvent).

resolvent(Run, Key, Resolvent) :-
    run_part(Run, partial(resolvents), Resolvents),
    once(stored(Resolvents, key(Key), Resolvent)).

drop_resolvent(Run, Key) :-
    run_part(Run, partial(resolvents), Resolvents),
    ignore(store_remove(Resolvents, key(Key))).

% Forgets what the rules of the last partition left in the parts named partial(_).
clear_resolvents(Run) :-
    run_part(Run, partial(_), Parts),
    clear_store(Parts),
    clear_triggers(Parts).

matches_fact(pos(Atom, Id), Id, Fact) :-
    copy_term(Fact, Copy),
    unify_with_occurs_check(Atom, Copy).
