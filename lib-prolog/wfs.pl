/** <module> Well-founded semantics
`call_delays/2` and its kin are built in. This library is empty, and is here for the programs that
load it.
*/
:- module(wfs, []).
