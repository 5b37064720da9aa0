/** <module> Tabling
Tabling is built in. This library is empty, and is here for the programs that load it.
*/
:- module(tabling, []).
