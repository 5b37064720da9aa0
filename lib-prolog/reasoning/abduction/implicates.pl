/** <module> Prime implicates
Tison's method: take the atoms one at a time, form all resolvents on each, and keep only the minimal
clauses. An atom that is not wanted is then forgotten along with its clauses. Those go first, the
cheapest before the others, which keeps the set small when few atoms are wanted.
*/
:- module('$abduction_implicates', [implicates/4]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/clauses)).
:- meta_predicate implicates(+, 1, +, -).

store_fields(store(holding, leading, budget)).
clause_fields(c(literals, state)).

% store(Holding, Leading, Budget): for each literal, the clauses that hold it and those that start
% with it. Atom N has the literals 2N-1 and 2N. A clause is c(Literals, State).

%!  implicates(+Formulas, :IsWanted, +Limit, -Clauses) is det.
%   Clauses are the prime implicates, tautologies aside, all of whose atoms are wanted. They are
%   ordered by length. Limit bounds the number of resolvents.
implicates(Formulas, IsWanted, Limit, Clauses) :-
    reserved_supply(Supply),
    maplist(sentence_clauses(compact, Supply), Formulas, Sets),
    append(Sets, Given),
    (   append(Given, [])
    ->  sort(Given, Clauses)
    ;   saturated(Given, IsWanted, Limit, Clauses)
    ).

saturated(Given, IsWanted, Limit, Clauses) :-
    numbered(Given, Atoms, Numbered),
    new_store(Atoms, Limit, Store),
    findall(N, ( arg(N, Atoms, Atom), \+ is_reserved_symbol(Atom), call(IsWanted, Atom) ), Wanted),
    findall(N, arg(N, Atoms, _), All),
    ord_subtract(All, Wanted, Unwanted),
    (   maplist(keep(Store), Numbered),
        forget_all(Unwanted, Store),
        maplist(resolve_on(Store), Wanted)
    ->  findall(Length-Clause, stored_clause(Store, Atoms, Length, Clause), Pairs),
        keysort(Pairs, Sorted),
        pairs_values(Sorted, Clauses)
    ;   Clauses = [[]]
    ).

numbered(Clauses, Atoms, Numbered) :-
    findall(Atom, ( member(Clause, Clauses), member(L, Clause), arg(atom of literal, L, Atom) ),
            Found),
    sort(Found, Distinct),
    compound_name_arguments(Atoms, atoms, Distinct),
    findall(Atom-N, arg(N, Atoms, Atom), Pairs),
    ord_list_to_assoc(Pairs, Numbers),
    findall(Set,
            ( member(Clause, Clauses), maplist(code(Numbers), Clause, Codes), sort(Codes, Set) ),
            Numbered).

code(Numbers, Literal, Code) :-
    arg(atom of literal, Literal, Atom),
    get_assoc(Atom, Numbers, N),
    ( Literal = +_ -> Code is 2 * N - 1 ; Code is 2 * N ).

stored_clause(store(_, Leading, _), Atoms, Length, Clause) :-
    arg(_, Leading, Stored),
    findall(Codes, member(c(Codes, live), Stored), Found),
    sort(Found, Ordered),
    member(Codes, Ordered),
    length(Codes, Length),
    maplist(decoded(Atoms), Codes, Clause).

decoded(Atoms, Code, Literal) :-
    N is (Code + 1) // 2,
    arg(N, Atoms, Atom),
    ( Code mod 2 =:= 1 -> Literal = +Atom ; Literal = -Atom ).

new_store(Atoms, Limit, store(Holding, Leading, Limit)) :-
    findall([], ( arg(_, Atoms, _), between(1, 2, _) ), Empty),
    compound_name_arguments(Holding, holding, Empty),
    compound_name_arguments(Leading, leading, Empty).

% Fails for the empty clause.
keep(Store, [First|Others]) :-
    Store = store(Holding, Leading, _),
    Literals = [First|Others],
    (   ( is_tautology(Others, First) ; is_subsumed(Literals, Leading) )
    ->  true
    ;   live_clauses(Store, First, Candidates),
        maplist(drop_if_longer(Literals), Candidates),
        duplicate_term(c(Literals, live), Clause),
        file(Leading, Clause, First),
        maplist(file(Holding, Clause), Literals)
    ).

is_tautology([Next|Others], Literal) :-
    (   Next =:= Literal + 1,
        Next mod 2 =:= 0
    ->  true
    ;   is_tautology(Others, Next)
    ).

is_subsumed([Literal|Others], Leading) :-
    (   arg(Literal, Leading, Clauses),
        member(c([_|Rest], live), Clauses),
        ord_subset(Rest, Others)
    ->  true
    ;   is_subsumed(Others, Leading)
    ).

drop_if_longer(Literals, Clause) :-
    (   arg(literals of clause, Clause, Own),
        ord_subset(Literals, Own)
    ->  drop(Clause)
    ;   true
    ).

drop(Clause) :-
    setarg(state of clause, Clause, dropped).

file(Table, Clause, Literal) :-
    arg(Literal, Table, Clauses),
    setarg(Literal, Table, [Clause|Clauses]).

live_clauses(store(Holding, _, _), Literal, Live) :-
    arg(Literal, Holding, Clauses),
    include(is_live, Clauses, Live),
    setarg(Literal, Holding, Live).

is_live(c(_, live)).

both_signs(Store, N, Positive, Negative) :-
    Plus is 2 * N - 1,
    Minus is 2 * N,
    live_clauses(Store, Plus, Positive),
    live_clauses(Store, Minus, Negative).

resolve_on(Store, N) :-
    both_signs(Store, N, Positive, Negative),
    spend(Store, Positive, Negative),
    Plus is 2 * N - 1,
    Minus is 2 * N,
    findall(Length-Resolvent,
            ( member(c(Left, _), Positive),
              ord_del_element(Left, Plus, LeftRest),
              member(c(Right, _), Negative),
              ord_del_element(Right, Minus, RightRest),
              ord_union(LeftRest, RightRest, Resolvent),
              length(Resolvent, Length)
            ),
            Pairs),
    sort(Pairs, Sorted),
    pairs_values(Sorted, Resolvents),
    maplist(keep(Store), Resolvents).

spend(Store, Positive, Negative) :-
    length(Positive, P),
    length(Negative, N),
    arg(budget of store, Store, Budget),
    Left is Budget - P * N,
    (   Left >= 0
    ->  setarg(budget of store, Store, Left)
    ;   explained_error(resource_error(search_limit),
                        "the prime implicates need more than max_resolvents resolvents", [])
    ).

% Each round forgets the cheaper half, and then weighs the others again.
forget_all([], _).
forget_all([N|Ns], Store) :-
    maplist(weighed(Store), [N|Ns], Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Ordered),
    length(Ordered, Count),
    Half is (Count + 1) // 2,
    length(Cheap, Half),
    append(Cheap, Others, Ordered),
    maplist(forget(Store), Cheap),
    forget_all(Others, Store).

weighed(Store, N, Growth-N) :-
    both_signs(Store, N, Positive, Negative),
    length(Positive, P),
    length(Negative, M),
    Growth is P * M - P - M.

forget(Store, N) :-
    resolve_on(Store, N),
    both_signs(Store, N, Positive, Negative),
    maplist(drop, Positive),
    maplist(drop, Negative).
