/** <module> Formulas over a finite domain
The domain is the ground terms that the formulas have as arguments. They are all different, and
nothing else exists, so a quantifier becomes a conjunction or a disjunction and an equation becomes
true or false.

Two kinds of statement would contradict these assumptions, and change the domain instead. The fact
`Name = Term` gives a function its value, so Term is read as Name. And if the named things cannot
satisfy a theory, each outermost `exists` may add an object `unnamed(N)`.
*/
:- module('$common_logic_grounding',
          [ theory_domain/3, domain_statements/2, ground_formula/3, ground_formulas/3,
            domain_instances/3, grounded_question/4, posed_question/4, question_goal/2,
            substituted/3, is_atom_of/2, plain_elements/2, size_limit/1
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/arithmetic)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/source/reading)).
:- meta_predicate substituted(2, +, -).

% The elements are the named ones and then any unnamed. Values maps terms to their names.
domain_fields(domain(elements, named, values, statements)).

size_limit(5000000).

%!  theory_domain(+Statements, +Others, -Domain) is det.
%   Domain is for the `Sentence-Place` pairs Statements, and has the terms of the formulas Others.
theory_domain(Statements, Others, Domain) :-
    pairs_keys(Statements, Sentences),
    function_values(Sentences, Values),
    findall(Element,
            ( ( member(Formula, Others) ; member(Formula, Sentences) ),
              formula_atom(Formula, Atom),
              compound(Atom),
              arg(_, Atom, Argument),
              sub_term(Term, Argument),
              ground(Term),
              term_value(Values, Term, Element)
            ),
            Found),
    sort(Found, Named),
    aggregate_all(count, ( member(Sentence, Sentences), asks_for_object(Sentence, 1) ), Most),
    (   Most > 0,
        between(0, Most, Count),
        findall(unnamed(N), between(1, Count, N), Unnamed),
        append(Named, Unnamed, Elements),
        Domain = domain(Elements, Named, Values, Statements),
        has_model(Domain, Sentences)
    ->  true
    ;   Domain = domain(Named, Named, Values, Statements)
    ).

%!  domain_statements(+Domain, -Statements) is det.
domain_statements(Domain, Statements) :-
    arg(statements of domain, Domain, Statements).

%!  plain_elements(+Domain, -Elements) is semidet.
%   Elements are those of Domain. Fails if some term is read as another.
plain_elements(domain(Elements, _, Values, _), Elements) :-
    empty_assoc(Values).

has_model(Domain, Sentences) :-
    ground_formulas(Domain, Sentences, Formulas),
    new_theory(Formulas, _, Solver),
    satisfiable(Solver).

% Succeeds once for each existential quantifier that is in the scope of no universal one.
asks_for_object(exists(_, F), 1) :- ( true ; asks_for_object(F, 1) ).
asks_for_object(all(_, F), -1) :- ( true ; asks_for_object(F, -1) ).
asks_for_object(not(F), Sign) :- Opposite is -Sign, asks_for_object(F, Opposite).
asks_for_object(and(F, G), Sign) :- member(H, [F, G]), asks_for_object(H, Sign).
asks_for_object(or(F, G), Sign) :- member(H, [F, G]), asks_for_object(H, Sign).
asks_for_object(iff(F, G), _) :- member(H, [F, G]), member(Sign, [1, -1]), asks_for_object(H, Sign).

% Smaller terms come first, so that the arguments of a term have their values before it does.
function_values(Sentences, Values) :-
    findall(Size-(Term-Name),
            ( member(Sentence, Sentences),
              stated_atom(Sentence, Left = Right),
              member(Term-Name, [Left-Right, Right-Left]),
              compound(Term),
              atomic(Name),
              aggregate_all(count, sub_term(_, Term), Size)
            ),
            Sized),
    keysort(Sized, Sorted),
    pairs_values(Sorted, Equations),
    empty_assoc(None),
    foldl(add_value, Equations, None, Values).

stated_atom(atom(Atom), Atom).
stated_atom(and(F, G), Atom) :- ( stated_atom(F, Atom) ; stated_atom(G, Atom) ).

add_value(Term-Name, Values0, Values) :-
    term_value(Values0, Term, Known),
    (   compound(Known)
    ->  put_assoc(Known, Values0, Name, Values)
    ;   Values = Values0
    ).

term_value(Values, Term, Value) :-
    with_values(Values, Term, Inner),
    (   compound(Inner),
        get_assoc(Inner, Values, Name)
    ->  Value = Name
    ;   Value = Inner
    ).

with_values(Values, Term, Result) :-
    (   compound(Term),
        \+ empty_assoc(Values)
    ->  mapargs(term_value(Values), Term, Result)
    ;   Result = Term
    ).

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
            ( maplist(element(Domain), Free), maplist(instance_in(Domain), Formulas, Instance) ),
            Instances).

%!  grounded_question(+Source, +Query, -Formulas, -Question) is det.
%   Formulas are Source over the constants of both Source and Query.
grounded_question(Source, Query, Formulas, question(Domain, Formula)) :-
    posed_question(Source, Query, Sentences, question(Domain, Formula)),
    ground_formulas(Domain, Sentences, Formulas).

%!  posed_question(+Source, +Query, -Sentences, -Question) is det.
%   The same, but Sentences are not yet ground.
posed_question(Source, Query, Sentences, question(Domain, Formula)) :-
    source_statements(Source, Statements),
    placed_sentences(plain, Statements, Placed),
    parse_formula(plain, Query, argument(query), Formula),
    theory_domain(Placed, [Formula], Domain),
    pairs_keys(Placed, Sentences).

%!  question_goal(+Question, -Goal) is nondet.
%   Binds the free variables of `question(Domain, Formula)` in each way. Goal is that instance.
question_goal(question(Domain, Formula), Goal) :-
    free_variables_of(Formula, Free),
    arg(named of domain, Domain, Named),
    maplist(element_of(Named), Free),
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

element(Domain, Element) :-
    arg(elements of domain, Domain, Elements),
    member(Element, Elements).

instance_in(Domain, Formula, Ground) :- instance(Formula, Domain, Ground).

conjunct(all(V, F), Domain, Ground) :- !, element(Domain, V), conjunct(F, Domain, Ground).
conjunct(and(F, G), Domain, Ground) :- !, member(H, [F, G]), conjunct(H, Domain, Ground).
conjunct(Formula, Domain, Ground) :- instance(Formula, Domain, Ground).

instance(true, _, true).
instance(false, _, false).
instance(atom(Written), Domain, Ground) :-
    arg(values of domain, Domain, Values),
    with_values(Values, Written, Atom),
    (   Atom = (Left = Right)
    ->  ( Left == Right -> Ground = true ; Ground = false )
    ;   comparison_value(Atom, Value)
    ->  Ground = Value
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
    findall(Case, ( element(Domain, Variable), instance(Formula, Domain, Case) ), Cases).

check_size(Sentences, Domain) :-
    arg(elements of domain, Domain, All),
    length(All, Elements),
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
