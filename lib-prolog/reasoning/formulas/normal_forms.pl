/** <module> Normal forms, and the stages on the way to clauses
All of them start from the negation normal form, in which `atom(Literal)` has a signed literal.
*/
:- module('$formulas_normal_forms', [normal_term/3, clausal_stages/2]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/logic/parsing)).

size_limit(10000).

%!  normal_term(+Kind, +Formula, -Term) is det.
normal_term(Kind, Formula, Term) :-
    expanded_size(Formula, Size),
    check_size(Size),
    negation_normal_form(Formula, Normal),
    (   Kind == negation
    ->  Result = Normal
    ;   phrase(prefix(Normal, Matrix), Prefix),
        ( Kind == prenex -> Body = Matrix ; distributed(Kind, Matrix, Body) ),
        reverse(Prefix, Inwards),
        foldl(prefixed, Inwards, Body, Result)
    ),
    written(Result, Term).

% Each equivalence doubles what is under it.
expanded_size(Formula, Size) :-
    (   ( var(Formula) ; Formula = atom(_) ; atom(Formula) )
    ->  Size = 1
    ;   Formula =.. [Connective|Parts],
        maplist(expanded_size, Parts, Sizes),
        sum_list(Sizes, Sum),
        ( Connective == iff -> Size is 2 * Sum ; Size = Sum )
    ).

check_size(Size) :-
    size_limit(Limit),
    (   Size =< Limit
    ->  true
    ;   explained_error(resource_error(normal_form),
                        "the form would have over ~D parts; clausal_form/2 stays small", [Limit])
    ).

written(Normal, Term) :-
    (   var(Normal)
    ->  Term = Normal
    ;   Normal = atom(Literal)
    ->  literal_term(Literal, Term)
    ;   Normal =.. [Connective|Parts],
        maplist(written, Parts, Terms),
        Term =.. [Connective|Terms]
    ).

% Each quantifier has a variable of its own, so it can move outwards as it is.
prefix(Formula, Matrix) -->
    (   { Formula =.. [Quantifier, Variable, Body], var(Variable) }
    ->  [Quantifier-Variable],
        prefix(Body, Matrix)
    ;   { Formula =.. [Connective, F, G] }
    ->  prefix(F, Left),
        prefix(G, Right),
        { Matrix =.. [Connective, Left, Right] }
    ;   { Matrix = Formula }
    ).

prefixed(Quantifier-Variable, Body, Formula) :-
    (   contains_var(Variable, Body)
    ->  Formula =.. [Quantifier, Variable, Body]
    ;   Formula = Body
    ).

% A group is a clause, or a conjunction of literals. It is an ordered set of Number-Sign, where the
% atoms are numbered as they first appear.
distributed(Kind, Matrix, Formula) :-
    ( Kind == conjunctive -> Outer-Inner = and-or ; Outer-Inner = or-and ),
    phrase(atoms(Matrix), Found),
    list_to_set(Found, Atoms),
    groups(Matrix, Outer, Atoms, Groups),
    maplist(group_formula(Inner, Atoms), Groups, Formulas),
    joined(Outer, Formulas, Formula).

atoms(Formula) -->
    (   { Formula = atom(Literal) }
    ->  { arg(1, Literal, Atom) },
        [Atom]
    ;   { Formula =.. [_|Parts] },
        foldl(atoms, Parts)
    ).

groups(Formula, Outer, Atoms, Groups) :-
    (   Formula = atom(Literal)
    ->  Literal =.. [Sign, Atom],
        once(( nth1(Number, Atoms, Same), Same == Atom )),
        Groups = [[Number-Sign]]
    ;   atom(Formula)
    ->  ( joined(Outer, [], Formula) -> Groups = [] ; Groups = [[]] )
    ;   Formula =.. [Connective, F, G],
        groups(F, Outer, Atoms, Left),
        groups(G, Outer, Atoms, Right),
        ( Connective == Outer -> append(Left, Right, All) ; product(Left, Right, All) ),
        absorbed(All, Groups)
    ).

