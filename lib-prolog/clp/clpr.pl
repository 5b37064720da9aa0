/** <module> The long name of library(clpr)
Programs load the solver under either name.
*/
:- module('$clp_clpr', []).

:- reexport(library(clpr)).
