% library(prolog_stack).

:- use_module(library(prolog_stack)).
:- use_module('../fixtures').

:- begin_tests(prolog_stack).

tracing_back :-
    backtrace(3),
    nl(user_error).

test(a_backtrace_names_the_caller) :-
    error_output(tracing_back, Text),
    once(sub_string(Text, _, _, _, "tracing_back")).

:- end_tests(prolog_stack).
