% Loading files, modules, and expansion. Each test writes its sources to a folder of its own.

:- dynamic said/1.
:- multifile user:message_hook/3.
user:message_hook(_, Kind, _) :-
    nb_current(loading, true), memberchk(Kind, [warning, error]), assertz(said(Kind)).

% Writes each Name-Lines, and loads the first into Module.
loaded(Module, Sources) :-
    tmp_file(sources, Folder),
    retractall(said(_)),
    setup_call_cleanup(( make_directory(Folder), nb_setval(loading, true) ),
                       ( maplist(saved(Folder), Sources, [Main|_]), consult(Module:Main) ),
                       ( delete_directory_and_contents(Folder), nb_setval(loading, false) )).

saved(Folder, Name-Lines, File) :-
    format(atom(File), "~w/~w.pl", [Folder, Name]),
    file_directory_name(File, Parent),
    make_directory_path(Parent),
    setup_call_cleanup(open(File, write, Out), forall(member(Line, Lines), writeln(Out, Line)),
                       close(Out)).

messages(Kinds) :- findall(Kind, said(Kind), Kinds).

:- begin_tests(consulting).

test(loading_goes_on_after_a_syntax_error, all(X == [1, 4])) :-
    loaded(c1, [a-["p(1).", "p(2 a).", "p(4)."]]), c1:p(X).
test(loading_goes_on_after_a_directive) :-
    loaded(c2, [a-[":- fail.", ":- atom_length(_, _).", "p."]]), c2:p.
test(a_singleton_is_worth_a_warning, X == [warning]) :-
    loaded(c3, [a-["p(A, _B, _)."]]), messages(X).
test(scattered_clauses_are_kept, [X, Y] == [[warning], [1, 2]]) :-
    loaded(c4, [a-["p(1).", "q.", "p(2)."]]), messages(X), findall(P, c4:p(P), Y).
test(declared_scattering_is_quiet, X == []) :-
    loaded(c5, [a-[":- discontiguous p/1.", "p(1).", "q.", "p(2)."]]), messages(X).
test(checks_can_be_turned_off, X == []) :-
    loaded(c6, [a-[":- style_check(-singleton).", "p(A)."]]), messages(X).
test(initialization_waits_for_the_end, X == 1) :-
    loaded(c7, [a-[":- initialization((p(V), assertz(q(V)))).", "p(1)."]]), c7:q(X).
test(paths_are_relative_to_the_file, X == c) :-
    loaded(c8, [a-[":- ensure_loaded(sub/b)."], 'sub/b'-[":- [c]."], 'sub/c'-["p(c)."]]), c8:p(X).
test(ensure_loaded_loads_once, X == [1]) :-
    loaded(c9, [a-[":- ensure_loaded(b), ensure_loaded(b)."], b-[":- assertz(p(1))."]]),
    findall(P, c9:p(P), X).
test(consulting_again_replaces, X == [1]) :-
    loaded(c10, [a-[":- consult(b), consult(b)."], b-["p(1)."]]), findall(P, c10:p(P), X).
test(another_file_redefines, X == [2]) :-
    loaded(c11, [a-["p(1).", ":- consult(b)."], b-["p(2)."]]), findall(P, c11:p(P), X).
test(multifile_adds, X == [1, 2]) :-
    loaded(c12, [a-[":- multifile p/1.", "p(1).", ":- [b]."], b-["p(2)."]]),
    findall(P, c12:p(P), X).
test(include_is_textual, X == [1, 2, 3]) :-
    loaded(c13, [a-["p(1).", ":- include(b).", "p(3)."], b-["p(2)."]]), findall(P, c13:p(P), X).
test(a_missing_file, error(existence_error(source_sink, no_such_file))) :-
    consult(no_such_file).
test(a_script_line_is_skipped, X == []) :-
    loaded(c14, [a-["#!/usr/bin/env hornbeam", "p."]]), c14:p, messages(X).
test(end_of_file_stops, X == [1]) :-
    loaded(c15, [a-["p(1).", "end_of_file.", "p(2)."]]), findall(P, c15:p(P), X).
test(a_program_may_define_a_library_name, [X, Y] == [mine, [1, 2]]) :-
    loaded(c16, [a-["append(_, _, mine)."]]), c16:append(a, b, X), c16:append([[1], [2]], Y).
test(a_program_may_not_define_an_iso_builtin, [X, Y] == [[error], 1]) :-
    loaded(c17, [a-["atom_length(_, 0)."]]), messages(X), c17:atom_length(a, Y).
test(the_context_is_known, [X, Y] == [c18, 2]) :-
    loaded(c18,
           [a-["", ":- source_location(_, L), prolog_load_context(module, M), assertz(p(M, L))."]]),
    c18:p(X, Y).
test(from_a_stream, X == 1) :-
    open_string("p(1).", S), load_files(c19:text, [stream(S)]), close(S), c19:p(X).
test(quotes_are_per_file, [X, Y] == [[97], [97]]) :-
    loaded(c20, [a-[":- [b].", "p(\"a\")."],
                 b-[":- set_prolog_flag(double_quotes, codes).", "q(\"a\")."]]),
    c20:p(X),
    c20:q(Y).

