/** <module> Term expansion
While a file is loaded, each term is offered to `term_expansion/2`, and then each goal of the
result to `goal_expansion/2`. The hooks are those of the module that is being loaded, then those
of `user` and `system`. The hooks of arity 4 also get the positions that `read_term/2` gives for
`subterm_positions`. What a hook makes has the positions that it returns, which may be unbound.
@group load
*/
:- module('$expansion', [expand_term/2, expand_term/4]).

%!  expand_term(+Term, -Expanded) is det.
%!  expand_term(+Term, ?Position, -Expanded, -ExpandedPosition) is det.
%   Expanded is the clause, or the list of clauses, that loading Term would store. For a list,
%   ExpandedPosition is a `list_position/4` with the position of each.
expand_term(Term, Expanded) :-
    expand_term(Term, _, Expanded, _).

expand_term(Term, Position, Expanded, ExpandedPosition) :-
    '$expansion_modules'(Modules),
    offered(Modules, [Term-Position], Terms),
    expanded_clauses(Terms, Clauses, Positions),
    (   Clauses = [Clause]
    ->  Expanded = Clause,
        Positions = [ExpandedPosition]
    ;   Expanded = Clauses,
        (   var(Position)
        ->  true
        ;   '$positions':range(Position, From-To),
            ExpandedPosition = list_position(From, To, Positions, none)
        )
    ).

% These loops run for every term of a source, so they make no meta-calls.
offered([], Terms, Terms).
offered([Module|Modules], Terms, Results) :-
    offer_terms(Terms, Module, Next),
    offered(Modules, Next, Results).

offer_terms([], _, []).
offer_terms([Term-Position|Terms], Module, Results) :-
    offer_term(Module, Term, Position, Results, Rest),
    offer_terms(Terms, Module, Rest).

expanded_clauses([], [], []).
expanded_clauses([Term-Position|Terms], [Clause|Clauses], [New|Positions]) :-
    expanded_clause(Term, Position, Clause, New),
    expanded_clauses(Terms, Clauses, Positions).

offer_term(Module, Term, Position, Results, Rest) :-
    (   nonvar(Term),
        (   '$has_hook'(Module, term_expansion, 4),
            Module:term_expansion(Term, Position, Result, New)
        ;   '$has_hook'(Module, term_expansion, 2),
            Module:term_expansion(Term, Result)
        )
    ->  (   is_list(Result)
        ->  item_positions(New, Positions),
            placed(Result, Positions, Results, Rest)
        ;   Results = [Result-New|Rest]
        )
    ;   Results = [Term-Position|Rest]
    ).

item_positions(Position, Positions) :-
    (   nonvar(Position),
        Position = list_position(_, _, Items, _)
    ->  Positions = Items
    ;   Positions = Position
    ).

placed([], _, Rest, Rest).
placed([Term|Terms], Positions, [Term-Position|Results], Rest) :-
    (   nonvar(Positions),
        Positions = [Position|Later]
    ->  true
    ;   true
    ),
    placed(Terms, Later, Results, Rest).

expanded_clause(Term, Position, Clause, New) :-
    (   var(Term)
    ->  Clause = Term,
        New = Position
    ;   Term = (_ --> _)
    ->  (   var(Position)
        ->  dcg_translate_rule(Term, Rule)
        ;   dcg_translate_rule(Term, Position, Rule, OfRule)
        ),
        expanded_clause(Rule, OfRule, Clause, New)
    ;   Term = Place:Placed,
        subsumes_term('$source_location'(_, _), Place)
    ->  Clause = Place:Expanded,
        expanded_clause(Placed, _, Expanded, _)
    ;   '$has_dot'(Term)
    ->  '$clause_without_dots'(Term, Plain),
        (   var(Position)
        ->  true
        ;   '$positions':without_dots(Term, Position, Plain, OfPlain)
        ),
        with_expanded_goals(Plain, OfPlain, Clause, New)
    ;   with_expanded_goals(Term, Position, Clause, New)
    ).

with_expanded_goals(Term, Position, Clause, New) :-
    (   ( '$goal_hooks'([], []) ; \+ '$may_expand_goals'(Term) )
    ->  Clause = Term,
        New = Position
    ;   '$goal_expansion':expanded_bodies(Term, Position, Clause, New)
    ).
