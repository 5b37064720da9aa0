/** <module> Deleting and shortening clauses
Every search can delete tautologies and subsumed clauses. An ordered search also rewrites with unit
equations, and cuts a literal out of a clause when that resolvent would subsume it. New clauses are
checked only against unit clauses, since most of them will never be taken.
*/
:- module('$common_prover_simplification',
          [ simplified/6, index_for_simplification/2, affected_clauses/3, contradicts_a_unit/2,
            subsumes_clause/2
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/index)).
:- use_module(library(reasoning/common/prover/strategies)).
:- use_module(library(reasoning/common/prover/rewriting)).
:- use_module(library(reasoning/common/prover/evaluation)).

%!  simplified(+State, +Index, +Lineage, +Step0, -Step, -Changed) is semidet.
%   A step is `step(Frozen, Derivation)`. Index is `units` or `keys`, for all clauses. Fails if the
%   clause is redundant.
simplified(State, Index, Lineage, Step0, Step, Changed) :-
    rewritten(State, Step0, Step1),
    evaluated(State, Step1, Evaluated),
    without_false_equations(State, Evaluated, Step2),
    Step2 = step(Literals, _),
    \+ ( deletes(State, tautologies), is_tautology(State, Literals) ),
    \+ ( deletes(State, subsumed), is_subsumed(State, Index, Lineage, Literals) ),
    cut(State, Index, Step2, Step),
    ( same_term(Step0, Step) -> Changed = false ; Changed = true ).

deletes(State, Kind) :-
    field(deletion, State, Kinds),
    memberchk(Kind, Kinds).

without_false_equations(State, Step0, Step) :-
    (   field(equality, State, true),
        Step0 = step(Literals, _),
        select(-(Same = Same), Literals, Others)
    ->  without_false_equations(State, step(Others, reflexivity(Step0)), Step)
    ;   Step = Step0
    ).

is_tautology(State, Literals) :-
    member(+Atom, Literals),
    (   memberchk(-Atom, Literals)
    ;   Atom = (S = T),
        field(equality, State, true),
        ( S == T ; memberchk(-(T = S), Literals) )
    ).

is_subsumed(State, Index, Lineage, Literals) :-
    field(equality, State, Symmetric),
    select(Literal, Literals, Others),
    keyed_clause(State, Index, Literal, Clause, Rest),
    may_subsume(State, Lineage, Clause),
    embeds(Rest, Others, Symmetric, no_cut, _).
is_subsumed(State, _, _, Literals) :-
    is_rewriting(State),
    member(+(S = T), Literals),
    differ_by_an_equation(State, S, T).

% A linear search has to keep a clause that only another branch has made redundant.
may_subsume(State, Lineage, Clause) :-
    (   field(strategy, State, linear),
        Lineage = lineage(_, derived(Ancestors))
    ->  arg(id of clause, Clause, Id),
        memberchk(Id, Ancestors)
    ;   true
    ).

% S and T are the same but for one pair of subterms, which a unit equation makes equal.
differ_by_an_equation(State, S, T) :-
    compound(S),
    \+ is_variable(S),
    S =.. [Name|Left],
    T =.. [Name|Right],
    pairs_keys_values(Pairs, Left, Right),
    exclude(is_same, Pairs, [U-V]),
    (   keyed_clause(State, units, +(U = V), _, _)
    ;   differ_by_an_equation(State, U, V)
    ).

is_same(S-S).

% Binds the variables of a live clause so that its key literal is Literal.
keyed_clause(State, Name, Literal, Clause, Rest) :-
    field(Name, State, Index),
    field(equality, State, Symmetric),
    either_way(Symmetric, Literal, Form),
    index_item(Index, general, Form, key(Form, Rest, Clause)),
    is_live(Clause).

either_way(_, Literal, Literal).
either_way(true, Literal, Mirrored) :-
    mirrored(Literal, Mirrored).

% Each pattern matches a literal of its own. If Cut0 is may_cut, one of them may instead match the
% opposite of a literal, and Cut is then cut(Literal).
embeds([], _, _, Cut, Cut).
embeds([Pattern|Patterns], Literals, Symmetric, Cut0, Cut) :-
    either_way(Symmetric, Pattern, Form),
    (   select(Form, Literals, Others),
        embeds(Patterns, Others, Symmetric, Cut0, Cut)
    ;   Cut0 == may_cut,
        opposite(Form, Opposite),
        select(Opposite, Literals, Others),
        embeds(Patterns, Others, Symmetric, cut(Opposite), Cut)
    ).

