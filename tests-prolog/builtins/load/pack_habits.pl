% What packs do as they load.

:- dynamic heard/2.
:- multifile user:message_hook/3.
user:message_hook(Message, Kind, _) :- nb_current(listening, true), assertz(heard(Kind, Message)).

messages(Goal, Messages) :-
    setup_call_cleanup(nb_setval(listening, true), Goal, nb_setval(listening, false)),
    findall(Kind-Message, retract(heard(Kind, Message)), Messages).

text(Source, Text) :-
    setup_call_cleanup(open_string(Text, In), load_files(Source, [stream(In), imports([])]),
                       close(In)).

:- begin_tests(pack_habits).

test(a_version_is_announced_beside_a_fact_of_that_name,
     Loading-Last == []-(banner-announcing(2))) :-
    messages(text(announcing,
                  ":- module(announcing, []). version('2.0'). :- version(announcing(2))."),
             Loading),
    messages(version, Printed),
    last(Printed, Last).

test(a_version_directive_calls_the_programs_own_predicate, Seen == 3) :-
    text(own_version,
         ":- module(own_version, []). version(V) :- nb_setval(seen, V). :- version(3)."),
    nb_getval(seen, Seen).

test(discontiguous_with_an_unbound_module_leaves_a_predicate_open, Found == 1) :-
    text(scattered, ":- module(scattered, []). :- discontiguous _:item/1."),
    assertz(scattered:item(1)),
    scattered:item(Found).

test(a_directive_can_be_asserted_as_a_fact, Goal == go) :-
    assertz(generated:(:- go)),
    retract(generated:(:- Goal)).

test(two_imports_do_not_clash_under_a_local_definition, fail) :-
    text(first_parser, ":- module(first_parser, [parse_it/1]). parse_it(1)."),
    text(second_parser, ":- module(second_parser, [parse_it/1]). parse_it(2)."),
    messages(text(both, ":- module(both, []). parse_it(0).
                         :- import(first_parser:parse_it/1). :- import(second_parser:parse_it/1)."),
             Messages),
    memberchk(error-_, Messages).

test(a_stack_has_the_limit_of_the_flag, Bytes == Limit) :-
    current_prolog_flag(stack_limit, Limit),
    once(prolog_stack_property(global, limit(Bytes))).

test(garbage_collection_has_four_figures, true(maplist(integer, [Count, Freed, Time, Left]))) :-
    statistics(garbage_collection, [Count, Freed, Time, Left]).

:- end_tests(pack_habits).
