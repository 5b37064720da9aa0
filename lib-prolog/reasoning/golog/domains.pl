/** <module> Action theories
Compiles the effect axioms of each fluent to one successor state axiom, `axiom(Fluent, Action,
Positive, Negative)`: Fluent holds after Action if Positive held, or if it held itself and Negative
did not. A situation is represented by the fluents that hold in it, and these axioms carry it
forward.

A domain is `domain(Worlds, Actions, Axioms, Procedures)`, where Worlds are those in which it may
start.
*/
:- module('$golog_domains',
          [ stated_domain/2, is_action/2, possible_action/3, world_after/4, world_with_objects/3,
            axiom_term/3, check_action/2, domain_fields/1
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/golog/conditions)).
:- use_module(library(reasoning/golog/starts)).

domain_fields(domain(worlds, actions, axioms, procedures)).

%!  stated_domain(+Statements, -Domain) is det.
%   Procedures are left unbound.
stated_domain(Statements, domain(Worlds, Actions, Axioms, _)) :-
    maplist(entry, Statements, Entries),
    findall(Key-(Action-Test), ( member(action(Action, Test), Entries), key(Action, Key) ), Pairs),
    grouped_assoc(Pairs, Actions),
    definitions(Entries, Definitions),
    findall(Key-Effect, effect(Entries, Actions, Definitions, Key, Effect), Effects),
    grouped_pairs(Effects, Groups),
    maplist(compiled_axiom, Groups, Axioms),
    findall(Atom, member(initially(Atom), Entries), Atoms),
    findall(Object, ( member(Statement-_, Statements), stated_object(Statement, Object) ), Found),
    sort(Found, Objects),
    empty_assoc(Empty),
    with_atoms(Groups, world(Objects, Definitions, Empty, Empty), Atoms, Stated),
    pairs_keys(Groups, Fluents),
    (   ( memberchk(unknown(_), Entries) ; memberchk(uncertain(_, _), Entries) )
    ->  forall(member(uncertain(Sentence, Place), Entries),
               check_undefined(Sentence, Definitions, Place)),
        possible_starts(Entries, Atoms, Fluents, Objects, Starts),
        maplist(with_atoms(Groups, Stated), Starts, Worlds)
    ;   Worlds = [Stated]
    ),
    warn_of_stray_conditions(Statements, Entries).

with_atoms(Groups, world(Objects, Definitions, Facts0, State0), Atoms,
           world(Objects, Definitions, Facts, State)) :-
    partition(is_fluent(Groups), Atoms, Fluents, Others),
    changed_table([], Fluents, State0, State),
    changed_table([], Others, Facts0, Facts).

check_undefined(Sentence, Definitions, Place) :-
    (   formula_atom(Sentence, Atom),
        key(Atom, Key),
        get_assoc(Key, Definitions, _)
    ->  fault(Place, permission_error(state, defined_atom, Key), "use its definition instead", [])
    ;   true
    ).

warn_of_stray_conditions(Statements, Entries) :-
    findall(Key, ( member(Entry, Entries), given_atom(Entry, Atom), key(Atom, Key) ), Found),
    sort(Found, Given),
    findall(Key-Place,
            ( member(Statement-Place, Statements),
              memberchk(Statement, [action(_, Term), causes(_, _, Term), defined(_, Term)]),
              parse_formula(plain, Term, Place, Formula),
              formula_atom(Formula, Atom),
              compiled_test(atom(Atom), stated(_)),
              key(Atom, Key),
              \+ ord_memberchk(Key, Given)
            ),
            Uses),
    sort(1, @<, Uses, Strays),
    forall(member(Key-Place, Strays),
           warning(Place, "nothing states, causes or defines ~q, so it is always false", [Key])).

given_atom(initially(Atom), Atom).
given_atom(unknown(Atom), Atom).
given_atom(uncertain(Sentence, _), Atom) :- formula_atom(Sentence, Atom).
given_atom(causes(_, _, Atom, _, _), Atom).
given_atom(defined(Atom, _, _), Atom).

key(Term, Name/Arity) :-
    functor(Term, Name, Arity).

is_fluent(Groups, Atom) :-
    key(Atom, Key),
    memberchk(Key-_, Groups).

