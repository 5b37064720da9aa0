/** <module> The types of constraints' arguments
A value is checked as far as it is bound. Its constraint is checked again whenever it is woken.
*/
:- module('$chr_types', [type_check/4, undefined_type/3]).

%!  type_check(+Definitions, +Type, +Value, -Goal) is det.
%   Goal raises an error if Value cannot be of Type. Definitions is a closure that gives the meaning of
%   each of the program's types.
type_check(Definitions, Type, Value, Goal) :-
    (   built_in(Type, Value, Test)
    ->  (   Test == true
        ->  Goal = true
        ;   Goal = ( Test -> true ; '$chr_types':check(Type, Value, Definitions) )
        )
    ;   Goal = '$chr_types':check(Type, Value, Definitions)
    ).

%!  undefined_type(+Type, +Defined, -Undefined) is nondet.
%   Undefined is a part of Type that is neither built in nor among the types Defined.
undefined_type(Type, Defined, Undefined) :-
    nonvar(Type),
    \+ built_in(Type, _, _),
    (   \+ memberchk(Type, Defined)
    ->  Undefined = Type
    ;   compound(Type),
        arg(_, Type, Parameter),
        undefined_type(Parameter, Defined, Undefined)
    ).

built_in(any, _, true).
built_in(chr_identifier, _, true).
built_in(int, Value, integer(Value)).
built_in(float, Value, float(Value)).
built_in(number, Value, number(Value)).
built_in(natural, Value, ( integer(Value), Value >= 0 )).
built_in(dense_int, Value, ( integer(Value), Value >= 0 )).
built_in(chr_enum(Constants), Value, memberchk(Value, Constants)).

check(Type, Value, Definitions) :-
    (   ( var(Value) ; var(Type) )
    ->  true
    ;   built_in(Type, Value, Test)
    ->  (   call(Test) -> true ; mistyped(Type, Value) )
    ;   once(call(Definitions, Type, Meaning)),
        check_defined(Meaning, Type, Value, Definitions)
    ).

check_defined(alias(Other), _, Value, Definitions) :-
    check(Other, Value, Definitions).
check_defined(one_of(Constructors), Type, Value, Definitions) :-
    Value =.. [Name|Parts],
    (   member(Constructor, Constructors),
        Constructor =.. [Name|Types],
        same_length(Types, Parts)
    ->  check_parts(Types, Parts, Definitions)
    ;   mistyped(Type, Value)
    ).

check_parts([], [], _).
check_parts([Type|Types], [Part|Parts], Definitions) :-
    check(Type, Part, Definitions),
    check_parts(Types, Parts, Definitions).

mistyped(Type, Value) :-
    throw(error(type_error(Type, Value), context(_, 'CHR Runtime Type Error'))).
