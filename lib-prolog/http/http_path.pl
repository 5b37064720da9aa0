/** <module> Names for the paths of a server
A path may be written `Alias(Relative)`, as in `root(users/list)`. The alias `root` is `/`. A program adds
others with clauses for `http:location(Alias, Path, Options)`, of which the highest `priority(N)` counts.
*/
:- module(http_path, [http_absolute_location/3]).
:- use_module(library(common/hooks)).

%!  http_absolute_location(+Location, -Path, +Options) is det.
%   A Location that is a relative path is taken from the option `relative_to(Base)`.
%
%       ?- http_absolute_location(root(users/list), Path, []).
%       Path = '/users/list'.
http_absolute_location(Location, Path, Options) :-
    must_be(ground, Location),
    (   atomic(Location)
    ->  (   option(relative_to(Base), Options)
        ->  uri_resolve(Location, Base, Path)
        ;   atom_string(Path, Location)
        )
    ;   resolved(Location, [], Path)
    ).

resolved(Location, Seen, Path) :-
    (   Location =.. [Alias, Relative]
    ->  (   memberchk(Alias, Seen) -> permission_error(define, cyclic_http_alias, Alias) ; true ),
        alias_location(Alias, Parent),
        resolved(Parent, [Alias|Seen], Base),
        relative_text(Relative, Text),
        joined(Base, Text, Path)
    ;   relative_text(Location, Path)
    ).

alias_location(Alias, Location) :-
    findall(Priority-Found,
            (   call_hook(http, location(Alias, Found, Options)),
                option(priority(Priority), Options, 0)
            ;   Alias == root,
                Priority-Found = -100 - (/)
            ),
            Ranked),
    (   sort(1, @>=, Ranked, [_-Location|_])
    ->  true
    ;   existence_error(http_alias, Alias)
    ).

relative_text(Relative, Text) :-
    (   Relative = Left/Right
    ->  maplist(relative_text, [Left, Right], Parts),
        atomic_list_concat(Parts, /, Text)
    ;   must_be(atomic, Relative),
        atom_string(Text, Relative)
    ).

joined(Base, Relative, Path) :-
    (   sub_atom(Base, _, _, 0, /) -> Folder = Base ; atom_concat(Base, /, Folder) ),
    (   Relative == '.' -> Path = Folder
    ;   atom_concat(/, Below, Relative) -> atom_concat(Folder, Below, Path)
    ;   atom_concat(Folder, Relative, Path)
    ).
