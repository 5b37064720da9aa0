/** <module> Conditions in a completely known world
A formula is compiled to a test, with negation pushed inwards so that positive atoms can find values
for variables before anything else has to guess them from the objects of the domain.

A world is `world(Objects, Definitions, Facts, State)`. Facts, which never change, and State are
tables of true atoms, by predicate and then by first argument.
*/
:- module('$golog_conditions',
          [ compiled_test/2, test_holds/2, bind_objects/2, table_atoms/2, changed_table/4,
            table_atom/2
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/logic/parsing)).

%!  compiled_test(+Formula, -Test) is det.
compiled_test(true, true).
compiled_test(false, false).
compiled_test(atom(Atom), Test) :- atom_test(Atom, Test).
compiled_test(and(F, G), both(A, B)) :- compiled_test(F, A), compiled_test(G, B).
compiled_test(or(F, G), either(A, B)) :- compiled_test(F, A), compiled_test(G, B).
compiled_test(iff(F, G), Test) :- compiled_test(or(and(F, G), and(not(F), not(G))), Test).
compiled_test(exists(_, F), Test) :- compiled_test(F, Test).
compiled_test(all(V, F), Test) :- denial(exists(V, not(F)), Test).
compiled_test(not(F), Test) :-
    (   pushed(F, Inwards)
    ->  compiled_test(Inwards, Test)
    ;   denial(F, Test)
    ).

pushed(not(F), F).
pushed(and(F, G), or(not(F), not(G))).
pushed(or(F, G), and(not(F), not(G))).
pushed(all(V, F), exists(V, not(F))).

denial(Formula, none(Free, Test)) :-
    free_variables_of(Formula, Free),
    compiled_test(Formula, Test).

atom_test(Atom, Test) :-
    (   Atom = (A = B)
    ->  Test = same(A, B)
    ;   Atom = (_ is Expression)
    ->  Test = arithmetic(Expression, Atom)
    ;   functor(Atom, Name, 2),
        memberchk(Name, [<, >, =<, >=, =:=, =\=])
    ->  Test = arithmetic(Atom, Atom)
    ;   Test = stated(Atom)
    ).

%!  test_holds(+Test, +World) is nondet.
%   May leave a variable unbound if any value would do, and may give an answer more than once.
test_holds(true, _).
test_holds(both(A, B), World) :- test_holds(A, World), test_holds(B, World).
test_holds(either(A, B), World) :- ( test_holds(A, World) ; test_holds(B, World) ).
test_holds(same(A, B), _) :- unify_with_occurs_check(A, B).
test_holds(none(Free, Test), World) :- bind_objects(Free, World), \+ test_holds(Test, World).
test_holds(arithmetic(Inputs, Goal), world(Objects, _, _, _)) :-
    term_variables(Inputs, Variables),
    maplist(number_in(Objects), Variables),
    catch(Goal, error(type_error(evaluable, _), _), fail).
test_holds(stated(Atom), World) :-
    World = world(_, Definitions, Facts, State),
    functor(Atom, Name, Arity),
    (   get_assoc(Name/Arity, Definitions, Cases)
    ->  member(Case, Cases),
        copy_term(Case, Atom-Test),
        test_holds(Test, World)
    ;   ( Table = Facts ; Table = State ),
        table_atom(Table, Atom)
    ).

number_in(Objects, Number) :-
    member(Number, Objects),
    number(Number).

%!  bind_objects(?Term, +World) is nondet.
%   Gives each variable of Term an object.
bind_objects(Term, world(Objects, _, _, _)) :-
    term_variables(Term, Variables),
    maplist(element_of(Objects), Variables).

first_argument(Atom, First) :-
    ( compound(Atom) -> arg(1, Atom, First) ; First = [] ).

stored(ByFirst, Atom) :-
    first_argument(Atom, First),
    ( ground(First) -> get_assoc(First, ByFirst, Atoms) ; gen_assoc(_, ByFirst, Atoms) ),
    listed(Atom, Atoms).

%!  table_atom(+Table, ?Atom) is nondet.
%   The predicate of Atom is known.
table_atom(Table, Atom) :-
    functor(Atom, Name, Arity),
    get_assoc(Name/Arity, Table, ByFirst),
    stored(ByFirst, Atom).

%!  table_atoms(+Table, -Atoms) is det.
table_atoms(Table, Atoms) :-
    findall(Atom,
            ( gen_assoc(_, Table, ByFirst), gen_assoc(_, ByFirst, Some), member(Atom, Some) ),
            Found),
    sort(Found, Atoms).

%!  changed_table(+Removed, +Added, +Table0, -Table) is det.
changed_table(Removed, Added, Table0, Table) :-
    foldl(change(ord_del_element), Removed, Table0, Table1),
    foldl(change(ord_add_element), Added, Table1, Table).

change(Change, Atom, Table0, Table) :-
    functor(Atom, Name, Arity),
    ( get_assoc(Name/Arity, Table0, ByFirst0) -> true ; empty_assoc(ByFirst0) ),
    first_argument(Atom, First),
    assoc_values(First, ByFirst0, Atoms0),
    call(Change, Atoms0, Atom, Atoms),
    put_assoc(First, ByFirst0, Atoms, ByFirst),
    put_assoc(Name/Arity, Table0, ByFirst, Table).
