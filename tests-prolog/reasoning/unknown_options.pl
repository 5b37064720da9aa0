% Options that a reasoning library does not know, and text that a picture cannot hold.

:- use_module(library(complete_search)).
:- use_module(library(expert_shell)).
:- use_module(library(explain)).
:- use_module(library(pictures)).
:- use_module(library(search_trees)).

:- dynamic reported/1.

user:message_hook(unsupported_option(Option, Predicate), warning, _) :-
    assertz(reported(Predicate-Option)).

warnings(Goal, Warnings) :-
    with_output_to(string(_), Goal),
    findall(Warning, retract(reported(Warning)), Warnings).

:- begin_tests(unknown_options).

test(a_tree_names_the_option, X == [and_or_tree/3-depth(1)]) :-
    warnings(and_or_tree(true, _, [depth(1), max_nodes(9)]), X).
test(an_explanation_names_it_once, X == [how/2-fromat(dot)]) :-
    warnings(how(true, [fromat(dot), max_levels = 3]), X).
test(a_bound_in_the_singular_is_named, X == [how/2-max_step(1)]) :-
    warnings(how(true, [max_step(1)]), X).
test(a_search_goes_on_without_it, X == [complete_search/3-stratgy(a)]) :-
    warnings(complete_search(true, proved(_), [stratgy(a)]), X).
test(a_shell_names_the_option, X == [expert_prove/4-max_rounds(2)]) :-
    expert_load([sunny], Knowledge),
    warnings(expert_prove(Knowledge, sunny, _, [proof(_), max_rounds(2)]), X).
test(dot_replaces_what_xml_cannot_hold) :-
    with_output_to(string(Dot), print_picture(tree('a\uFFFFb', []), dot)),
    once(sub_string(Dot, _, _, _, "a&#65533;b")).

:- end_tests(unknown_options).
