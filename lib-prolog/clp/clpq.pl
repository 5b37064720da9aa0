/** <module> The long name of library(clpq)
Programs load the solver under either name.
*/
:- module('$clp_clpq', []).

:- reexport(library(clpq)).