%!  subsumes_clause(+General, +Specific) is semidet.
%   The same for two lists with variables, in which several items may match one.
subsumes_clause(General, Specific) :-
    frozen(Specific, Frozen),
    \+ \+ maplist(element_of(Frozen), General).

% A cut merges literals, so it counts as factoring.
cut(State, Index, Step0, Step) :-
    Step0 = step(Literals, _),
    (   field(strategy, State, ordered),
        field(factoring, State, true),
        deletes(State, subsumed),
        findall(Literal-Id, once(cutter(State, Index, Literals, Literal, Id)), [Literal-Id])
    ->  selectchk(Literal, Literals, Others),
        cut(State, Index, step(Others, resolve(Step0, Id)), Step)
    ;   Step = Step0
    ).

cutter(State, Index, Literals, Cut, Id) :-
    field(equality, State, Symmetric),
    select(Literal, Literals, Others),
    (   opposite(Literal, Opposite),
        keyed_clause(State, Index, Opposite, Clause, Rest),
        embeds(Rest, Others, Symmetric, cut(Literal), cut(Cut))
    ;   Index == keys,
        keyed_clause(State, Index, Literal, Clause, Rest),
        embeds(Rest, Others, Symmetric, may_cut, cut(Cut))
    ),
    \+ is_one_way(Clause),
    arg(id of clause, Clause, Id).

is_one_way(Clause) :-
    clause_lineage(Clause, lineage(_, input(Direction))),
    Direction \== both.

%!  contradicts_a_unit(+State, +Frozen) is semidet.
%   Frozen is a unit clause that is one step from the empty clause.
contradicts_a_unit(State, [Literal]) :-
    opposite(Literal, Opposite),
    field(units, State, Index),
    field(equality, State, Symmetric),
    \+ \+ ( either_way(Symmetric, Opposite, Form),
            index_item(Index, unifiable, Form, key(Unit, _, _)),
            thawed(Form, Thawed),
            unify_with_occurs_check(Thawed, Unit)
          ).

%!  index_for_simplification(+State, +Clause) is det.
index_for_simplification(State, Clause) :-
    Clause = clause(_, Frozen, Literals, _, _, _),
    key(Literals, Key, Rest),
    file(State, keys, Key, key(Key, Rest, Clause)),
    (   Rest == []
    ->  file(State, units, Key, key(Key, [], Clause))
    ;   true
    ),
    maplist(file_literal(State, Clause), Frozen),
    index_for_rewriting(State, Clause).

% The heaviest literals are the least likely to match, so they are tried first.
key(Literals, Key, Rest) :-
    heaviest(Literals, Key),
    exclude(==(Key), Literals, Others),
    partition(is_negative, Others, Negative, Positive),
    append(Negative, Positive, Rest).

is_negative(-_).

file_literal(State, Clause, Literal) :-
    file(State, literals, Literal, Clause).

file(State, Name, Term, Item) :-
    field(Name, State, Index),
    index_add(Index, Term, Item).

%!  affected_clauses(+State, +Given, -Clauses) is det.
%   Clauses are the other live clauses that Given may delete or shorten.
affected_clauses(State, Given, Clauses) :-
    findall(Id, ( affected(State, Given, Clause), is_live(Clause), arg(id of clause, Clause, Id) ),
            Found),
    sort(Found, Sorted),
    arg(id of clause, Given, Own),
    ord_del_element(Sorted, Own, Ids),
    field(clauses, State, Table),
    maplist(clause_in(Table), Ids, Clauses).

clause_in(Table, Id, Clause) :-
    get_assoc(Id, Table, Clause).

affected(State, clause(_, _, Literals, _, _, _), Clause) :-
    deletes(State, subsumed),
    field(strategy, State, Strategy),
    \+ memberchk(Strategy, [input, linear]),
    ( Strategy == ordered -> Cut = may_cut ; Cut = no_cut ),
    key(Literals, Key, Rest),
    field(equality, State, Symmetric),
    field(literals, State, Index),
    either_way(Symmetric, Key, Form),
    ( Query = Form ; Cut == may_cut, opposite(Form, Query) ),
    index_item(Index, specific, Query, Clause),
    is_live(Clause),
    arg(frozen of clause, Clause, Frozen),
    \+ \+ embeds([Key|Rest], Frozen, Symmetric, Cut, _).
affected(State, Given, Clause) :-
    rewritable_clause(State, Given, Clause).
