/** <module> The long name of library(clpb)
Programs load the solver under either name.
*/
:- module('$clp_clpb', []).

:- reexport(library(clpb)).
