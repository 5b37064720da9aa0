% The names that other systems have for loading, and what can be asked about sources.

:- use_module('../../fixtures').

:- begin_tests(other_names).

test(each_name_loads_a_file,
     all([X, Y] == [[load_files, yes], [reconsult, yes], [compile, yes]])) :-
    member(X, [load_files, reconsult, compile]),
    format(string(Text), "~w_loaded(yes).", [X]),
    with_file(Text, File, call(X, File)),
    atom_concat(X, '_loaded', Name),
    call(Name, Y).
test(autoload_imports, [X, Y] == [1, 2]) :-
    with_file(":- module(lazy, [one/1, two/1]). one(1). two(2).", File,
              (autoload(first:File), autoload(second:File, [two/1]))),
    first:one(X),
    second:two(Y),
    \+ catch(second:one(_), _, fail).
test(declarations_for_other_compilers_are_accepted, X == 1) :-
    with_file(
        ":- require([append/3]). :- mode(moded(-)). moded(1). :- compile_predicates([moded/1]).",
        File, consult(declaring:File)),
    declaring:moded(X).
test(style_checks_can_be_turned_off, X == "") :-
    with_file(":- no_style_check(all). a(Single). b. a(1).", File,
              error_output(consult(sloppy:File), X)).
test(the_source_of_a_predicate) :-
    with_file("placed.", File,
              (consult(placing:File),
               source_file(placing:placed, Found),
               exists_source(File, Path))),
    Found == File,
    Path == File.
test(an_alias_is_expanded, X == ['/folder/a/b']) :-
    setup_call_cleanup(assertz(user:file_search_path(aliased, '/folder'), Ref),
                       findall(Path, expand_file_search_path(aliased(a/b), Path), X), erase(Ref)).
test(the_extensions_of_prolog_files, all(X == [pl, prolog])) :-
    user:prolog_file_type(X, prolog).
test(a_source_is_found_by_its_type, all(X == ['a.pl', 'b.prolog', 'a.pl', 'b.prolog'])) :-
    member(Type-Name, [prolog-a, prolog-b, source-a, source-b]),
    with_folder(['a.pl'-"", 'b.prolog'-""], Folder,
                absolute_file_name(Name, Path,
                                   [relative_to(Folder), file_type(Type), access(read)])),
    file_base_name(Path, X).
test(nothing_is_ever_being_compiled, fail) :-
    compiling.
test(a_licence_is_recorded) :-
    with_file(":- license(mit).", File, consult(licensed:File)),
    with_output_to(string(Text), license),
    once(sub_string(Text, _, _, _, "file.pl: mit")).
test(licences_are_known) :-
    with_output_to(string(Text), known_licenses),
    once(sub_string(Text, _, _, _, "gpl")).
test(a_message_as_codes, X == [97, 49]) :-
    message_to_codes(error, format("a~w", [1]), X).
test(a_directive_is_expanded, [X, Y] == [(:-true, true), (?-true, true)]) :-
    expand_term((:- true, true), X),
    expand_term((?- true, true), Y).

:- end_tests(other_names).
