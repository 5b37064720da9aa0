/** <module> The program's predicates, by name
Finds the predicates that a person means by a name at the prompt, and where they are written.
*/
:- module('$common_named_predicates',
          [own_predicate/1, predicate_pattern/2, predicate_place/2, short_indicator/2]).

%!  own_predicate(?Predicate) is nondet.
%   `Predicate` is `Module:Name/Arity` for one that the program defines, in any of its modules.
own_predicate(Module:Name/Arity) :-
    '$program_modules'(Modules),
    member(Module, Modules),
    Module \== system,
    findall(Name/Arity, current_predicate(Module:Name/Arity), Found),
    sort(Found, Sorted),
    member(Name/Arity, Sorted),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    predicate_property(Module:Head, implementation_module(Module)).

%!  predicate_pattern(+Specification, -Pattern) is semidet.
%   `Pattern` is `Module:Name/Arity`, with variables for what `Specification` leaves open. That is
%   a name, an indicator or a goal, with or without a module.
predicate_pattern(Specification, Module:Name/Arity) :-
    must_be(nonvar, Specification),
    (   Specification = Module:Plain
    ->  predicate_pattern(Plain, _:Name/Arity)
    ;   Specification = Name/Arity
    ->  ( var(Arity) -> true ; integer(Arity) )
    ;   Specification = Name//Visible
    ->  ( var(Visible) -> true ; integer(Visible), Arity is Visible + 2 )
    ;   compound(Specification)
    ->  compound_name_arity(Specification, Name, Arity)
    ;   Name = Specification
    ),
    atom(Name).

%!  predicate_place(+Predicate, -Place) is semidet.
%   `Place` is `File:Line` for the first clause of `Module:Name/Arity`.
predicate_place(Module:Name/Arity, File:Line) :-
    functor(Head, Name, Arity),
    predicate_property(Module:Head, file(File)),
    (   predicate_property(Module:Head, line_count(First)) -> Line = First ; Line = 1 ).

%!  short_indicator(+Predicate, -Short) is det.
%   `Short` is `Module:Indicator`, without the module if that is `user`.
short_indicator(Module:Indicator, Short) :-
    (   Module == user -> Short = Indicator ; Short = Module:Indicator ).
