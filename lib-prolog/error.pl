/** <module> Checking arguments and raising errors
must_be/2 checks a value against a type, and the other predicates raise the ISO error terms.

A program adds a type of its own with a clause for the multifile predicate error:has_type/2:

    error:has_type(even, X) :- integer(X), X mod 2 =:= 0.
*/
:- module(error,
          [ must_be/2, is_of_type/2, current_type/3,
            instantiation_error/1, uninstantiation_error/1, type_error/2, domain_error/2,
            existence_error/2, existence_error/3, permission_error/3, representation_error/1,
            resource_error/1, syntax_error/1
          ]).
:- multifile has_type/2.
:- dynamic has_type/2.

%!  must_be(+Type, @Term) is det.
%   Raises an instantiation or type error unless Term is of Type. The types are any, var, nonvar,
%   ground, atom, symbol, atomic, constant, callable, compound, number, integer, rational, float,
%   nonneg, positive_integer, negative_integer, between(Low, High), boolean, oneof(List), char,
%   code, chars, codes, string, text, pair, list, proper_list, list(Type), list_or_partial_list,
%   dict, cyclic, acyclic, stream, encoding and type.
must_be(Type, Term) :-
    ( is_of_type(Type, Term) -> true ; reject(Type, Term) ).

%!  is_of_type(+Type, @Term) is semidet.
%   Term is of Type, as in must_be/2.
is_of_type(Type, Term) :-
    (   var(Type) -> instantiation_error(Type)
    ;   conforms(Type, Term) -> true
    ;   has_type(Type, Term) -> true
    ).

%!  current_type(?Type, @Term, -Test) is nondet.
%   Type is a known type, and Test is the goal that checks Term against it.
current_type(Type, Term, error:Test) :- clause(conforms(Type, Term), Test).
current_type(Type, Term, error:Test) :- clause(has_type(Type, Term), Test).

conforms(any, _).
conforms(var, X) :- var(X).
conforms(nonvar, X) :- nonvar(X).
conforms(ground, X) :- ground(X).
conforms(atom, X) :- atom(X).
conforms(symbol, X) :- atom(X).
conforms(atomic, X) :- atomic(X).
conforms(constant, X) :- atomic(X).
conforms(callable, X) :- callable(X).
conforms(compound, X) :- compound(X).
conforms(number, X) :- number(X).
conforms(integer, X) :- integer(X).
conforms(rational, X) :- rational(X).
conforms(float, X) :- float(X).
conforms(nonneg, X) :- integer(X), X >= 0.
conforms(positive_integer, X) :- integer(X), X > 0.
conforms(negative_integer, X) :- integer(X), X < 0.
conforms(between(Low, High), X) :- within(Low, High, X).
conforms(boolean, X) :- ( X == true -> true ; X == false ).
conforms(oneof(Values), X) :- nonvar(X), \+ \+ memberchk(X, Values).
conforms(char, X) :- atom(X), atom_length(X, 1).
conforms(code, X) :- integer(X), X >= 0, X =< 0x10FFFF.
conforms(chars, X) :- conforms(list(char), X).
conforms(codes, X) :- conforms(list(code), X).
conforms(string, X) :- string(X).
conforms(text, X) :- ( atom(X) ; string(X) ; conforms(chars, X) ; conforms(codes, X) ).
conforms(dict, X) :- is_dict(X).
conforms(pair, X) :- nonvar(X), X = _-_.
conforms(list, X) :- is_list(X).
conforms(proper_list, X) :- is_list(X).
conforms(list(Type), X) :- is_list(X), all_of_type(X, Type).
conforms(list_or_partial_list, X) :- ( is_list(X) -> true ; partial_list(X) ).
conforms(cyclic, X) :- \+ acyclic_term(X).
conforms(acyclic, X) :- acyclic_term(X).
conforms(stream, X) :- is_stream(X).
conforms(encoding, X) :-
    atom(X),
    memberchk(X, [octet, ascii, iso_latin_1, text, utf8, unicode_be, unicode_le, utf16be, utf16le]).
