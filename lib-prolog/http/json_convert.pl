/** <module> The older name of library(json_convert)
Programs load the library under either name.
*/
:- module('$http_json_convert', []).

:- reexport(library(json_convert)).
