/** <module> Term expansion
While a file is loaded, each term is offered to `term_expansion/2`, and then each goal of the
result to `goal_expansion/2`. The hooks are those of the module that is being loaded, then those
of `user` and `system`. The hooks of arity 4 are called too, with unbound positions.
@group load
*/
:- module('$expansion', [expand_term/2, expand_term/4]).

%!  expand_term(+Term, -Expanded) is det.
%!  expand_term(+Term, ?Position, -Expanded, -ExpandedPosition) is det.
%   Expanded is the clause, or the list of clauses, that loading Term would store. The positions
%   are left as they are.
expand_term(Term, Expanded) :-
    '$expansion_modules'(Modules),
    offered(Modules, [Term], Terms),
    expanded_clauses(Terms, Clauses),
    (   Clauses = [Clause]
    ->  Expanded = Clause
    ;   Expanded = Clauses
    ).

expand_term(Term, _, Expanded, _) :-
    expand_term(Term, Expanded).

% These loops run for every term of a source, so they make no meta-calls.
offered([], Terms, Terms).
offered([Module|Modules], Terms, Results) :-
    offer_terms(Terms, Module, Next),
    offered(Modules, Next, Results).

offer_terms([], _, []).
offer_terms([Term|Terms], Module, Results) :-
    offer_term(Module, Term, Own),
    append(Own, Rest, Results),
    offer_terms(Terms, Module, Rest).

expanded_clauses([], []).
expanded_clauses([Term|Terms], [Clause|Clauses]) :-
    expanded_clause(Term, Clause),
    expanded_clauses(Terms, Clauses).

offer_term(Module, Term, Results) :-
    (   nonvar(Term),
        (   '$has_hook'(Module, term_expansion, 4),
            Module:term_expansion(Term, _, Result, _)
        ;   '$has_hook'(Module, term_expansion, 2),
            Module:term_expansion(Term, Result)
        )
    ->  (   is_list(Result)
        ->  Results = Result
        ;   Results = [Result]
        )
    ;   Results = [Term]
    ).

expanded_clause(Term, Clause) :-
    (   var(Term)
    ->  Clause = Term
    ;   Term = (_ --> _)
    ->  dcg_translate_rule(Term, Rule),
        expanded_clause(Rule, Clause)
    ;   Term = Place:Placed,
        subsumes_term('$source_location'(_, _), Place)
    ->  Clause = Place:Expanded,
        expanded_clause(Placed, Expanded)
    ;   '$has_dot'(Term)
    ->  '$clause_without_dots'(Term, Plain),
        with_expanded_goals(Plain, Clause)
    ;   with_expanded_goals(Term, Clause)
    ).

with_expanded_goals(Term, Clause) :-
    (   ( '$goal_hooks'([], []) ; \+ '$may_expand_goals'(Term) )
    ->  Clause = Term
    ;   '$goal_expansion':expanded_bodies(Term, Clause)
    ).
