/** <module> The versions of what is loaded
@group load
*/
:- module('$banner', [version/0, version/1]).

:- dynamic added/1.

%!  version is det.
%   Prints the version of Hornbeam, and then each message that version/1 has added.
version :-
    '$hornbeam_version'(Version),
    print_message(banner, format("Hornbeam ~w", [Version])),
    forall(added(Message), print_message(banner, Message)).

%!  version(+Message) is det.
%   Adds a message term to those that version/0 prints. As a directive it does so even in a file
%   that has a version/1 of its own, unless that succeeds.
version(Message) :-
    must_be(nonvar, Message),
    (   added(Known), Known =@= Message -> true ; assertz(added(Message)) ).
