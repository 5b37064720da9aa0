:- begin_tests(frame_arguments).

in_mode(_Mode, Goal) :- call(Goal).
mode(Mode) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, parent_goal, in_mode(Mode, _)).

nested(0, Sought) :- !, nesting(Sought).
nested(N, Sought) :- M is N - 1, nested(M, Sought).
nesting(N) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, parent_goal, nested(N, _)).

starter(Name) :- in_mode(plain, caller_of_mode(Name)), true.
caller_of_mode(Name) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, parent_goal(Parent), in_mode(_, _)),
    prolog_frame_attribute(Parent, predicate_indicator, Name).

unforeseen(Value, Goal) :- sought(Goal), nonvar(Value), nonvar(Goal).
sought(Goal) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, parent_goal, Goal).

early(Found) :- relay(defined_later(Found, _)).
relay(Goal) :- sought(Goal).
defined_later(_Unused, Found) :- early(Found).

own_argument(_Unused, N, Value) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, argument(N), Value).

alternatives(Flag) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, has_alternatives, Flag).
alternatives(Flag) :-
    member(_, [1, 2]),
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, has_alternatives, Flag).

traced(Names) :- prolog_current_frame(Frame), names_from(Frame, Names), true.
names_from(Frame, Names) :-
    get_prolog_backtrace(1, Backtrace, [frame(Frame)]),
    findall(Name, ( member(Caller, Backtrace),
                    prolog_stack_frame_property(Caller, predicate(_:Name)) ), Names).

printed(Text) :- printing(Text), true.
printing(Text) :-
    get_prolog_backtrace(2, Backtrace),
    with_output_to(string(Text),
                   print_prolog_backtrace(current_output, Backtrace, [show_files(basename)])).

test(an_ancestor_keeps_an_argument_that_it_does_not_use, all(Mode == [html])) :-
    in_mode(html, mode(Mode)).
test(the_nearest_ancestor_is_found, all(Mode == [inner])) :-
    in_mode(outer, in_mode(inner, mode(Mode))).
test(an_ancestor_that_does_not_fit_is_passed) :-
    nested(1000, 700).
test(no_ancestor_fits, fail) :-
    nested(3, 4).
test(a_finished_call_is_no_ancestor, fail) :-
    in_mode(html, member(_, [1, 2])),
    mode(_).
test(the_caller_of_an_ancestor, Name == starter/1) :-
    starter(Name).
test(a_goal_that_is_made_at_run_time, X == tea) :-
    unforeseen(tea, unforeseen(X, _)).
test(a_goal_that_other_predicates_pass_on, X == tea) :-
    defined_later(tea, X).
test(the_goal_must_be_given, error(instantiation_error)) :-
    sought(_).
test(an_argument, Value == tea) :-
    own_argument(tea, 1, Value).
test(an_argument_past_the_last, fail) :-
    own_argument(tea, 4, _).
test(arguments_count_from_one, error(domain_error(natural, 0))) :-
    own_argument(tea, 0, _).
test(only_other_clauses_are_alternatives, all(Flag == [true, false, false])) :-
    alternatives(Flag).
test(an_unknown_key, error(domain_error(frame_attribute, colour))) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, colour, _).
test(a_backtrace_from_a_frame, Names == [traced/1]) :-
    traced(Names).
test(a_printed_backtrace_has_a_line_for_each_caller, Count == 2) :-
    printed(Text),
    aggregate_all(count, sub_string(Text, _, _, _, "frame_arguments.pl:"), Count).

under_catch(_Mode, Goal) :- call(Goal).
caught_mode(Mode) :-
    prolog_current_frame(Frame),
    catch(prolog_frame_attribute(Frame, parent_goal, under_catch(Mode, _)), _, fail).

test(a_parent_goal_is_foreseen_inside_catch, Mode == careful) :-
    under_catch(careful, caught_mode(Mode)).

:- end_tests(frame_arguments).
