/** <module> Reading and checking a Horn-clause knowledge base
The grammar rules describe lists of faults. Declarations and directives take effect first, wherever
they stand, and the checks come last.
*/
:- module('$expert_shell_loading', [load_rules/2]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/expert_shell/base)).
:- use_module(library(reasoning/expert_shell/lattices)).
:- use_module(library(reasoning/expert_shell/types)).
:- use_module(library(reasoning/common/interpreter/program)).
:- use_module(library(reasoning/common/labels)).

%!  load_rules(+Source, -Base) is det.
load_rules(Source, Base) :-
    syntax_module([op(900, fy, not), op(950, xfx, ::)], Base),
    knowledge_terms(Source, Base, Terms, Unreadable),
    maplist(item, Terms, Items),
    phrase(( foldl(prepared(Base), Items), foldl(stored(Base), Items),
             foldl(checked(Base), Items) ),
           Faults, Unreadable),
    refuse_faults(Faults).

item(Place-Term, Place-Item) :-
    (   ( Term = (:- Declaration) ; Declaration = Term ),
        callable(Declaration),
        functor(Declaration, Name, Arity),
        memberchk(Name/Arity,
                  [ askable/1, unique/2, argument_types/1, type_definition/2, template/2,
                    assumption/2, top_goal/1, top_goal/2, lattice/1 ])
    ->  Item = declaration(Declaration)
    ;   Term = (:- Goal)
    ->  Item = directive(Goal)
    ;   (   Term = (_ --> _),
            catch(dcg_translate_rule(Term, Clause), error(_, _), fail)
        ->  true
        ;   Clause = Term
        ),
        ( Clause = (Left :- Body) -> true ; Left = Clause, Body = true ),
        (   nonvar(Left),
            Left = ::(Label, Head)
        ->  Item = clause(Head, Body, label(Label))
        ;   Item = clause(Left, Body, none)
        )
    ).

prepared(Base, Place-declaration(Declaration)) -->
    !,
    (   { is_well_formed(Declaration) }
    ->  { declare(Base, Declaration) },
        (   { Declaration = askable(Goal) }
        ->  attempt(Place, claim(Base, Goal))
        ;   []
        )
    ;   { functor(Declaration, Name, _), usage(Name, Usage) },
        fault(Place, "expected ~w, but found ~q", [Usage, Declaration])
    ).
prepared(Base, Place-directive(Written)) -->
    !,
    attempt(Place, ( located(Written, Place, Goal), call(Base:Goal) )).
prepared(_, _) --> [].

is_well_formed(askable(Goal)) :- callable(Goal), Goal \= _/_.
is_well_formed(unique(Goal, Keys)) :-
    callable(Goal),
    Goal =.. [_|Arguments],
    term_variables(Goal-Keys, Arguments0),
    Arguments0 == Arguments,
    is_list(Keys),
    maplist(var, Keys).
is_well_formed(argument_types(Goal)) :- callable(Goal).
is_well_formed(type_definition(Type, Constructors)) :-
    callable(Type),
    is_list(Constructors),
    maplist(nonvar, Constructors).
is_well_formed(template(Goal, Forms)) :-
    callable(Goal),
    is_list(Forms),
    forall(member(Form, Forms),
           ( nonvar(Form), memberchk(Form, [positive(Words), negative(Words), question(Words)]),
             ( is_list(Words) ; atomic(Words) ) )).
is_well_formed(assumption(Label, Words)) :- nonvar(Label), ( is_list(Words) ; atomic(Words) ).
is_well_formed(top_goal(Goal)) :- callable(Goal).
is_well_formed(top_goal(Goal, Given)) :- callable(Goal), callable(Given).
is_well_formed(lattice(Name)) :- atom(Name), is_lattice(Name).

usage(askable, "askable(Goal), as in askable(age(_, _))").
usage(unique, "unique(Goal, Keys), as in unique(age(Who, _), [Who])").
usage(argument_types, "argument_types(Goal), as in argument_types(age(atom, integer))").
usage(type_definition, "type_definition(Type, Constructors)").
usage(template, "template(Goal, Forms), with positive(Words), negative(Words) or question(Words)").
usage(assumption, "assumption(Label, Words)").
usage(top_goal, "top_goal(Goal) or top_goal(Goal, Given)").
usage(lattice, "lattice(justifications), lattice(unit_interval) or lattice(boolean)").

