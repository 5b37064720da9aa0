% The options of load_files/2, reloading, and what is known about loaded sources.

:- dynamic warned/0.
:- multifile user:message_hook/3.
user:message_hook(_, warning, _) :- nb_current(listening, true), assertz(warned).

warns(Goal) :-
    retractall(warned),
    setup_call_cleanup(nb_setval(listening, true), Goal, nb_setval(listening, false)),
    warned.

text(Source, Text) :-
    text(Source, Text, []).

text(Source, Text, Options) :-
    setup_call_cleanup(open_string(Text, In), load_files(Source, [stream(In)|Options]), close(In)).

% Calls Goal in a new working directory that holds each Name-Text.
with_files(Files, Goal) :-
    tmp_file(sources, Folder),
    setup_call_cleanup(( make_directory(Folder), working_directory(Old, Folder) ),
                       once(( maplist(saved, Files), Goal )),
                       ( working_directory(_, Old), delete_directory_and_contents(Folder) )).

saved(Name-Text) :-
    setup_call_cleanup(open(Name, write, Out), write(Out, Text), close(Out)).

:- begin_tests(load_options).

test(module_renames, X == 1) :-
    text(o1:o1, ":- module(written, []). p(1).", [module(o1_given)]),
    \+ current_module(written),
    o1_given:p(X).
test(must_be_module, error(domain_error(module_header, p(1)))) :-
    text(o2:o2, "p(1).", [must_be_module(true)]).
test(redefine_module_false, error(permission_error(redefine, module, o3m))) :-
    text(o3:o3a, ":- module(o3m, [])."),
    text(o3:o3b, ":- module(o3m, []).", [redefine_module(false)]).
test(redefine_module_true, fail) :-
    text(o4:o4a, ":- module(o4m, []). p."),
    text(o4:o4b, ":- module(o4m, []).", [redefine_module(true)]),
    current_predicate(o4m:p/0).
test(imports_and_reexport, X == [p/0]) :-
    text(o5:o5, ":- module(o5m, [p/0, q/0]). p. q.", [imports([p/0]), reexport(true)]),
    module_property(o5, exports(X)).
test(if_exists_skips_a_missing_file) :-
    load_files(no_such_file, [if(exists)]).
test(if_changed_loads_only_a_changed_file, X == 2) :-
    with_files(['a.pl'-"p."],
               ( load_files(o6:a, [if(changed)]),
                 load_files(o6:a, [if(changed)]),
                 sleep(0.05),
                 saved('a.pl'-"q."),
                 load_files(o6:a, [if(changed)]),
                 absolute_file_name('a.pl', File),
                 source_file_property(File, load_count(X))
               )).
test(expand_takes_wildcards) :-
    with_files(['a1.pl'-"p.", 'a2.pl'-"q."], load_files(o7:'a?.pl', [expand(true)])),
    o7:p,
    o7:q.
test(encoding, X == 2) :-
    with_files(['a.pl'-"p('\u00e9')."], load_files(o8:a, [encoding(iso_latin_1)])),
    o8:p(Atom),
    atom_length(Atom, X).
test(an_unsupported_option_warns) :-
    warns(text(o9:o9, "", [format(qlf)])).
test(a_sandboxed_load_is_refused, error(domain_error(load_option, sandboxed(true)))) :-
    text(o10:o10, "", [sandboxed(true)]).
test(a_module_is_named_after_its_file, X == 1) :-
    with_files(['o11m.pl'-":- module(_, []). p(1)."], consult(o11:o11m)),
    o11m:p(X).
test(a_program_goal_waits_for_the_outer_file, X == 1) :-
    with_files([ 'a.pl'-":- consult(b). p(1).",
                 'b.pl'-":- initialization((p(X), assertz(q(X))), program)."
               ],
               consult(o12:a)),
    o12:q(X).
