% Matching names against wildcards.

:- use_module('../../fixtures').

:- begin_tests(wildcards).

test(an_escaped_hyphen_makes_no_range, all(X == [a, -])) :-
    member(X, [a, b, -]), wildcard_match('[a\\-c]', X).
test(wildcards_may_ignore_case) :-
    wildcard_match('*.PL', 'a.pl', [case_sensitive(false)]).
test(alternatives_in_braces, X == ['a.pl', 'bc.pl']) :-
    include(wildcard_match("{a,b*}.pl"), ['a.pl', 'bc.pl', 'c.pl'], X).
test(an_escaped_star, X == ['a*']) :-
    include(wildcard_match("a\\*"), ['a*', ab], X).
test(variables_in_a_file_name, X == ['/value/value']) :-
    setenv('WILD_NAME', value),
    expand_file_name('/$WILD_NAME/${WILD_NAME}', X),
    unsetenv('WILD_NAME').

:- end_tests(wildcards).
