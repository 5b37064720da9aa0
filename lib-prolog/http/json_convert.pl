/** <module> The older name of library(json_convert)
Programs load the library under either name.
*/
:- module('$http_json_convert', []).

:- reexport(library(json_convert)).

%   A library's hooks act only for the programs that import that library itself.
term_expansion((:- json_object(Declarations)), Clauses) :-
    json_convert:term_expansion((:- json_object(Declarations)), Clauses).
