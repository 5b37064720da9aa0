/** <module> Comparing and rewriting terms
Mapping over arguments and subterms, generalising, and finding repeated parts. term_hash/2,
term_size/2, term_variables/3 and cyclic_term/1 are built in.
*/
:- module(terms,
          [ variant/2, subsumes/2, subsumes_chk/2, term_subsumer/3, term_factorized/3,
            same_functor/2, same_functor/3, same_functor/4, mapargs/3, mapsubterms/3,
            mapsubterms_var/3, foldsubterms/4, foldsubterms/5
          ]).
:- meta_predicate
    mapargs(2, ?, ?), mapsubterms(2, ?, ?), mapsubterms_var(2, ?, ?), foldsubterms(3, +, +, -),
    foldsubterms(4, +, ?, +, -).

%!  variant(@Term1, @Term2) is semidet.
%   The terms differ only in the names of their variables.
variant(Term1, Term2) :- Term1 =@= Term2.

%!  subsumes(?General, @Specific) is semidet.
%   Binds General so that it is identical to Specific.
subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

%!  subsumes_chk(@General, @Specific) is semidet.
%   The old name of subsumes_term/2.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

%!  term_subsumer(+Term1, +Term2, -General) is det.
%   General is the most specific term of which both terms are instances.
term_subsumer(Term1, Term2, General) :-
    must_be(acyclic, Term1-Term2),
    generalise(Term1, Term2, Found, Differences, []),
    keysort(Differences, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(one_variable, Groups),
    General = Found.

generalise(Term1, Term2, General, Differences, Tail) :-
    (   compound(Term1), compound(Term2), same_functor(Term1, Term2)
    ->  compound_name_arguments(Term1, Name, Arguments1),
        compound_name_arguments(Term2, Name, Arguments2),
        foldl(generalise, Arguments1, Arguments2, Arguments, Differences, Tail),
        compound_name_arguments(General, Name, Arguments)
    ;   Term1 == Term2 -> General = Term1, Differences = Tail
    ;   Differences = [(Term1-Term2)-General|Tail]
    ).

one_variable(_-[Variable|Others]) :- maplist(=(Variable), Others).

%!  term_factorized(+Term, -Skeleton, -Substitution) is det.
%   Skeleton is Term with a variable for each compound that occurs more than once, and Substitution
%   lists Variable = Compound for them. Running it gives Term again, also if Term is cyclic.
term_factorized(Term, Skeleton, Substitution) :-
    empty_assoc(None),
    count_compounds(Term, None, Counts),
    assoc_to_list(Counts, Entries),
    convlist(repeated, Entries, Repeated),
    ord_list_to_assoc(Repeated, Names),
    skeleton(Names, Term, Skeleton),
    maplist(definition(Names), Repeated, Substitution).

count_compounds(Term, Counts0, Counts) :-
    (   \+ compound(Term) -> Counts = Counts0
    ;   get_assoc(Term, Counts0, _, Counts, many) -> true
    ;   put_assoc(Term, Counts0, one, Counts1),
        compound_name_arguments(Term, _, Arguments),
        foldl(count_compounds, Arguments, Counts1, Counts)
    ).

repeated(Compound-many, Compound-_).

skeleton(Names, Term, Skeleton) :-
    (   \+ compound(Term) -> Skeleton = Term
    ;   get_assoc(Term, Names, Variable) -> Skeleton = Variable
    ;   mapargs(skeleton(Names), Term, Skeleton)
    ).

definition(Names, Compound-Variable, Variable = Skeleton) :-
    mapargs(skeleton(Names), Compound, Skeleton).

%!  same_functor(?Term1, ?Term2) is semidet.
%   The terms have the same name and arity. One of them must be bound.
same_functor(Term1, Term2) :- same_functor(Term1, Term2, _, _).

%!  same_functor(?Term1, ?Term2, ?Arity) is semidet.
%   As same_functor/2, with that Arity.
same_functor(Term1, Term2, Arity) :- same_functor(Term1, Term2, _, Arity).

%!  same_functor(?Term1, ?Term2, ?Name, ?Arity) is semidet.
%   Both terms have Name and Arity.
same_functor(Term1, Term2, Name, Arity) :-
    (   compound(Term1) -> like_compound(Term1, Term2, Name, Arity)
    ;   compound(Term2) -> var(Term1), like_compound(Term2, Term1, Name, Arity)
    ;   var(Term1) -> functor(Term2, Name, Arity), functor(Term1, Name, Arity)
    ;   functor(Term1, Name, Arity), functor(Term2, Name, Arity)
    ).

like_compound(Compound, Term, Name, Arity) :-
    \+ atomic(Term),
    compound_name_arity(Compound, Name, Arity),
    compound_name_arity(Term, Name, Arity).

%!  mapargs(:Goal, ?Term1, ?Term2) is nondet.
%   The terms have the same functor, and Goal holds for their arguments at each position.
mapargs(Goal, Term1, Term2) :-
    same_functor(Term1, Term2),
    (   compound(Term1)
    ->  compound_name_arguments(Term1, _, Arguments1),
        compound_name_arguments(Term2, _, Arguments2),
        maplist(Goal, Arguments1, Arguments2)
    ;   true
    ).

%!  mapsubterms(:Goal, +Term0, -Term) is det.
%   Replaces each outermost bound subterm Old for which call(Goal, Old, New) succeeds by New.
mapsubterms(Goal, Term0, Term) :- rewrite(Term0, map(Goal), Term, none, _).

%!  mapsubterms_var(:Goal, +Term0, -Term) is det.
%   As mapsubterms/3, but also offers variables to Goal.
mapsubterms_var(Goal, Term0, Term) :- rewrite(Term0, map_all(Goal), Term, none, _).

%!  foldsubterms(:Goal, +Term, +Start, -End) is det.
%   Threads a state through the outermost bound subterms for which call(Goal, Sub, Before, After)
%   succeeds.
foldsubterms(Goal, Term, Start, End) :- rewrite(Term, fold(Goal), _, Start, End).

%!  foldsubterms(:Goal, +Term0, -Term, +Start, -End) is det.
%   Combines mapsubterms/3 and foldsubterms/4 through call(Goal, Old, New, Before, After).
foldsubterms(Goal, Term0, Term, Start, End) :- rewrite(Term0, both(Goal), Term, Start, End).

rewrite(Term0, Rule, Term, Start, End) :-
    (   applies(Rule, Term0, New, Start, After) -> Term = New, End = After
    ;   compound(Term0), functor(Term0, Name, Arity), Arity > 0
    ->  functor(Term, Name, Arity),
        rewrite_arguments(1, Arity, Term0, Rule, Term, Start, End)
    ;   Term = Term0, End = Start
    ).

applies(map(Goal), Old, New, State, State) :- nonvar(Old), call(Goal, Old, New).
applies(map_all(Goal), Old, New, State, State) :- call(Goal, Old, New).
applies(fold(Goal), Old, Old, Before, After) :- nonvar(Old), call(Goal, Old, Before, After).
applies(both(Goal), Old, New, Before, After) :- nonvar(Old), call(Goal, Old, New, Before, After).

% The last argument is a last call, so a long list takes no stack.
rewrite_arguments(Index, Arity, Term0, Rule, Term, Start, End) :-
    arg(Index, Term0, Old),
    arg(Index, Term, New),
    (   Index =:= Arity -> rewrite(Old, Rule, New, Start, End)
    ;   rewrite(Old, Rule, New, Start, Middle),
        Next is Index + 1,
        rewrite_arguments(Next, Arity, Term0, Rule, Term, Middle, End)
    ).
