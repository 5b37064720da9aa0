/** <module> The parameters of a request
They come from the query of the URL, and from the form in the body, if there is one.
*/
:- module(http_parameters,
          [ http_parameters/2, http_parameters/3, http_convert_parameters/2,
            http_convert_parameters/3, http_convert_parameter/4
          ]).
:- use_module(library(common/hooks)).

:- use_module(library(http/bodies)).
:- use_module(library(http/fields)).

:- meta_predicate http_parameters(+, ?, :), http_convert_parameters(+, ?, 2).

%!  http_parameters(+Request, ?Parameters) is det.
%!  http_parameters(+Request, ?Parameters, :Options) is det.
%   Each of Parameters is `Name(Value, Demands)`. A missing or unfit value raises an error that gives the
%   client the status 400. With the option `attribute_declarations(Closure)` a parameter may be `Name(Value)`,
%   and `call(Closure, Name, Demands)` says the rest. `form_data(-Pairs)` gives all that was sent.
%
%   | Demand | The value |
%   |---|---|
%   | `default(Value)`, `optional(true)` | May be missing or empty |
%   | `list(Type)`, `zero_or_more` | Is the list of all that have this name |
%   | `atom`, `string`, `number`, `integer`, `nonneg`, `float`, `boolean` | Is converted. Otherwise it is an atom |
%   | `between(Low, High)`, `oneof(Atoms)`, `length > N` and the like | Is checked |
%   | `(Type ; Other)` | Has either type |
%
%   A clause for `http:convert_parameter(Type, Text, Value)` adds a type.
http_parameters(Request, Parameters) :-
    http_parameters(Request, Parameters, []).

http_parameters(Request, Parameters, Module:Options) :-
    sent_pairs(Request, Pairs),
    (   option(form_data(Wanted), Options) -> Wanted = Pairs ; true ),
    (   option(attribute_declarations(Closure), Options)
    ->  http_convert_parameters(Pairs, Parameters, Module:Closure)
    ;   http_convert_parameters(Pairs, Parameters)
    ).

sent_pairs(Request, Pairs) :-
    option(search(Search), Request, []),
    (   memberchk(method(Method), Request),
        Method \== get,
        memberchk(content_type(Type), Request),
        media_type(Type, media(Media, _)),
        memberchk(Media, [application/'x-www-form-urlencoded', multipart/'form-data']),
        memberchk(input(In), Request),
        \+ at_end_of_stream(In)
    ->  read_body(In, Type, Form, []),
        append(Form, Search, Pairs)
    ;   Pairs = Search
    ).

%!  http_convert_parameters(+Pairs, ?Parameters) is det.
%!  http_convert_parameters(+Pairs, ?Parameters, :Declarations) is det.
%   As http_parameters/2, from a list of `Name=Text`.
%
%       ?- http_convert_parameters([age='42'], [age(Age, [integer]), name(Name, [default(anon)])]).
%       Age = 42,
%       Name = anon.
http_convert_parameters(Pairs, Parameters) :-
    http_convert_parameters(Pairs, Parameters, undeclared).

http_convert_parameters(Pairs, Parameters, Declarations) :-
    must_be(list, Parameters),
    maplist(parameter(Pairs, Declarations), Parameters).

undeclared(Name, _) :-
    existence_error(attribute_declaration, Name).

parameter(Pairs, Declarations, Parameter) :-
    (   Parameter =.. [Name, Value, Demands]
    ->  true
    ;   Parameter =.. [Name, Value]
    ->  (   call(Declarations, Name, Demands) -> true ; undeclared(Name, _) )
    ;   domain_error(http_parameter, Parameter)
    ),
    findall(Text, member(Name=Text, Pairs), Texts),
    value(Texts, Name, Demands, Value).

value(Texts, Name, Demands, Value) :-
    (   memberchk(list(Type), Demands)
    ->  maplist(http_convert_parameter([Type], Name), Texts, Value)
    ;   memberchk(zero_or_more, Demands)
    ->  maplist(http_convert_parameter(Demands, Name), Texts, Value)
    ;   Texts = [Text|_],
        Text \== ''
    ->  http_convert_parameter(Demands, Name, Text, Value)
    ;   memberchk(default(Default), Demands)
    ->  Value = Default
    ;   memberchk(optional(true), Demands)
    ->  true
    ;   Texts = [Empty|_]
    ->  http_convert_parameter(Demands, Name, Empty, Value)
    ;   existence_error(http_parameter, Name)
    ).

%!  http_convert_parameter(+Demands, +Name, +Text, -Value) is det.
%   Value is Text, converted and checked by each of Demands in turn.
http_convert_parameter(Demands, Name, Text, Value) :-
    foldl(demanded(Name), Demands, Text, Converted),
    Value = Converted.

demanded(Name, Demand, Given, Value) :-
    (   catch(converted(Demand, Given, Value), error(Formal, _), unfit(Name, Formal))
    ->  true
    ;   unfit(Name, type_error(Demand, Given))
    ).

unfit(Name, Formal) :-
    throw(error(Formal, context(_, http_parameter(Name)))).

converted(Demand, Given, Value) :-
    (   call_hook(http, convert_parameter(Demand, Given, Hooked))
    ->  Value = Hooked
    ;   conversion(Demand, Given, Value, Goal)
    ->  call(Goal)
    ;   Value = Given
    ).

conversion((Type ; Other), Given, Value,
           ( converted(Type, Given, Value) ; converted(Other, Given, Value) )).
conversion(string, Given, Value, atom_string(Given, Value)).
conversion(number, Given, Value, numeric(Given, Value)).
conversion(integer, Given, Value, ( numeric(Given, Value), integer(Value) )).
conversion(nonneg, Given, Value, ( numeric(Given, Value), integer(Value), Value >= 0 )).
conversion(float, Given, Value, ( numeric(Given, Number), Value is float(Number) )).
conversion(between(Low, High), Given, Value, ranged(Low, High, Given, Value)).
conversion(boolean, Given, Value, truth(Given, Value)).
conversion(oneof(Atoms), Value, Value, memberchk(Value, Atoms)).
conversion(Comparison, Value, Value,
           ( atom_length(Value, Length), call(Operator, Length, Bound) )) :-
    Comparison =.. [Operator, length, Bound],
    memberchk(Operator, [<, >, =<, >=]).

numeric(Given, Number) :-
    (   number(Given) -> Number = Given ; atom_number(Given, Number) ).

ranged(Low, High, Given, Value) :-
    (   ( float(Low) ; float(High) ) -> Type = float ; Type = integer ),
    converted(Type, Given, Value),
    Value >= Low,
    Value =< High.

truth(Given, Value) :-
    downcase_atom(Given, Word),
    memberchk(Word-Value, [true-true, yes-true, on-true, '1'-true, false-false, no-false, off-false,
                           '0'-false]).
