/** <module> Compiling a program of rules
The clauses follow the refined operational semantics (Duck, Stuckey, García de la Banda and Holzbaur,
2004). A constraint that is called becomes active, and tries its occurrences in turn: rule by rule,
and in a rule the removed heads before the kept ones. A binding makes it active again.

Many constraints are removed by one of their first occurrences. So a constraint is stored only when
other code could notice: before an occurrence that keeps it or has a guard that is no mere test, or
else after the last one.
*/
:- module('$chr_compiler', [compiled_program/3]).

:- use_module(library(chr/guards)).
:- use_module(library(chr/joins)).
:- use_module(library(chr/occurrences)).
:- use_module(library(chr/source)).
:- use_module(library(chr/types)).

%!  compiled_program(+Module, +Statements, -Clauses) is det.
%   A faulty statement is reported and left out.
compiled_program(Module, Statements, Clauses) :-
    declarations(Statements, Declarations),
    include(is_sound_rule(Declarations), Statements, Rules),
    setting(lock_guards, Statements, Locks),
    findall(Indicator-Occurrence, occurrence(Rules, Locks, Indicator, Occurrence), Occurrences),
    maplist(relation(Module, Occurrences), Declarations, Pairs),
    list_to_assoc(Pairs, Relations),
    phrase(( type_clauses(Module, Statements, Declarations, Types),
             constraints(Declarations, 1, program(Module, Rules, Occurrences, Relations, Types))
           ),
           Clauses).

% The last setting counts, and each is on until it is set.
setting(Name, Statements, Value) :-
    findall(Set, member(option(Name, Set), Statements), Values),
    last([on|Values], Value).

declarations(Statements, Declarations) :-
    foldl(add_declaration, Statements, [], Reversed),
    reverse(Reversed, Declarations).

add_declaration(Statement, Declarations0, Declarations) :-
    (   Statement = constraint(Indicator, _, Place)
    ->  (   memberchk(constraint(Indicator, _, _), Declarations0)
        ->  report(Place, "the constraint ~q is declared twice", [Indicator]),
            Declarations = Declarations0
        ;   Declarations = [Statement|Declarations0]
        )
    ;   Declarations = Declarations0
    ).

is_sound_rule(Declarations, rule(Heads, _, _, _, Place)) :-
    (   member(Head, Heads),
        head_indicator(Head, Indicator),
        \+ memberchk(constraint(Indicator, _, _), Declarations)
    ->  report(Place, "~q is in the head of a rule, but chr_constraint does not declare it",
               [Indicator]),
        fail
    ;   true
    ).

head_indicator(head(Constraint, _, _), Name/Arity) :-
    functor(Constraint, Name, Arity).

%   Occurrences

% Timing is `early` if the active constraint must be in the store when it tries the occurrence.
occurrence(Rules, Locks, Indicator, Timing-occurrence(Steps, Condition, Body)) :-
    nth1(Number, Rules, rule(Heads, Guard, Body, History, _)),
    pairs_keys_values(Pairs, Heads, Suspensions),
    (   History == true
    ->  Firing =.. [firing, Number|Suspensions],
        Novelty = '$chr_fires_first'(Firing)
    ;   Novelty = true
    ),
    member(Fate, [removed, kept]),
    select(Active, Pairs, Partners),
    Active = Head-_,
    Head = head(_, Fate, active),
    head_indicator(Head, Indicator),
    (   is_test(Guard, Heads)
    ->  Condition = [Guard, Novelty],
        (   Fate == kept -> Timing = early ; Timing = late )
    ;   Timing = early,
        (   Locks == on
        ->  Condition = [Novelty, '$chr_lock'(Old), Guard, '$chr_unlock'(Old)]
        ;   Condition = [Novelty, Guard]
        )
    ),
    plan(Active, Partners, Steps).

% The key tells apart the relations of two versions of a file that one query loads.
relation(Module, Occurrences, constraint(Indicator, _, _), Indicator-stored(Key, Indexes)) :-
    findall(Paths,
            ( member(_-(_-occurrence([_|Steps], _, _)), Occurrences),
              member(step(Head, _, _, Known, _), Steps),
              Known \== [],
              head_indicator(Head, Indicator),
              pairs_keys(Known, Paths)
            ),
            All),
    sort(All, Indexes),
    format(atom(Key), "~q:~q~w", [Module, Indicator, Indexes]).

%   Types

% Types is the closure that gives the program's types, or `none` if arguments are not checked.
type_clauses(Module, Statements, Declarations, Types) -->
    { findall(Type, member(type(Type, _, _), Statements), Defined),
      findall(Place-Undefined,
              ( used_type(Statements, Place, Type), undefined_type(Type, Defined, Undefined) ),
              Faults),
      forall(member(Place-Undefined, Faults),
             report(Place, "chr_type does not define the type ~q", [Undefined]))
    },
    (   { Faults == [],
          setting(check_types, Statements, on),
          Declarations = [constraint(First, _, _)|_]
        }
    ->  { part_name(First, types, Name),
          Types = Module:Name
        },
        foldl(type_clause(Name), Statements)
    ;   { Types = none }
    ).