:- end_tests(consulting).

:- begin_tests(expansion).

test(conditions_nest, X == 2) :-
    loaded(e1, [a-[":- if(fail).", ":- if(true).", "p(1).", ":- endif.", ":- elif(true).", "p(2).",
                   ":- else.", "p(3).", ":- endif."]]),
    e1:p(X).
test(a_term_becomes_several, X == [1, 1]) :-
    loaded(e2, [a-["term_expansion(two(T), [T, T]).", "two(p(1))."]]), findall(P, e2:p(P), X).
test(goals_expand_inside_control, X == [new]) :-
    loaded(e3, [a-["goal_expansion(old(V), V = new).", "p(L) :- findall(V, (true, old(V)), L)."]]),
    e3:p(X).
test(expand_term_translates_rules, X =@= (a(V1, V2) :- b(V1, V2))) :-
    expand_term(( a --> b ), X).

:- end_tests(expansion).

:- begin_tests(modules).

test(only_exports_are_seen, X == 1) :-
    loaded(m1, [a-[":- use_module(b)."], b-[":- module(m1b, [p/1]).", "p(V) :- q(V).", "q(1)."]]),
    m1:p(X),
    \+ current_predicate(m1:q/1).
test(private_names_do_not_collide, [X, Y] == [1, 2]) :-
    loaded(m2, [a-[":- use_module(b).", "q(2)."],
                b-[":- module(m2b, [p/1]).", "p(V) :- q(V).", "q(1)."]]),
    m2:p(X),
    m2:q(Y).
test(imports_may_be_renamed, X == 1) :-
    loaded(m3, [a-[":- use_module(b, [p/1 as r])."], b-[":- module(m3b, [p/1]).", "p(1)."]]),
    m3:r(X).
test(imports_may_be_left_out) :-
    loaded(m4,
           [a-[":- use_module(b, except([p/0]))."], b-[":- module(m4b, [p/0, q/0]).", "p.", "q."]]),
    m4:q,
    \+ current_predicate(m4:p/0).
test(reexport_passes_on, X == [x]) :-
    loaded(m5, [a-[":- use_module(b)."], b-[":- module(m5b, []).", ":- reexport(c)."],
                c-[":- module(m5c, [p//0]).", "p --> [x]."]]),
    phrase(m5:p, X).
test(operators_are_exported, X == [~>, a, b]) :-
    loaded(m6, [a-[":- use_module(b).", "p(a ~> b)."], b-[":- module(m6b, [op(700, xfx, ~>)])."]]),
    m6:p(T),
    T =.. X,
    \+ current_op(_, _, ~>).
test(meta_arguments_keep_their_module, X == mine) :-
    loaded(m7, [a-[":- use_module(b).", "p(V) :- run(q(V)).", "q(mine)."],
                b-[":- module(m7b, [run/1]).", ":- meta_predicate run(0).", "run(G) :- G.",
                   "q(theirs)."]]),
    m7:p(X).
test(modules_may_use_each_other, X == 1) :-
    loaded(m9, [a-[":- module(m9a, [p/1, r/1]).", ":- use_module(b).", "p(V) :- q(V).", "r(1)."],
                b-[":- module(m9b, [q/1]).", ":- use_module(a).", "q(V) :- r(V)."]]),
    m9:p(X).
test(an_exported_dynamic_predicate_is_shared, X == 1) :-
    loaded(m10, [a-[":- use_module(b).", ":- assertz(p(1))."],
                 b-[":- module(m10b, [p/1]).", ":- dynamic p/1."]]),
    m10b:p(X).
test(unknown_is_per_module, X == procedure) :-
    loaded(m11, [a-[":- module(m11a, []).", ":- set_prolog_flag(unknown, fail)."]]),
    \+ m11a:missing,
    catch(m11:missing, error(existence_error(X, _), _), true).
test(an_undefined_export_is_reported, X == [error]) :-
    loaded(m12, [a-[":- module(m12a, [p/0])."]]), messages(X).
test(a_module_may_have_a_librarys_name, X == mine) :-
    loaded(m13, [a-[":- module(heaps, [p/1]).", "p(V) :- add_to_heap(V).", "add_to_heap(mine)."]]),
    m13:p(X).
test(a_clause_may_name_its_module, X == 1) :-
    loaded(m14, [a-["m14b:p(V) :- q(V).", "q(1)."]]), m14b:p(X).
test(a_module_at_run_time, [X, Y, Z] == [1, b, c]) :-
    M = m15, assertz(M:p(1)), M:p(X), current_module(m15), strip_module(a:b:c, Y, Z).

test(the_operators_of_a_library_cannot_be_changed_in_place, true(Priority > 1)) :-
    use_module(library(clpfd), []),
    module_property(clpfd, exported_operators([Operator|_])),
    nb_setarg(1, Operator, 1),
    module_property(clpfd, exported_operators([op(Priority, _, _)|_])).

:- end_tests(modules).