entry(Statement-Place, Entry) :-
    (   entry(Statement, Place, Found)
    ->  Entry = Found
    ;   unknown_statement(Statement, Place,
                          'action/2, causes/2 or /3, initially/1, unknown/1, objects/1, defined/2 \c
                           or proc/2')
    ).

entry(action(Action, Precondition), Place, action(Action, Test)) :-
    callable(Action),
    parse_formula(plain, Precondition, Place, Formula),
    compiled_test(Formula, Test).
entry(causes(Action, Literal), Place, Entry) :-
    entry(causes(Action, Literal, true), Place, Entry).
entry(causes(Action, Literal, Condition), Place, causes(Action, Sign, Fluent, Formula, Place)) :-
    callable(Action),
    parse_formula(plain, Literal, Place, Parsed),
    memberchk(Parsed-Sign, [atom(Fluent)-positive, not(atom(Fluent))-negative]),
    parse_formula(plain, Condition, Place, Formula).
entry(initially(Term), Place, Entry) :-
    parse_formula(plain, Term, Place, Formula),
    (   Formula = atom(Atom)
    ->  check_ground(Atom, Place),
        Entry = initially(Atom)
    ;   free_variables_of(Formula, Free),
        quantified(Free, all, Formula, Sentence),
        Entry = uncertain(Sentence, Place)
    ).
entry(unknown(Atom), Place, unknown(Atom)) :-
    parse_formula(plain, Atom, Place, atom(_)).
entry(objects(Objects), Place, objects) :-
    is_list(Objects),
    check_ground(Objects, Place).
entry(defined(Head, Body), Place, defined(Head, Formula, Place)) :-
    callable(Head),
    parse_formula(plain, Body, Place, Formula).
entry(proc(Head, _), _, procedure) :-
    callable(Head).

% The objects are those listed, and the ground arguments of actions and atoms.
stated_object(objects(Objects), Object) :-
    !,
    member(Object, Objects).
stated_object(Statement, Object) :-
    Statement \= proc(_, _),
    arg(_, Statement, Part),
    parse_formula(plain, Part, argument(domain), Formula),
    formula_object(Formula, Object).

formula_object(Formula, Object) :-
    formula_atom(Formula, Atom),
    compiled_test(atom(Atom), Test),
    Test \= arithmetic(_, _),
    compound(Atom),
    arg(_, Atom, Object),
    ground(Object).

%!  world_with_objects(+Formulas, +World0, -World) is det.
%   World also has the objects that Formulas name.
world_with_objects(Formulas, world(Known, Definitions, Facts, State),
                   world(Objects, Definitions, Facts, State)) :-
    findall(Object, ( member(Formula, Formulas), formula_object(Formula, Object) ), Found),
    sort(Found, Named),
    ord_union(Known, Named, Objects).

definitions(Entries, Definitions) :-
    findall(link(Key, Used, Place),
            ( member(defined(Head, Formula, Place), Entries),
              key(Head, Key),
              formula_atom(Formula, Atom),
              key(Atom, Used)
            ),
            Links),
    hierarchy([], Links, _),
    findall(Key-(Head-Test),
            ( member(defined(Head, Formula, _), Entries),
              key(Head, Key),
              compiled_test(Formula, Test)
            ),
            Pairs),
    grouped_assoc(Pairs, Definitions).

effect(Entries, Actions, Definitions, Key, effect(Sign, Action, Fluent, Condition)) :-
    member(causes(Action, Sign, Fluent, Condition, Place), Entries),
    key(Action, ActionKey),
    key(Fluent, Key),
    (   \+ get_assoc(ActionKey, Actions, _)
    ->  fault(Place, existence_error(action, ActionKey), "no action/2 gives its precondition", [])
    ;   ( get_assoc(Key, Definitions, _) ; \+ compiled_test(atom(Fluent), stated(_)) )
    ->  fault(Place, permission_error(cause, defined_atom, Key), "it is not a fluent", [])
    ;   true
    ).

compiled_axiom(Name/Arity-Effects,
               compiled(axiom(Fluent, Action, Positive, Negative), Gain, Loss)) :-
    functor(Fluent, Name, Arity),
    cases(Effects, positive, Fluent, Action, Positive),
    cases(Effects, negative, Fluent, Action, Negative),
    compiled_test(Positive, Gain),
    compiled_test(Negative, Loss).

cases(Effects, Sign, Fluent, Action, Formula) :-
    include(subsumes_term(effect(Sign, _, _, _)), Effects, Own),
    maplist(case(Fluent, Action), Own, Cases),
    disjunction(Cases, Formula).

% The effect is restated about the variables of the axiom.
case(Fluent, Action, effect(_, Cause, Result, Condition), Case) :-
    Fluent =.. [_|Variables],
    Result =.. [_|Arguments],
    foldl(equation(Variables), Variables, Arguments, Equations, []),
    append([atom(Action = Cause)|Equations], [Condition], Conjuncts),
    conjunction(Conjuncts, Body),
    free_variables_of(Body, Free),
    exclude(is_among([Action|Variables]), Free, Local),
    quantified(Local, exists, Body, Case).

equation(Variables, Variable, Argument) -->
    (   { var(Argument), \+ is_among(Variables, Argument) }
    ->  { Argument = Variable }
    ;   [atom(Variable = Argument)]
    ).

is_among(Variables, Variable) :-
    contains_var(Variable, Variables).

%!  axiom_term(+Domain, ?Fluent, -Term) is nondet.
%   Term is the successor state axiom of Fluent, with situations as last arguments.
axiom_term(domain([world(_, Definitions, _, _)|_], _, Axioms, _), Fluent, After iff Body) :-
    member(compiled(Stored, _, _), Axioms),
    copy_term(Stored, axiom(Fluent, Action, Positive, Negative)),
    combined(not(Negative), Undisturbed),
    combined(and(atom(Fluent), Undisturbed), Persists),
    combined(or(Positive, Persists), Formula),
    situated(Axioms-Definitions, do(Action, Situation), atom(Fluent), atom(After)),
    situated(Axioms-Definitions, Situation, Formula, Situated),
    formula_term(Situated, Body).

situated(Changing, Situation, Formula, Situated) :-
    (   var(Formula)
    ->  Situated = Formula
    ;   Formula = atom(Atom)
    ->  ( can_change(Changing, Atom) -> Extra = [Situation] ; Extra = [] ),
        Atom =.. Parts,
        append(Parts, Extra, All),
        New =.. All,
        Situated = atom(New)
    ;   Formula =.. [Connective|Parts],
        maplist(situated(Changing, Situation), Parts, NewParts),
        Situated =.. [Connective|NewParts]
    ).

can_change(Axioms-Definitions, Atom) :-
    key(Atom, Key),
    (   get_assoc(Key, Definitions, _)
    ;   member(compiled(axiom(F, _, _, _), _, _), Axioms), key(F, Key)
    ),
    !.

%!  is_action(+Domain, +Term) is semidet.
%!  check_action(+Domain, +Term) is det.
is_action(domain(_, Actions, _, _), Term) :-
    key(Term, Key),
    get_assoc(Key, Actions, _).

check_action(Domain, Term) :-
    must_be(callable, Term),
    must_be(ground, Term),
    ( is_action(Domain, Term) -> true ; existence_error(action, Term) ).

%!  possible_action(+Domain, +World, ?Action) is nondet.
%   Gives each ground instance of Action that is possible in World once, in the standard order.
possible_action(domain(_, Actions, _, _), World, Action) :-
    findall(Action,
            ( (   var(Action)
              ->  gen_assoc(_, Actions, Cases)
              ;   key(Action, Key), get_assoc(Key, Actions, Cases)
              ),
              member(Case, Cases),
              copy_term(Case, Action-Test),
              ( ground(Action) -> once(test_holds(Test, World)) ; test_holds(Test, World) ),
              bind_objects(Action, World)
            ),
            Found),
    sort(Found, Possible),
    member(Action, Possible).

%!  world_after(+Domain, +Action, +World0, -World) is det.
world_after(domain(_, _, Axioms, _), Action, World0, world(Objects, Definitions, Facts, State)) :-
    World0 = world(Objects, Definitions, Facts, State0),
    findall(Fluent,
            ( member(compiled(axiom(Fluent, Action, _, _), Gain, _), Axioms),
              test_holds(Gain, World0),
              bind_objects(Fluent, World0)
            ),
            Added),
    findall(Fluent,
            ( member(compiled(axiom(Fluent, Action, _, _), _, Loss), Axioms),
              test_holds(Loss, World0),
              test_holds(stated(Fluent), World0)
            ),
            Removed),
    changed_table(Removed, Added, State0, State).
