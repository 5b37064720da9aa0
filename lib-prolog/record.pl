/** <module> Terms with named fields
The directive `:- record point(x:integer=0, y:integer=0).` defines predicates that know the fields
by name. A field is `Name`, `Name:Type`, `Name=Default` or `Name:Type=Default`. A Type is one of
must_be/2, or the name of another record.

| Predicate | Meaning |
|---|---|
| `default_point(-Point)` | All fields have their defaults |
| `make_point(+Fields, -Point)` | The same, apart from Fields such as `x(1)` |
| `make_point(+Fields, -Point, -Others)` | Others are the Fields that a point does not have |
| `is_point(@Term)` | Term is a point, and its bound fields have their types |
| `point_x(?Point, ?X)`, `point_data(?Name, ?Point, ?Value)` | The value of a field |
| `set_x_of_point(+X, +Point0, -Point)` | A point with one field changed |
| `set_point_field(+Field, +Point0, -Point)` | The same, for a Field such as `x(1)` |
| `set_point_fields(+Fields, +Point0, -Point)` | The same for a list; Others is a fourth argument |
| `set_x_of_point(+X, !Point)`, `nb_set_x_of_point(+X, !Point)` | Changes a field in place |
*/
:- module(record, [(record)/1, op(1150, fx, record)]).

%!  record(+Declarations) is det.
%   Only a directive, in a file that loads this library. As a goal it raises an error.
record(Declarations) :-
    throw(error(context_error(nodirective, record(Declarations)), _)).

term_expansion((:- record(Declarations)), Clauses) :-
    comma_list(Declarations, Each),
    foldl(declared, Each, Clauses, []).

declared(Declaration) -->
    { must_be(compound, Declaration),
      Declaration =.. [Name|Specifications],
      foldl(field, Specifications, Fields, 1, _),
      length(Fields, Arity)
    },
    whole_record(Name, Fields),
    foldl(per_field(Name/Arity, Fields), [access, data, copy, change, nb_change, by_term]).

field(Specification, field(Index, Name, Type, Default), Index, Next) :-
    Next is Index + 1,
    must_be(nonvar, Specification),
    (   Specification = (Typed=Default) -> true ; Typed = Specification ),
    (   Typed = Name:Type -> true ; Name:Type = Typed:any ),
    must_be(atom, Name).

whole_record(Name, Fields) -->
    { maplist(arg(4), Fields, Defaults),
      Initial =.. [Name|Defaults],
      maplist(type_test, Fields, Values, Tests),
      General =.. [Name|Values],
      comma_list(Typed, [nonvar(Term), Term = General|Tests]),
      goal([default_, Name], [Initial], Fact),
      goal([is_, Name], [Term], Is),
      goal([default_, Name], [Record0], Default),
      goal([make_, Name], [List, Record], Make),
      goal([make_, Name], [List, Record, Others], MakeSome),
      goal([set_, Name, '_fields'], [List, Record0, Record], Set),
      goal([set_, Name, '_fields'], [List, Record0, Record, Others], SetSome),
      goal([set_, Name, '_field'], [], Setter),
      prolog_load_context(module, Module)
    },
    [ Fact,
      (Is :- Typed),
      (Make :- Default, Set),
      (MakeSome :- Default, SetSome),
      (Set :- SetSome, ( Others = [Other|_] -> domain_error(field, Other) ; true )),
      (SetSome :- record:set_fields(List, Module:Setter, Record0, Record, Others))
    ].

type_test(field(_, _, Type, _), Value, ( var(Value) -> true ; Test )) :-
    (   record_test(Type, Value, _, Test) -> true ; Test = is_of_type(Type, Value) ).

type_check(Type, Value, Check) :-
    (   record_test(Type, Value, Module, Test)
    ->  Check = ( Test -> true ; must_be(nonvar, Value), type_error(record(Module:Type), Value) )
    ;   Check = must_be(Type, Value)
    ).

% A name that is no type yet may be a record or a type that is declared later.
record_test(Type, Value, Module, record:is_instance(Module:Recogniser, Type, Value)) :-
    atom(Type),
    \+ is_of_type(type, Type),
    prolog_load_context(module, Module),
    atom_concat(is_, Type, Recogniser).

is_instance(Module:Recogniser, Type, Value) :-
    (   is_of_type(type, Type)
    ->  is_of_type(Type, Value)
    ;   current_predicate(Module:Recogniser/1)
    ->  call(Module:Recogniser, Value)
    ;   existence_error(type, Type)
    ).

set_fields([], _, Record, Record, []).
set_fields([Field|Fields], Setter, Record0, Record, Others0) :-
    (   call(Setter, Field, Record0, Record1)
    ->  Others0 = Others
    ;   Record1 = Record0,
        Others0 = [Field|Others]
    ),
    set_fields(Fields, Setter, Record1, Record, Others).

per_field(Record, Fields, Kind) -->
    foldl(field_clause(Record, Kind), Fields).

field_clause(Name/Arity, Kind, field(Index, Field, Type, _)) -->
    { length(Values, Arity),
      nth1(Index, Values, Old, Same),
      nth1(Index, Changed, New, Same),
      Before =.. [Name|Values],
      After =.. [Name|Changed],
      Option =.. [Field, New],
      type_check(Type, New, Check),
      Setter = [set_, Field, '_of_', Name],
      memberchk(Kind-clause(Words, Arguments, Body),
                [ access-clause([Name, '_', Field], [Before, Old], true),
                  data-clause([Name, '_data'], [Field, Before, Old], true),
                  copy-clause(Setter, [New, Before, After], Check),
                  change-clause(Setter, [New, Term], (Check, setarg(Index, Term, New))),
                  nb_change-clause([nb_|Setter], [New, Term], (Check, nb_setarg(Index, Term, New))),
                  by_term-clause([set_, Name, '_field'], [Option, Before, After], Check)
                ]),
      goal(Words, Arguments, Head)
    },
    [(Head :- Body)].

goal(Words, Arguments, Goal) :-
    atomic_list_concat(Words, Name),
    Goal =.. [Name|Arguments].
