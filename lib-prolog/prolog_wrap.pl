/** <module> Wrappers
Code that runs in place of a predicate, and may call it. This adds tracing, checks or caching to a
predicate without a change to its clauses. Its recursive calls go through the wrappers too.
*/
:- module(prolog_wrap, [wrap_predicate/4, unwrap_predicate/2, current_predicate_wrapper/4]).

:- meta_predicate
    wrap_predicate(:, +, -, 0), unwrap_predicate(:, ?), current_predicate_wrapper(:, ?, -, -).

% wrappers(Head, Module, Pairs) has a Name-Key for each wrapper of a predicate, the outermost first.
% The clause of wrapper(Key, Head, Wrapped) is that wrapper.
:- dynamic wrappers/3, wrapper/3.

%!  wrap_predicate(:Head, +Name, -Wrapped, :Body) is semidet.
%   Has Body run for each call of the predicate of Head, whose arguments are distinct variables. In
%   Body, Wrapped is the goal that goes on with the call. A new wrapper goes outside the others, and
%   one with a Name that is in use takes that one's place.
%
%       ?- assertz(side(left)),
%          wrap_predicate(side(_S), both, _Go, (_Go ; _S = right)),
%          findall(X, side(X), Xs).
%       Xs = [left, right].
wrap_predicate(Qualified, Name, Wrapped, Body) :-
    strip_module(Qualified, _, Head),
    must_be(callable, Head),
    must_be(atom, Name),
    (   is_most_general_term(Head) -> true ; domain_error(most_general_term, Head) ),
    strip_module(Body, _, Goal),
    (   var(Goal) -> true ; must_be(callable, Goal) ),
    var(Wrapped),
    '$hookable'(Qualified, Module),
    flag('$wrappers', Key, Key + 1),
    assertz(( wrapper(Key, Head, Wrapped) :- Body )),
    wrappers_of(Module:Head, Old),
    (   selectchk(Name-Replaced, Old, Name-Key, New)
    ->  set_wrappers(Module:Head, New),
        retractall(wrapper(Replaced, _, _))
    ;   set_wrappers(Module:Head, [Name-Key|Old])
    ).

%!  unwrap_predicate(:Predicate, ?Name) is semidet.
%   Removes the outermost wrapper whose name unifies with Name. Predicate is an indicator or a head.
unwrap_predicate(Predicate, Name) :-
    strip_module(Predicate, _, Plain),
    must_be(nonvar, Plain),
    (   callable(Plain) -> true ; type_error(predicate_indicator, Plain) ),
    (   ( Plain = _/_ ; Plain = _//_ ) -> pi_head(Predicate, Qualified) ; Qualified = Predicate ),
    '$hookable'(Qualified, Module),
    strip_module(Qualified, _, Head),
    wrappers_of(Module:Head, Old),
    selectchk(Name-Key, Old, New),
    set_wrappers(Module:Head, New),
    retractall(wrapper(Key, _, _)).

%!  current_predicate_wrapper(:Head, ?Name, -Wrapped, -Body) is nondet.
%   The predicate of Head has this wrapper. The outermost comes first.
current_predicate_wrapper(Qualified, Name, Wrapped, Body) :-
    strip_module(Qualified, Reader, Head),
    must_be(callable, Head),
    predicate_property(Qualified, implementation_module(Module)),
    wrappers(Head, Module, Pairs),
    member(Name-Key, Pairs),
    clause(wrapper(Key, Head, Wrapped), Stored),
    (   subsumes_term(Reader:_, Stored) -> Stored = _:Body ; Body = Stored ).

wrappers_of(Module:Head, Pairs) :-
    (   wrappers(Head, Module, Known) -> Pairs = Known ; Pairs = [] ).

set_wrappers(Module:Given, Pairs) :-
    functor(Given, Name, Arity),
    functor(Head, Name, Arity),
    retractall(wrappers(Head, Module, _)),
    (   Pairs == []
    ->  '$set_hooked'(Module:Head, wrapped, false)
    ;   assertz(wrappers(Head, Module, Pairs)),
        '$set_hooked'(Module:Head, wrapped, true)
    ).

% For the property wrapped(Names).
wrapper_names(Head, Names) :-
    wrappers_of(Head, Pairs),
    pairs_keys(Pairs, Names).

% The engine calls this in place of a wrapped predicate.
call_wrappers(Head, Module, Original) :-
    wrappers_of(Module:Head, Pairs),
    call_through(Pairs, Head, Original).

call_through([], Head, Original) :-
    '$call_original'(Original, Head).
call_through([_-Key|Inner], Head, Original) :-
    wrapper(Key, Head, prolog_wrap:call_through(Inner, Head, Original)).
