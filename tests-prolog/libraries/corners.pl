% Less usual uses of the libraries on terms, text and dates.

:- use_module(library(record)).

:- record point(x:integer=0).
:- record pin(at:point).

:- meta_predicate doubly(0).
doubly(Goal) :- Goal, Goal.

sign(Number, Sign), Number < 0 => Sign = minus.
sign(_, _) => true.

shade(red).
shade(blue).

output(Goal, Text) :- with_output_to(string(Text), Goal).

:- begin_tests(library_terms).

test(foreach_changes_the_callers_term, X == sum(6)) :-
    duplicate_term(sum(0), X),
    foreach(between(1, 3, N), add(X, N)).
test(foreach_shares_a_cyclic_term, N == 3) :-
    X = ring(0, X),
    foreach(between(1, 2, K), add(X, K)),
    arg(1, X, N).
test(a_cyclic_list_sorts_without_duplicates, X == [c, b, a]) :-
    List = [b|Loop], Loop = [a, c|Loop],
    sort(0, @>, List, X).
test(a_cyclic_list_cannot_keep_duplicates, error(type_error(list, _))) :-
    List = [a|List],
    msort(List, _).
test(a_record_is_a_type, X == pin(point(2))) :-
    make_pin([at(point(2))], X).
test(a_nested_record_is_checked, error(type_error(record(user:point), point(a)))) :-
    make_pin([at(point(a))], _).
test(mapping_a_tree_gives_every_answer, all(X == [1, 2])) :-
    list_to_rbtree([k-2], Old),
    rb_map(Old, between(1), New),
    rb_lookup(k, X, New).
test(a_partial_list_is_not_most_general, fail) :-
    is_most_general_term([_, _|_]).

add(Total, N) :- arg(1, Total, Old), New is Old + N, setarg(1, Total, New).

:- end_tests(library_terms).

:- begin_tests(library_text).

test(writef_repeats_and_reads_codes, X == "--A") :-
    swritef(X, '%r\\65', [-, 2]).
test(only_the_same_margin_is_shared, X == " a\n\tb") :-
    dedent_lines("  a\n \tb", X, []).
test(the_end_of_a_text_is_no_line, X == ">a\n>\n") :-
    indent_lines(string, ">", "a\n\n", X).
test(an_escaped_hyphen_makes_no_range, all(X == [a, -])) :-
    member(X, [a, b, -]), wildcard_match('[a\\-c]', X).
test(wildcards_may_ignore_case) :-
    wildcard_match('*.PL', 'a.pl', [case_sensitive(false)]).
test(codes_are_portrayed_as_text, [cleanup(portray_text(false)), X == "f(`a\\nb`,[1,2,3])"]) :-
    portray_text(true),
    output(print(f(`a\nb`, [1, 2, 3])), X).
test(listing_shows_modes_and_source_names,
     X == ":- meta_predicate doubly(0).\n\ndoubly(Goal) :-\n    call(Goal),\n    call(Goal).\n\n") :-
    output(listing(user:doubly/1), X).
test(listing_may_generate_names) :-
    output(listing(user:doubly/1, [variable_names(generated)]), X),
    once(sub_string(X, _, _, _, "doubly(A)")).
test(listing_shows_guards,
     X == "sign(Number, Sign), Number<0 =>\n    Sign=minus.\nsign(_, _) =>\n    true.\n\n") :-
    output(listing(user:sign/2), X).
test(listing_selects_by_head, X == "shade(blue).\n\n") :-
    output(listing(user:shade(blue)), X).
test(a_clause_may_be_indented, X == "  a :-\n      b.\n") :-
    output(portray_clause(current_output, (a :- b), [indent(2)]), X).
test(a_clause_takes_write_options, X == "f(A b).\n") :-
    output(portray_clause(current_output, f('A b'), [quoted(false)]), X).
test(a_clause_escapes_what_its_stream_lacks, X == [f('\u03bb x')]) :-
    tmp_file_stream(ascii, File, Out),
    portray_clause(Out, f('\u03bb x')), close(Out),
    read_file_to_terms(File, X, []), delete_file(File).
test(arguments_take_a_given_indentation, X == "long(aaaa,\n  bbbb)") :-
    output(print_term(long(aaaa, bbbb), [right_margin(9), indent_arguments(2)]), X).

:- end_tests(library_text).

:- begin_tests(library_dates).

test(an_impossible_time_is_refused,
     [ forall(member(Text, [ '2023-02-29', '2024-13-01', '2023-366', '2024-W53-1', '2024-W01-8',
                             '2024-01-01T25:00Z', '2024-01-01T10:60Z', '2024-01-01T10:00:61Z',
                             '2024-01-01T10:00+24:00', 'Fri, 31 Jun 2024 10:00:00 GMT'
                           ])),
       fail
     ]) :-
    parse_time(Text, _).
test(a_long_year_has_a_week_53, X == 1609113600.0) :-
    parse_time('2020-W53-1T00Z', X).
test(an_offset_may_be_nearly_a_day, X == 3600.0) :-
    parse_time('1970-01-02T00:00+23:00', X).

:- end_tests(library_dates).
