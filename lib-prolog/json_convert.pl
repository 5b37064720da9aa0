/** <module> JSON objects as compound terms
Converts between the `json(Pairs)` terms of `library(json)` and a program's own terms. Programs may
also load it as `library(http/json_convert)`.

    :- json_object point(x:integer, y:integer=0) + [type=point].

makes `point(1, 2)` stand for `json([x=1, y=2, type=point])`. A field's type is `any`, `boolean`,
`Name/Arity` for another object, `list(Type)`, `Type1|Type2`, or a type of must_be/2.

@autoload false
*/
:- module(json_convert,
          [(json_object)/1, prolog_to_json/2, json_to_prolog/2, op(1150, fx, json_object)]).

:- meta_predicate
    prolog_to_json(:, -),
    json_to_prolog(+, :).

%!  json_object(+Declarations) is det.
%   As a directive, declares objects as above, with commas between them.
json_object(Declarations) :-
    throw(error(context_error(nodirective, json_object(Declarations)), _)).

term_expansion((:- json_object(Declarations)), [(:- multifile('$json_object'/3))|Clauses]) :-
    comma_list(Declarations, Each),
    maplist(declared, Each, Clauses).

%   Fields are field(Key, Type, Default, Argument), where Default is a list of none or one.
declared(Declaration, '$json_object'(Term, Fields, Constants)) :-
    must_be(callable, Declaration),
    (   Declaration = Shape + Constants
    ->  must_be(list, Constants)
    ;   Shape = Declaration,
        Constants = []
    ),
    Shape =.. [Name|Specifications],
    maplist(field, Specifications, Fields, Arguments),
    Term =.. [Name|Arguments].

field(Specification, field(Key, Type, Default, Argument), Argument) :-
    (   Specification = (Typed=Value)
    ->  Default = [Value]
    ;   Typed = Specification,
        Default = []
    ),
    once(( Typed = Key:Type ; Typed-any = Key-Type )),
    must_be(atom, Key).

object(Module, Term, Fields, Constants) :-
    current_predicate(Module:'$json_object'/3),
    Module:'$json_object'(Term, Fields, Constants).

%!  prolog_to_json(:Term, -JSON) is det.
%   JSON is Term with each declared term in it made into an object.
prolog_to_json(Module:Term, JSON) :-
    (   encoded(Module, any, Term, Result)
    ->  JSON = Result
    ;   type_error(json_term, Term)
    ).

encoded(Module, Type, Term, JSON) :-
    must_be(nonvar, Term),
    (   Type = '|'(Left, Right)
    ->  ( encoded(Module, Left, Term, JSON) -> true ; encoded(Module, Right, Term, JSON) )
    ;   Type == boolean
    ->  truth(Term, Truth),
        JSON = @(Truth)
    ;   is_list(Term),
        item_type(Type, Item)
    ->  maplist(encoded(Module, Item), Term, JSON)
    ;   fits(Type, Term),
        (   object(Module, Term, Fields, Constants),
            maplist(encoded_field(Module), Fields, Pairs)
        ->  append(Pairs, Constants, All),
            JSON = json(All)
        ;   Term = json(Given)
        ->  maplist(pair_value(encoded(Module, any)), Given, Pairs),
            JSON = json(Pairs)
        ;   once(( atomic(Term) ; Term = @(_) ; is_dict(Term) )),
            JSON = Term
        )
    ).

encoded_field(Module, field(Key, Type, Default, Argument), Key=JSON) :-
    (   encoded(Module, Type, Argument, JSON)
    ->  true
    ;   Default == [Argument],
        JSON = Argument
    ).

pair_value(Convert, Pair, Key=New) :-
    once(( Pair = (Key=Old) ; Pair = Key-Old )),
    call(Convert, Old, New).

truth(Term, Truth) :-
    (   memberchk(Term, [true, on, yes, 1, @(true)])
    ->  Truth = true
    ;   memberchk(Term, [false, fail, off, no, 0, @(false)]),
        Truth = false
    ).

item_type(any, any).
item_type(list, any).
item_type(list(Type), Type).

fits(Type, Term) :-
    (   Type = Name/Arity
    ->  functor(Term, Name, Arity)
    ;   Type == null
    ->  Term == @(null)
    ;   Type \= list(_),
        is_of_type(Type, Term)
    ).

%!  json_to_prolog(+JSON, :Term) is det.
%   Term is JSON with each object that fits a declaration made into its term. If several fit, the
%   one that uses most of the object's keys is taken.
json_to_prolog(JSON, Module:Term) :-
    decoded(Module, any, JSON, Result),
    Term = Result.

decoded(Module, Type, JSON, Term) :-
    must_be(nonvar, JSON),
    (   Type = '|'(Left, Right)
    ->  ( decoded(Module, Left, JSON, Term) -> true ; decoded(Module, Right, JSON, Term) )
    ;   Type == boolean
    ->  truth(JSON, Term)
    ;   is_list(JSON),
        item_type(Type, Item)
    ->  maplist(decoded(Module, Item), JSON, Term)
    ;   JSON = json(Pairs)
    ->  (   aggregate_all(max(Used, Found), fitting(Module, Type, Pairs, Found, Used), max(_, Best))
        ->  Term = Best
        ;   Type == any,
            maplist(pair_value(decoded(Module, any)), Pairs, Converted),
            Term = json(Converted)
        )
    ;   fits(Type, JSON),
        Term = JSON
    ).

fitting(Module, Type, Pairs, Term, Used) :-
    object(Module, Term, Fields, Constants),
    fits(Type, Term),
    subset(Constants, Pairs),
    forall(member(field(Key, _, [], _), Fields), memberchk(Key=_, Pairs)),
    length(Constants, Fixed),
    foldl(decoded_field(Module, Pairs), Fields, Fixed, Used).

decoded_field(Module, Pairs, field(Key, Type, Default, Argument), Used0, Used) :-
    (   memberchk(Key=JSON, Pairs)
    ->  Used is Used0 + 1,
        (   decoded(Module, Type, JSON, Argument)
        ->  true
        ;   Default == [JSON],
            Argument = JSON
        )
    ;   Default = [Argument],
        Used = Used0
    ).
