/** <module> The long name of library(clpfd)
Programs load the solver under either name.
*/
:- module('$clp_clpfd', []).

:- reexport(library(clpfd)).
