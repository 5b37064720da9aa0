:- begin_tests(contexts).

:- module_transparent(( tool:whose/1, tool:relayed/1, tool:called/1, tool:named/1, tool:tested/1,
                        tool:spin/2, tool:keep/1 )).

:- forall(member(Clause,
                 [ ( whose(M) :- context_module(M) ),
                   ( relayed(M) :- whose(M) ),
                   ( opaque(M) :- whose(M) ),
                   ( called(X) :- call(place(X)) ),
                   ( named(X) :- place(X) ),
                   ( tested(X-M) :- ( place(X), !, whose(M) -> true ) ),
                   ( spin(N, M) :- ( N =:= 0 -> whose(M) ; K is N - 1, spin(K, M) ) ),
                   ( keep(Fact) :- assertz(Fact) ),
                   place(tool)
                 ]),
          assertz(tool:Clause)).
:- assertz(client:place(client)), add_import_module(client, tool, end).

test(calls_from_another_module,
     [forall(member(Name-Expected, [ whose-client, relayed-client, opaque-tool, called-client,
                                     named-tool, tested-(tool-client) ])),
      X == Expected]) :-
    client:call(Name, X).
test(a_qualifier_sets_the_context, M == tool) :-
    tool:relayed(M).
test(a_hot_loop_keeps_each_context, Ms == [client, other]) :-
    Ms = [A, B],
    client:spin(50000, A),
    @(tool:spin(50000, B), other).
test(assertions_go_to_the_caller) :-
    client:keep(kept(1)),
    current_predicate(client:kept/1),
    \+ predicate_property(tool:kept(_), defined).
test(a_change_reaches_every_context,
     [cleanup(retract(tool:whose(new))), all(M == [client, new])]) :-
    client:whose(_),
    assertz(tool:whose(new)),
    client:whose(M).
test(the_property) :-
    predicate_property(tool:whose(_), transparent).

test(at_changes_the_context_and_not_the_lookup, X-Y == tool-client) :-
    @(tool:place(X), client),
    @(tool:call(place(Y)), client).
test(at_goes_through_control, all(X-M == [1-other])) :-
    @(( member(X, [1, 2]), \+ fail, !, context_module(M) ; X = 3 ), other).
test(at_needs_a_module, error(type_error(module, 1))) :-
    @(true, 1).

test(a_temporary_module_is_the_context, X-Class == 1-temporary) :-
    in_temporary_module(M, assertz(brief(1)),
                        ( M:brief(X), once(module_property(M, class(Class))) )).
test(a_temporary_module_is_removed) :-
    in_temporary_module(M, assertz(brief(1)), true),
    \+ current_module(M),
    \+ catch(M:brief(_), error(existence_error(_, _), _), fail).
test(a_module_with_clauses_cannot_be_temporary, error(permission_error(_, _, _))) :-
    in_temporary_module(tool, true, true).
test(a_temporary_module_cannot_be_made_twice, error(permission_error(_, _, temporary))) :-
    in_temporary_module(twice, true, in_temporary_module(twice, true, true)).
test(temporary_module_is_current_while_it_lasts) :-
    in_temporary_module(M, true, current_temporary_module(M)),
    \+ current_temporary_module(M).

:- end_tests(contexts).
