/** <module> Licences
A file says under which licence it comes, and license/0 lists what the loaded files have said. A
program adds a licence with a clause of `license:license(Name, Kind, Properties)`.
@group load
*/
:- module(license, [license/0, license/1, license/2, known_licenses/0]).

:- multifile license/3.
:- dynamic licensed/2.

%!  license(+Name) is det.
%!  license(+Name, +Component) is det.
%   Records that Component, or else the file that is being loaded, has the licence Name.
license(Name) :-
    (   prolog_load_context(source, File) -> true ; File = user ),
    license(Name, File).

license(Name, Component) :-
    must_be(atom, Name),
    (   license(Name, _, _)
    ->  true
    ;   print_message(warning, format("The licence ~q is not known: see known_licenses/0", [Name]))
    ),
    (   licensed(Name, Component) -> true ; assertz(licensed(Name, Component)) ).

%!  license is det.
%   Prints each component that has declared a licence, with its name.
license :-
    forall(licensed(Name, Component), format("~w: ~w~n", [Component, Name])).

%!  known_licenses is det.
%   Prints the name and the kind of each licence that license/1 knows.
known_licenses :-
    forall(license(Name, Kind, _), format("~w~t~16|~w~n", [Name, Kind])).

license(Name, Kind, []) :-
    member(Kind-Names,
           [ permissive-[asl2, bsd, mit, artistic, public_domain],
             lgpl-[lgpl, lgplv2, 'lgplv2+', lgplv3, 'lgplv3+', swipl],
             gpl-[gpl, gplv2, 'gplv2+', gplv3, 'gplv3+']
           ]),
    member(Name, Names).
