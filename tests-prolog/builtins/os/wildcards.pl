% Matching names against wildcards.

:- begin_tests(wildcards).

test(an_escaped_hyphen_makes_no_range, all(X == [a, -])) :-
    member(X, [a, b, -]), wildcard_match('[a\\-c]', X).
test(wildcards_may_ignore_case) :-
    wildcard_match('*.PL', 'a.pl', [case_sensitive(false)]).

:- end_tests(wildcards).
