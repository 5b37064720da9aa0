/** <module> The older name of library(json)
Programs load the library under either name.
*/
:- module('$http_json', []).

:- reexport(library(json)).
