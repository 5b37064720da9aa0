/** <module> Declaring the options of a predicate
Records which options a predicate takes, and checks an option against that on request. Calls are
never checked by themselves, and declarations are not derived from a program's text.
*/
:- module(predicate_options,
          [ predicate_options/3,
            assert_predicate_options/4,
            current_option_arg/2,
            current_predicate_option/3,
            current_predicate_options/3,
            check_predicate_option/3
          ]).

:- meta_predicate
    predicate_options(:, +, +),
    assert_predicate_options(:, +, +, ?),
    current_option_arg(:, ?),
    current_predicate_option(:, ?, ?),
    current_predicate_options(:, ?, ?),
    check_predicate_option(:, +, +).

:- dynamic declared/4.          % Module, Name/Arity, Argument, Option

%!  predicate_options(:Indicator, +Argument, +Options) is det.
%   Argument number Argument of the predicate is a list of options. Each of Options is
%   `Name(Type)`, or `pass_to(Other, OtherArgument)` for the options of another predicate.
predicate_options(Indicator, Argument, Options) :-
    assert_predicate_options(Indicator, Argument, Options, _).

%!  assert_predicate_options(:Indicator, +Argument, +Options, ?New) is semidet.
%   As predicate_options/3. New is `true` if an option had not been declared yet, and else `false`.
assert_predicate_options(Qualified, Argument, Options, New) :-
    plain(Qualified, Module, Indicator),
    must_be(ground, Indicator),
    must_be(positive_integer, Argument),
    must_be(list(callable), Options),
    exclude(is_declared(Module, Indicator, Argument), Options, Fresh),
    forall(member(Option, Fresh), assertz(declared(Module, Indicator, Argument, Option))),
    (   Fresh == []
    ->  New = false
    ;   New = true
    ).

is_declared(Module, Indicator, Argument, Option) :-
    declared(Module, Indicator, Argument, Known),
    Known =@= Option.

% Module defines the predicate, or is the one that names it if nothing does yet.
plain(Qualified, Module, Indicator) :-
    strip_module(Qualified, Context, Given),
    (   ground(Given),
        Given = Name//Count
    ->  Arity is Count + 2,
        Indicator = Name/Arity
    ;   Indicator = Given
    ),
    (   ground(Indicator),
        Indicator = Name/Arity,
        functor(Head, Name, Arity),
        predicate_property(Context:Head, imported_from(Home))
    ->  Module = Home
    ;   Module = Context
    ).

%!  current_option_arg(:Indicator, ?Argument) is nondet.
%   Options have been declared for this argument of the predicate.
current_option_arg(Qualified, Argument) :-
    plain(Qualified, Module, Indicator),
    distinct(Indicator-Argument, declared(Module, Indicator, Argument, _)).

%!  current_predicate_options(:Indicator, ?Argument, -Options) is nondet.
%   Options lists the `Name(Type)` of each option that this argument of the predicate takes.
current_predicate_options(Qualified, Argument, Options) :-
    current_option_arg(Qualified, Argument),
    findall(Option, taken(Qualified, Argument, [], Option), Options).

taken(Qualified, Argument, Visited, Option) :-
    plain(Qualified, Module, Indicator),
    \+ memberchk(Module:Indicator-Argument, Visited),
    declared(Module, Indicator, Argument, Declared),
    (   Declared = pass_to(Other, Place)
    ->  taken(Module:Other, Place, [Module:Indicator-Argument|Visited], Option)
    ;   Option = Declared
    ).

%!  current_predicate_option(:Indicator, ?Argument, ?Option) is nondet.
%   This argument of the predicate takes Option. A value that is bound must be of the declared type.
current_predicate_option(Qualified, Argument, Option) :-
    option_types(Qualified, Argument, Option, Types, Values),
    catch(maplist(check_value, Types, Values), error(_, _), fail).

%!  check_predicate_option(:Indicator, +Argument, +Option) is det.
%   Raises an error unless this argument of the predicate takes Option, with a value of that type.
check_predicate_option(Qualified, Argument, Option) :-
    must_be(callable, Option),
    (   option_types(Qualified, Argument, Option, Types, Values)
    ->  maplist(check_value, Types, Values)
    ;   existence_error(option, Option)
    ).

option_types(Qualified, Argument, Option, Types, Values) :-
    current_option_arg(Qualified, Argument),
    taken(Qualified, Argument, [], Declared),
    functor(Declared, Name, Arity),
    functor(Option, Name, Arity),
    Declared =.. [_|Types],
    Option =.. [_|Values].

check_value(Declared, Value) :-
    (   ( var(Value) ; Declared = -_ )
    ->  true
    ;   Declared = +Type
    ->  must_be(Type, Value)
    ;   must_be(Declared, Value)
    ).