product(Left, Right, Groups) :-
    length(Left, LeftCount),
    length(Right, RightCount),
    check_size(LeftCount * RightCount),
    findall(Group,
            ( member(A, Left),
              member(B, Right),
              ord_union(A, B, Group),
              \+ nextto(Same-_, Same-_, Group)
            ),
            Groups).

% Leaves out repeats, and each group that contains a shorter one.
absorbed(All, Groups) :-
    list_to_set(All, Distinct),
    map_list_to_pairs(length, Distinct, Pairs),
    keysort(Pairs, Sorted),
    exclude(has_shorter(Sorted), Pairs, Kept),
    pairs_values(Kept, Groups).

has_shorter([Shorter-Other|Others], Length-Group) :-
    Shorter < Length,
    ( ord_subset(Other, Group) -> true ; has_shorter(Others, Length-Group) ).

group_formula(Connective, Atoms, Group, Formula) :-
    maplist(numbered_literal(Atoms), Group, Literals),
    joined(Connective, Literals, Formula).

numbered_literal(Atoms, Number-Sign, atom(Literal)) :-
    nth1(Number, Atoms, Atom),
    Literal =.. [Sign, Atom].

joined(and, Formulas, Formula) :- conjunction(Formulas, Formula).
joined(or, Formulas, Formula) :- disjunction(Formulas, Formula).

%!  clausal_stages(+Sentence, -Stages) is det.
%   Stages are the `Stage-Term` pairs that come before the clauses themselves.
clausal_stages(Sentence, Stages) :-
    symbol_supply(Sentence, Supply),
    with_definitions(textbook, Supply, Sentence, Formulas),
    maplist(copy_term, Formulas, Apart),
    conjunction(Apart, Named),
    formula_term(Named, NamedTerm),
    ( Formulas = [_] -> Stages = Later ; Stages = [definitions-NamedTerm|Later] ),
    without_equivalences(Named, Plain),
    formula_term(Plain, PlainTerm),
    negation_normal_form(Named, Normal),
    copy_term(Normal, Copy),
    skolemised(Copy, [], Supply, Universal),
    phrase(prefix(Universal, Matrix), _),
    clause_lists(Matrix, Lists),
    maplist(disjunction, Lists, Clauses),
    conjunction(Clauses, Distributed),
    maplist(written, [Normal, Universal, Matrix, Distributed], Terms),
    pairs_keys_values(Last, [negations, existentials, universals, distribution], Terms),
    Later = [implications-PlainTerm|Last].

without_equivalences(Formula, Plain) :-
    (   ( var(Formula) ; Formula = atom(_) )
    ->  Plain = Formula
    ;   Formula =.. [Connective|Parts],
        maplist(without_equivalences, Parts, Done),
        (   Connective-Done = iff-[F, G]
        ->  Plain = and(or(not(F), G), or(F, not(G)))
        ;   Plain =.. [Connective|Done]
        )
    ).

skolemised(Formula, Scope, Supply, Universal) :-
    (   Formula = exists(Variable, Body)
    ->  new_symbol(Supply, sk, Name),
        Variable =.. [Name|Scope],
        skolemised(Body, Scope, Supply, Universal)
    ;   Formula = all(Variable, Body)
    ->  append(Scope, [Variable], Wider),
        skolemised(Body, Wider, Supply, Inner),
        Universal = all(Variable, Inner)
    ;   Formula =.. [Connective, F, G]
    ->  skolemised(F, Scope, Supply, Left),
        skolemised(G, Scope, Supply, Right),
        Universal =.. [Connective, Left, Right]
    ;   Universal = Formula
    ).

clause_lists(true, []).
clause_lists(false, [[]]).
clause_lists(atom(Literal), [[atom(Literal)]]).
clause_lists(and(F, G), Lists) :-
    maplist(clause_lists, [F, G], [Left, Right]),
    append(Left, Right, Lists).
clause_lists(or(F, G), Lists) :-
    maplist(clause_lists, [F, G], [Left, Right]),
    maplist(each_joined(Right), Left, Groups),
    append(Groups, Lists).

each_joined(Lists, First, Joined) :-
    maplist(append(First), Lists, Joined).