conforms(type, X) :- nonvar(X), \+ \+ current_type(X, _, _).

within(Low, High, X) :-
    (   integer(Low), ( integer(High) ; High == inf ; High == infinite )
    ->  integer(X),
        between(Low, High, X)
    ;   number(X), X >= Low, X =< High
    ).

all_of_type([], _).
all_of_type([X|Xs], Type) :- is_of_type(Type, X), all_of_type(Xs, Type).

partial_list(Term) :- '$skip_list'(_, Term, Tail), var(Tail).

% Raises the error that best says why Term is not of Type.
reject(Type, _) :- \+ conforms(type, Type), !, existence_error(type, Type).
reject(var, Term) :- !, uninstantiation_error(Term).
reject(cyclic, Term) :- !, domain_error(cyclic_term, Term).
reject(acyclic, Term) :- !, domain_error(acyclic_term, Term).
reject(chars, Term) :- !, reject(list(char), Term).
reject(codes, Term) :- !, reject(list(code), Term).
reject(list_or_partial_list, Term) :- !, type_error(list, Term).
reject(list(Type), Term) :-
    is_list(Term),
    member(X, Term),
    \+ is_of_type(Type, X),
    !,
    reject(Type, X).
reject(Type, Term) :-
    ( too_general(Type, Term) -> instantiation_error(Term) ; type_error(Type, Term) ).

too_general(_, Term) :- var(Term), !.
too_general(list, Term) :- !, partial_list(Term).
too_general(list(_), Term) :- !, partial_list(Term).
too_general(Type, Term) :- \+ decided_by_functor(Type), \+ ground(Term).

decided_by_functor(between(_, _)).
decided_by_functor(Type) :-
    memberchk(Type, [ atom, symbol, atomic, constant, number, integer, rational, float, nonneg,
                      positive_integer, negative_integer, boolean, char, code, pair, proper_list,
                      encoding, type
                    ]).

%!  instantiation_error(@Term) is det.
%   Raises the error for a Term that is not bound enough.
instantiation_error(_) :- throw(error(instantiation_error, _)).

%!  uninstantiation_error(@Term) is det.
%   Raises the error for a Term that should have been unbound.
uninstantiation_error(Term) :- throw(error(uninstantiation_error(Term), _)).

%!  type_error(+Type, @Term) is det.
%   Raises the error for a Term that is not of Type.
type_error(Type, Term) :- throw(error(type_error(Type, Term), _)).

%!  domain_error(+Domain, @Term) is det.
%   Raises the error for a Term of the right type but outside Domain.
domain_error(Domain, Term) :- throw(error(domain_error(Domain, Term), _)).

%!  existence_error(+Kind, @Name) is det.
%   Raises the error for a Name that refers to nothing of Kind.
existence_error(Kind, Name) :- throw(error(existence_error(Kind, Name), _)).

%!  existence_error(+Kind, @Name, @Set) is det.
%   Raises the error for a Name that refers to nothing of Kind in Set.
existence_error(Kind, Name, Set) :- throw(error(existence_error(Kind, Name, Set), _)).

%!  permission_error(+Action, +Kind, @Term) is det.
%   Raises the error for an Action that is not allowed on Term.
permission_error(Action, Kind, Term) :- throw(error(permission_error(Action, Kind, Term), _)).

%!  representation_error(+Limit) is det.
%   Raises the error for passing a Limit of the implementation.
representation_error(Limit) :- throw(error(representation_error(Limit), _)).

%!  resource_error(+Resource) is det.
%   Raises the error for running out of Resource.
resource_error(Resource) :- throw(error(resource_error(Resource), _)).

%!  syntax_error(+Cause) is det.
%   Raises the error for text that cannot be parsed.
syntax_error(Cause) :- throw(error(syntax_error(Cause), _)).
