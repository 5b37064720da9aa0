/** <module> Formulas over a finite domain
The domain is the ground terms that the formulas have as arguments. They are all different, and
nothing else exists, so a quantifier becomes a conjunction or a disjunction and an equation becomes
true or false.
*/
:- module('$common_logic_grounding',
          [ formulas_domain/2, ground_formula/3, ground_formulas/3, domain_instances/3,
            grounded_question/4, question_goal/2, substituted/3, is_atom_of/2
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/parsing)).
:- meta_predicate substituted(2, +, -).

size_limit(5000000).

%!  formulas_domain(+Formulas, -Domain) is det.
formulas_domain(Formulas, Domain) :-
    findall(Term,
            ( member(Formula, Formulas),
              formula_atom(Formula, Atom),
              compound(Atom),
              arg(_, Atom, Argument),
              sub_term(Term, Argument),
              ground(Term)
            ),
            Terms),
    sort(Terms, Domain).

%!  ground_formula(+Domain, +Sentence, -Ground) is det.
%!  ground_formulas(+Domain, +Sentences, -Ground) is det.
%   Ground has no quantifiers, and `believed(F)` has become the atom `'$believed'(F)`. The list has
%   conjuncts as separate formulas.
ground_formula(Domain, Sentence, Ground) :-
    check_size([Sentence], Domain),
    instance(Sentence, Domain, Ground).

ground_formulas(Domain, Sentences, Formulas) :-
    check_size(Sentences, Domain),
    findall(Formula,
            ( member(Sentence, Sentences), conjunct(Sentence, Domain, Formula), Formula \== true ),
            Formulas).

%!  domain_instances(+Domain, +Formulas, -Instances) is det.
%   Instances has a list of ground formulas for each value of the free variables of Formulas.
domain_instances(Domain, Formulas, Instances) :-
    foldl(conjoined, Formulas, true, All),
    free_variables_of(All, Free),
    quantified(Free, all, All, Closed),
    check_size([Closed], Domain),
    findall(Instance,
            ( maplist(element_of(Domain), Free), maplist(instance_in(Domain), Formulas, Instance) ),
            Instances).

%!  grounded_question(+Source, +Query, -Formulas, -Question) is det.
%   Formulas are Source over the constants of both Source and Query.
grounded_question(Source, Query, Formulas, question(Domain, Formula)) :-
    source_sentences(Source, Sentences),
    parse_formula(plain, Query, argument(query), Formula),
    formulas_domain([Formula|Sentences], Domain),
    ground_formulas(Domain, Sentences, Formulas).

%!  question_goal(+Question, -Goal) is nondet.
%   Binds the free variables of `question(Domain, Formula)` in each way. Goal is that instance.
question_goal(question(Domain, Formula), Goal) :-
    free_variables_of(Formula, Free),
    maplist(element_of(Domain), Free),
    ground_formula(Domain, Formula, Goal).

%!  substituted(:Replace, +Ground, -Result) is det.
%   Result has the formula F wherever Ground has an atom for which `call(Replace, Atom, F)` holds.
substituted(Replace, Formula, Result) :-
    (   Formula = atom(Atom)
    ->  (   call(Replace, Atom, Value)
        ->  Result = Value
        ;   Result = Formula
        )
    ;   Formula =.. [Connective|Parts],
        maplist(substituted(Replace), Parts, NewParts),
        Rebuilt =.. [Connective|NewParts],
        combined(Rebuilt, Result)
    ).

%!  is_atom_of(+Predicates, +Atom) is semidet.
%   Predicates has the name of Atom, its `Name/Arity`, or a term of which it is an instance.
is_atom_of(Predicates, Atom) :-
    functor(Atom, Name, Arity),
    member(Predicate, Predicates),
    ( Predicate == Name ; Predicate == Name/Arity ; subsumes_term(Predicate, Atom) ),
    !.

conjoined(F, G, and(G, F)).

instance_in(Domain, Formula, Ground) :- instance(Formula, Domain, Ground).

conjunct(all(V, F), Domain, Ground) :- !, member(V, Domain), conjunct(F, Domain, Ground).
conjunct(and(F, G), Domain, Ground) :- !, member(H, [F, G]), conjunct(H, Domain, Ground).
conjunct(Formula, Domain, Ground) :- instance(Formula, Domain, Ground).

instance(true, _, true).
instance(false, _, false).
instance(atom(Atom), _, Ground) :-
    (   Atom = (Left = Right)
    ->  ( Left == Right -> Ground = true ; Ground = false )
    ;   Ground = atom(Atom)
    ).
instance(believed(F), Domain, atom('$believed'(G))) :- instance(F, Domain, G).
instance(not(F), Domain, Ground) :- instance(F, Domain, G), combined(not(G), Ground).
instance(and(F, G), Domain, Ground) :- both(F, G, Domain, F1, G1), combined(and(F1, G1), Ground).
instance(or(F, G), Domain, Ground) :- both(F, G, Domain, F1, G1), combined(or(F1, G1), Ground).
instance(iff(F, G), Domain, Ground) :- both(F, G, Domain, F1, G1), combined(iff(F1, G1), Ground).
instance(all(V, F), Domain, Ground) :- cases(V, F, Domain, Cases), conjunction(Cases, Ground).
instance(exists(V, F), Domain, Ground) :- cases(V, F, Domain, Cases), disjunction(Cases, Ground).

both(F, G, Domain, F1, G1) :-
    instance(F, Domain, F1),
    instance(G, Domain, G1).

cases(Variable, Formula, Domain, Cases) :-
    findall(Case, ( member(Variable, Domain), instance(Formula, Domain, Case) ), Cases).

check_size(Sentences, Domain) :-
    length(Domain, Elements),
    foldl(add_size(Elements, 1), Sentences, 0, Size),
    size_limit(Limit),
    (   Size =< Limit
    ->  true
    ;   explained_error(resource_error(ground_size),
                        "over ~D constants the formulas have ~D atoms, and the limit is ~D",
                        [Elements, Size, Limit])
    ).

add_size(Elements, Copies, Formula, Size0, Size) :-
    (   Formula = atom(_)
    ->  Size is Size0 + Copies
    ;   ( Formula = all(_, Body) ; Formula = exists(_, Body) )
    ->  More is Copies * Elements,
        add_size(Elements, More, Body, Size0, Size)
    ;   Formula =.. [_|Parts],
        foldl(add_size(Elements, Copies), Parts, Size0, Size)
    ).
