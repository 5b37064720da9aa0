/** <module> Sorts
A sort is a predicate of one argument, and a declaration is short for an axiom about it. Where the
sorts form a tree and appear only in quantifiers, unification does the work of those axioms. Each
term is then wrapped in its sorts, from the top down, so that a variable of a sort unifies with just
the terms at or below it:

    X:pet    '$sort'(pet, X)
    tom      '$sort'(pet, '$sort'(cat, tom))

Equations and comparisons must see the bare terms, so with them the axioms are used.
*/
:- module('$resolution_sorts', [sorted_premises/3, unwrapped/2]).
:- use_module(library(reasoning/common/logic/arithmetic)).
:- use_module(library(reasoning/common/logic/parsing)).

%!  sorted_premises(+Stated, +MayWrap, -Premises) is det.
%   Premises say what Stated does, with its declarations put to use. If other formulas have the
%   predicate of a declaration, it is the user's own, and declares nothing.
sorted_premises(Stated, MayWrap, Premises) :-
    partition(is_declaration, Stated, Candidates, Formulas),
    (   Candidates \== [],
        \+ ( member(premise(Sentence, _, _, _), Formulas),
             formula_atom(Sentence, Atom),
             memberchk(Atom, [subsort(_, _), sort(_, _), signature(_, _)])
           )
    ->  findall(Atom-Origin, member(premise(atom(Atom), Origin, _, _), Candidates), Declarations),
        (   MayWrap == true,
            sort_table(Declarations, Table),
            maplist(wrapped_premise(Table), Formulas, Wrapped)
        ->  Premises = Wrapped
        ;   sort_axioms(Declarations, Axioms),
            append(Formulas, Axioms, Premises)
        )
    ;   Premises = Stated
    ).

is_declaration(premise(atom(Atom), _, _, _)) :-
    declaration(Atom, _, Sorts),
    maplist(atom, Sorts).

% The first of the sorts is the one that the declaration gives to its subject.
declaration(subsort(Lower, Upper), below(Lower), [Upper, Lower]).
declaration(sort(Constant, Sort), Constant/0, [Sort]) :-
    atomic(Constant).
declaration(signature(Term, Sort), Name/Arity, [Sort|Sorts]) :-
    Term =.. [Name|Sorts],
    length(Sorts, Arity).

sort_axioms(Declarations, Axioms) :-
    findall(Sort-Origin,
            ( member(Atom-Origin, Declarations), declaration(Atom, _, Sorts), member(Sort, Sorts) ),
            Mentions),
    sort(1, @<, Mentions, Firsts),
    findall(premise(Sentence, Origin, false, both),
            (   member(Atom-Origin, Declarations),
                axiom(Atom, Sentence)
            ;   member(Sort-Origin, Firsts),
                membership(Sort, X, Guard),
                Sentence = exists(X, Guard)
            ),
            Axioms).

axiom(subsort(Lower, Upper), all(X, or(not(If), Then))) :-
    membership(Lower, X, If),
    membership(Upper, X, Then).
axiom(sort(Constant, Sort), Sentence) :-
    membership(Sort, Constant, Sentence).
axiom(signature(Pattern, Sort), Sentence) :-
    Pattern =.. [Name|Sorts],
    maplist(membership, Sorts, Variables, Conditions),
    Term =.. [Name|Variables],
    membership(Sort, Term, Then),
    conjunction(Conditions, If),
    quantified(Variables, all, or(not(If), Then), Sentence).

membership(Sort, Term, atom(Atom)) :-
    Atom =.. [Sort, Term].

% Table gives a symbol its sorts, and `path(Sort)` the sorts from the top down to Sort. Fails unless
% the sorts form a tree and each symbol has one signature.
sort_table(Declarations, Table) :-
    findall(Key-Sorts, ( member(Atom-_, Declarations), declaration(Atom, Key, Sorts) ), Found),
    sort(Found, Pairs),
    \+ nextto(Same-_, Same-_, Pairs),
    ord_list_to_assoc(Pairs, Declared),
    pairs_values(Pairs, Lists),
    append(Lists, Mentioned),
    sort(Mentioned, Sorts),
    foldl(with_path(Declared), Sorts, Declared, Table).

