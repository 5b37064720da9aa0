/** <module> Predicates that count as built in
A program that adds a layer to the language, as Logtalk does, marks that layer's predicates as
part of the system.
*/
:- module(system_predicates, [lock_predicate/1, unlock_predicate/1]).

:- meta_predicate lock_predicate(:), unlock_predicate(:).

%!  lock_predicate(:Indicator) is det.
%!  unlock_predicate(:Indicator) is det.
%   Gives a predicate the properties `system` and `built_in`, or takes them away.
lock_predicate(Indicator) :-
    '$set_predicate_attribute'(Indicator, system, true).

unlock_predicate(Indicator) :-
    '$set_predicate_attribute'(Indicator, system, false).