test(an_included_file_is_known, X == 2) :-
    with_files(['a.pl'-"\n:- include(b).", 'b.pl'-""],
               ( consult(o13:a),
                 absolute_file_name('b.pl', File),
                 once(source_file_property(File, included_in(_, X)))
               )).
test(dynamic_with_options) :-
    dynamic([o14:p/1], [multifile(true), incremental(true), discontiguous(false)]),
    predicate_property(o14:p(_), multifile),
    predicate_property(o14:p(_), incremental),
    \+ predicate_property(o14:p(_), discontiguous).
test(a_tabled_predicate_without_clauses_can_be_asserted, all(X == [1])) :-
    table(o17:p/1),
    assertz(o17:p(1)),
    assertz(o17:p(1)),
    o17:p(X).
test(an_unsupported_declaration_warns) :-
    warns(dynamic(o15:p/1 as abstract(1))).
test(an_unknown_file_type, error(domain_error(file_type, spreadsheet))) :-
    absolute_file_name(a, _, [file_type(spreadsheet)]).
test(read_clause_takes_options, X == ['A' = Y]) :-
    open_string("p(A, A).", In),
    read_clause(In, p(Y, _), [variable_names(X)]).
test(a_declared_option_is_checked, error(type_error(integer, big))) :-
    use_module(library(predicate_options)),
    predicate_options(o16:inner/1, 1, [size(integer)]),
    predicate_options(o16:outer/2, 2, [pass_to(inner/1, 1)]),
    check_predicate_option(o16:outer/2, 2, size(big)).

:- end_tests(load_options).

:- begin_tests(reloading).

test(a_declaration_that_is_gone_is_dropped,
     [ forall(member(Directive-Property,
                     [ "table p/1"-tabled, "dynamic p/1"-(dynamic), "multifile p/1"-(multifile),
                       "discontiguous p/1"-(discontiguous), "meta_predicate p(0)"-meta_predicate(_),
                       "dynamic p/1 as incremental"-incremental
                     ])),
       fail
     ]) :-
    format(string(First), ":- ~w. p(1).", [Directive]),
    text(r1:r1, First),
    assertion(predicate_property(r1:p(_), Property)),
    text(r1:r1, "p(2)."),
    predicate_property(r1:p(_), Property).
test(asserted_clauses_stay_dynamic, all(X == [2])) :-
    text(r2:r2, ":- dynamic p/1. p(1)."),
    assertz(r2:p(2)),
    text(r2:r2, ""),
    retract(r2:p(X)).
test(a_declaration_lasts_while_any_source_has_it) :-
    text(r3:r3a, ":- multifile p/1."),
    text(r3:r3b, ":- multifile p/1."),
    unload_file(r3a),
    predicate_property(r3:p(_), multifile),
    unload_file(r3b),
    \+ predicate_property(r3:p(_), defined).
test(a_declaration_made_at_run_time_stays) :-
    dynamic(r4:p/1),
    text(r4:r4, ":- dynamic p/1."),
    unload_file(r4),
    predicate_property(r4:p(_), dynamic).
test(a_deleted_file_can_be_unloaded, fail) :-
    with_files(['a.pl'-"p."], ( consult(r5:a), delete_file('a.pl'), unload_file(a) )),
    current_predicate(r5:p/0).
test(reloading_replaces_tests, all(X == [second])) :-
    text(r6:r6, ":- begin_tests(r6_unit). test(first). :- end_tests(r6_unit)."),
    text(r6:r6, ":- begin_tests(r6_unit). test(second). :- end_tests(r6_unit)."),
    current_test(r6_unit, X, _, _, _).
test(a_hook_may_make_a_whole_unit, all(X == [made])) :-
    text(r7:r7, "term_expansion(unit(U), [(:- begin_tests(U)), test(made), (:- end_tests(U))]).
                 unit(r7_unit)."),
    current_test(r7_unit, X, _, _, _).

:- end_tests(reloading).