with_path(Declared, Sort, Table0, Table) :-
    sort_path(Sort, Declared, [], Path),
    put_assoc(path(Sort), Table0, Path, Table).

sort_path(Sort, Declared, Below, Path) :-
    \+ memberchk(Sort, Below),
    (   get_assoc(below(Sort), Declared, [Upper|_])
    ->  sort_path(Upper, Declared, [Sort|Below], Path)
    ;   Path = [Sort|Below]
    ).

wrapped_premise(Table, premise(Sentence, Origin, Supported, Direction),
                premise(Wrapped, Origin, Supported, Direction)) :-
    wrapped(Table, [], Sentence, Wrapped).

% Scope has a Variable-Path for each variable that has a sort.
wrapped(Table, Scope, Formula, Wrapped) :-
    (   Formula = atom(Atom)
    ->  Atom \= (_ = _),
        \+ is_comparison(Atom),
        Atom =.. [Name|Arguments],
        \+ ( Arguments = [_], get_assoc(path(Name), Table, _) ),
        maplist(wrapped_term(Table, Scope), Arguments, _, Terms),
        New =.. [Name|Terms],
        Wrapped = atom(New)
    ;   guarded(Formula, Quantifier, Variable, Guard, Body),
        Guard =.. [Sort, Argument],
        Argument == Variable,
        get_assoc(path(Sort), Table, Path)
    ->  wrapped(Table, [Variable-Path|Scope], Body, Inner),
        Wrapped =.. [Quantifier, Variable, Inner]
    ;   Formula =.. [Quantifier, Variable, Body],
        var(Variable)
    ->  wrapped(Table, Scope, Body, Inner),
        Wrapped =.. [Quantifier, Variable, Inner]
    ;   Formula =.. [Connective|Parts],
        maplist(wrapped(Table, Scope), Parts, Inners),
        Wrapped =.. [Connective|Inners]
    ).

guarded(all(Variable, or(not(atom(Guard)), Body)), all, Variable, Guard, Body).
guarded(exists(Variable, and(atom(Guard), Body)), exists, Variable, Guard, Body).

% Fails if an argument is not known to have the sort that its function asks for.
wrapped_term(Table, Scope, Term, Path, Wrapped) :-
    (   var(Term)
    ->  ( member(Variable-Known, Scope), Variable == Term -> Path = Known ; Path = [] ),
        Bare = Term
    ;   Term =.. [Name|Arguments],
        maplist(wrapped_term(Table, Scope), Arguments, Paths, Terms),
        Bare =.. [Name|Terms],
        length(Arguments, Arity),
        (   get_assoc(Name/Arity, Table, [Sort|Wanted])
        ->  maplist(memberchk, Wanted, Paths),
            get_assoc(path(Sort), Table, Path)
        ;   Path = []
        )
    ),
    in_sorts(Path, Bare, Wrapped).

in_sorts([], Term, Term).
in_sorts([Sort|Sorts], Term, '$sort'(Sort, Inner)) :-
    in_sorts(Sorts, Term, Inner).

%!  unwrapped(+Term, -Plain) is det.
%   Plain is Term as a user writes it, with `X:Sort` for a variable that has a sort.
unwrapped(Term, Plain) :-
    without_sorts(Term, Found),
    Plain = Found.

without_sorts(Term, Plain) :-
    (   \+ compound(Term)
    ->  Plain = Term
    ;   Term = '$sort'(Sort, Inner)
    ->  ( var(Inner) -> Plain = Inner:Sort ; without_sorts(Inner, Plain) )
    ;   mapargs(without_sorts, Term, Plain)
    ).