% A file that the knowledge base loads is looked for beside it.
located(Written, Place, Goal) :-
    (   Place = File:_,
        compound(Written),
        Written =.. [Loader, Name|More],
        memberchk(Loader, [consult, ensure_loaded, use_module]),
        atomic(Name)
    ->  file_directory_name(File, Folder),
        absolute_file_name(Name, Path, [relative_to(Folder)]),
        Goal =.. [Loader, Path|More]
    ;   Goal = Written
    ).

attempt(Place, Goal) -->
    (   { catch(Goal, error(Formal, _), true) }
    ->  (   { var(Formal) }
        ->  []
        ;   { message_to_string(error(Formal, _), Text) },
            fault(Place, "~w", [Text])
        )
    ;   fault(Place, "the directive failed", [])
    ).

stored(Base, Place-clause(Head, Body, Label)) -->
    !,
    (   { \+ ( callable(Head), Head \= _:_, body_steps(Body, Base, [], _) ) }
    ->  fault(Place, "~q is not a clause", [(Head :- Body)])
    ;   { is_lattice_operation(Head) }
    ->  { functor(Head, Name, _), declare(Base, overrides(Name)), assertz(Base:(Head :- Body)) }
    ;   { is_prolog(Base, Head) }
    ->  { assertz(Base:(Head :- Body)) }
    ;   attempt(Place, store_clause(Base, Head, Body, Label, Place))
    ).
stored(_, _) --> [].

% What the knowledge base declares dynamic is left to Prolog, which may change it.
is_prolog(Base, Head) :-
    \+ is_own(Base, Head),
    predicate_property(Base:Head, implementation_module(Base)),
    predicate_property(Base:Head, dynamic).

checked(Base, Place-clause(Head, Body, Label)) -->
    { callable(Head), is_own(Base, Head) },
    !,
    typed(Base, Place, Head),
    body(Base, Place, Body),
    (   { Label = label(Own) }
    ->  fault_unless(is_label(Base, Own), Place, "the label ~q is not in the lattice", [Own])
    ;   []
    ).
checked(Base, Place-declaration(Declaration)) -->
    { is_well_formed(Declaration) },
    !,
    declaration(Declaration, Base, Place).
checked(_, _) --> [].

declaration(unique(Goal, _), Base, Place) -->
    !,
    fault_unless(\+ \+ declared(Base, askable(Goal)), Place, "~q is unique, but not askable",
                 [Goal]).
declaration(argument_types(Goal), Base, Place) -->
    !,
    defined(Base, Place, Goal),
    types(Base, Place, Goal).
declaration(type_definition(_, Constructors), Base, Place) -->
    !,
    foldl(types(Base, Place), Constructors).
declaration(template(Goal, _), Base, Place) --> !, defined(Base, Place, Goal).
declaration(top_goal(Goal), Base, Place) --> !, body(Base, Place, Goal).
declaration(top_goal(Goal, Given), Base, Place) --> !, body(Base, Place, (Given, Goal)).
declaration(_, _, _) --> [].

types(Base, Place, Term) -->
    (   { compound(Term), arg(_, Term, Type), \+ is_type(Base, Type) }
    ->  fault(Place, "the type ~q is not defined", [Type])
    ;   []
    ).

body(_, _, Goal) --> { \+ callable(Goal) ; Goal = _:_ }, !.
body(_, Place, !) -->
    !,
    { place_text(Place, Text),
      print_message(warning, format("~w: the shell does not interpret a cut", [Text]))
    }.
body(Base, Place, Goal) -->
    (   { memberchk(Goal, [(_, _), (_ ; _), (_ -> _), (_ *-> _), \+ _, not(_)]) }
    ->  { Goal =.. [_|Parts] },
        foldl(body(Base, Place), Parts)
    ;   defined(Base, Place, Goal),
        typed(Base, Place, Goal)
    ).

defined(Base, Place, Goal) -->
    { functor(Goal, Name, Arity) },
    fault_unless(predicate_property(Base:Goal, defined), Place,
                 "~q has no clauses, and is neither askable nor dynamic", [Name/Arity]).

typed(Base, Place, Goal) -->
    fault_unless(is_well_typed(Base, Goal), Place, "~q does not fit its declared types", [Goal]).
