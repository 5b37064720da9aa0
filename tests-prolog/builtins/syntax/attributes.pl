:- begin_tests(written_attributes).

shown:attr_portray_hook(Value, _) :- format("<~w>", [Value]).

% Braces is what Goal writes after the name of a variable.
braces(Goal, Braces) :-
    with_output_to(string(Text), Goal),
    (   sub_string(Text, Before, _, _, "{")
    ->  sub_string(Text, Before, _, 0, Braces)
    ;   Braces = ""
    ).

test(write_shows_the_attributes_as_a_term, Braces == "{att(shown,1,[])}") :-
    put_attr(X, shown, 1),
    braces(write_term(X, [attributes(write)]), Braces).

test(portray_calls_the_hook_of_each_module, Braces == "{<1>, hidden = ...}") :-
    put_attr(X, shown, 1),
    put_attr(X, hidden, 2),
    braces(write_term(X, [attributes(portray)]), Braces).

test(an_attribute_may_hold_its_own_variable, true(sub_string(Braces, 0, _, _, "{att(shown,f(_"))) :-
    put_attr(X, shown, f(X)),
    braces(write_term(X, [attributes(write)]), Braces).

test(the_flag_is_the_default,
     [ setup(set_prolog_flag(write_attributes, portray)),
       cleanup(set_prolog_flag(write_attributes, ignore)),
       Plain-Ignored == "{<1>}"-""
     ]) :-
    put_attr(X, shown, 1),
    braces(write(X), Plain),
    braces(write_term(X, [attributes(ignore)]), Ignored).

test(an_unknown_style_is_an_error, error(domain_error(write_option, attributes(loud)))) :-
    write_term(a, [attributes(loud)]).

:- end_tests(written_attributes).