used_type(Statements, Place, Type) :-
    member(Statement, Statements),
    (   Statement = constraint(_, Arguments, Place),
        member(_-Type, Arguments)
    ;   Statement = type(_, alias(Type), Place)
    ;   Statement = type(_, one_of(Constructors), Place),
        member(Constructor, Constructors),
        compound(Constructor),
        arg(_, Constructor, Type)
    ).

type_clause(Name, Statement) -->
    (   { Statement = type(Type, Meaning, _) }
    ->  { Fact =.. [Name, Type, Meaning] },
        [Fact]
    ;   []
    ).

argument_check(Types, _-Type, Value, Check) :-
    (   Types == none
    ->  Check = true
    ;   type_check(Types, Type, Value, Check)
    ).

%   Constraints

constraints([], _, _) --> [].
constraints([Declaration|Declarations], Rank, Program) -->
    constraint(Declaration, Rank, Program),
    { Next is Rank + 1 },
    constraints(Declarations, Next, Program).

constraint(constraint(Indicator, Modes, _), Rank, Program) -->
    { Program = program(Module, Rules, AllOccurrences, Relations, Types),
      Indicator = Name/Arity,
      length(Arguments, Arity),
      Constraint =.. [Name|Arguments],
      maplist(argument_check(Types), Modes, Arguments, Checks),
      findall(Position, is_watched(Indicator, Modes, Checks, Rules, Position), Watched),
      get_assoc(Indicator, Relations, stored(Key, Indexes)),
      part_name(Indicator, woken, Waker),
      Relation = relation(Key, Module, Name, Arity, Rank, Waker, Watched, Indexes),
      findall(Occurrence, member(Indicator-Occurrence, AllOccurrences), Occurrences),
      stages(Occurrences, Relation, Stages),
      activation(Indicator, Checks, Arguments, new, Call),
      activation(Indicator, Checks, Arguments, Self, Wake),
      Entry =.. [s, Self|Arguments],
      Woken =.. [Waker, Entry]
    },
    [(Constraint :- Call), (Woken :- ( Self == [] -> true ; Wake ))],
    stage_clauses(Stages, 1, Constraint, Relations).

activation(Indicator, Checks, Arguments, Self, Goal) :-
    stage_goal(Indicator, 1, Arguments, Self, First),
    append(Checks, [First], Goals),
    conjunction(Goals, Goal).

% A binding matters in an argument whose type is checked, or that some head or guard looks at.
is_watched(Indicator, Modes, Checks, Rules, Position) :-
    nth1(Position, Modes, Mode-_),
    Mode \== (+),
    once((   nth1(Position, Checks, Check),
             Check \== true
         ;   member(rule(Heads, Guard, _, _, _), Rules),
             member(Head, Heads),
             head_indicator(Head, Indicator),
             Head = head(Constraint, _, _),
             arg(Position, Constraint, Pattern),
             \+ ( var(Pattern), occurrences_of_var(Pattern, Heads-Guard, 1) )
         )).

stages([], Relation, [store(Relation)]).
stages([Timing-Occurrence|Occurrences], Relation, Stages) :-
    (   Timing == late
    ->  Stages = [Occurrence|Rest],
        stages(Occurrences, Relation, Rest)
    ;   pairs_values(Occurrences, Rest),
        Stages = [store(Relation), Occurrence|Rest]
    ).

stage_clauses([], Number, Constraint, _) -->
    { functor(Constraint, Name, Arity),
      length(Arguments, Arity),
      stage_goal(Name/Arity, Number, Arguments, _, End)
    },
    [End].
stage_clauses([Stage|Stages], Number, Constraint, Relations) -->
    { functor(Constraint, Name, Arity),
      Next is Number + 1
    },
    (   { Stage = store(Relation) }
    ->  { Constraint =.. [_|Arguments],
          stage_goal(Name/Arity, Number, Arguments, Self, Head),
          stage_goal(Name/Arity, Next, Arguments, Self, Onward),
          stage_goal(Name/Arity, Next, Arguments, Stored, OnwardStored)
        },
        [(Head :- (   Self == new
                  ->  '$chr_insert'(Relation, Constraint, Stored), OnwardStored
                  ;   Onward
                  ))]
    ;   { part_name(Name/Arity, Number, This),
          part_name(Name/Arity, Next, Following)
        },
        occurrence_clauses(This, Following, Stage, Relations)
    ),
    stage_clauses(Stages, Next, Constraint, Relations).

stage_goal(Indicator, Number, Arguments, Self, Goal) :-
    part_name(Indicator, Number, Name),
    append(Arguments, [Self], All),
    Goal =.. [Name|All].

part_name(Name/Arity, Part, Atom) :-
    format(atom(Atom), "~w/~d ~w", [Name, Arity, Part]).
