/** <module> Reports on indexes
Hornbeam builds indexes on demand, but has no report of them. Programs import this library for
their own debugging options, and run without it.
*/
:- module(prolog_jiti, [jiti_list/0, jiti_list/1]).

%!  jiti_list is det.
%!  jiti_list(+Predicates) is det.
%   Prints a warning that there is no list of indexes.
jiti_list :-
    jiti_list(_).

jiti_list(_) :-
    print_message(warning, format("Hornbeam cannot list the indexes of predicates", [])).
