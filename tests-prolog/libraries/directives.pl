% The declarations of libraries that work only as directives.

:- use_module(library(persistency)).
:- use_module(library(record)).
:- use_module(library(settings)).
:- use_module(library(lazy_lists)).
:- use_module(library(http/json_convert)).

:- begin_tests(directives).

test(a_declaration_is_refused_as_a_goal,
     all(X == [nodirective, nodirective, nodirective, nodirective, nodirective])) :-
    member(Goal, [persistent(a), record(a), setting(a, atom, b, ""), lazy_list_iterator(a, b, c, d),
                  json_object(a)]),
    catch(Goal, error(context_error(X, _), _), true).

:- end_tests(directives).
