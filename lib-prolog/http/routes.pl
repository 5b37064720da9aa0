/** <module> The table of handlers
A path is matched as the list of the segments between its slashes, some of which may be variables.
*/
:- module('$http_routes', [add_route/3, remove_routes/1, find_route/5, current_route/3]).

:- use_module(library(http/http_path)).

% route(Key, Segments, Methods, Goal, Options). Key is the path if it alone can match, or else `pattern`.
:- dynamic route/5.

% A handler waits here while the alias in its location is not defined.
:- dynamic unresolved/3.

%!  add_route(+Location, +Goal, +Options) is det.
%   It replaces a route with the same path, methods and extent, unless that has a higher priority.
add_route(Location, Goal, Options) :-
    (   catch(segments(Location, Segments), error(existence_error(http_alias, _), _), fail)
    ->  (   ground(Segments), \+ memberchk(prefix, Options)
        ->  atomic_list_concat(Segments, /, Key)
        ;   Key = pattern
        ),
        methods(Options, Methods),
        forall(( clause(route(Key, OldSegments, OldMethods, _, Old), true, Reference),
                 OldSegments-OldMethods =@= Segments-Methods,
                 rank(Segments, Old, rank(Literals, Length, Extent, OldPriority)),
                 rank(Segments, Options, rank(Literals, Length, Extent, Priority)),
                 OldPriority =< Priority
               ),
               erase(Reference)),
        asserta(route(Key, Segments, Methods, Goal, Options))
    ;   assertz(unresolved(Location, Goal, Options))
    ).

% Each variable has a segment of its own, for which a mark stands while the alias is resolved.
segments(Location, Segments) :-
    term_variables(Location, Variables),
    copy_term(Variables-Location, Marks-Marked),
    foldl(mark, Marks, 1, _),
    http_absolute_location(Marked, Path, []),
    atomic_list_concat(Parts, /, Path),
    pairs_keys_values(Pairs, Marks, Variables),
    maplist(unmarked(Pairs), Parts, Segments).

mark(Mark, Number, Next) :-
    format(atom(Mark), "\x1\~d", [Number]),
    Next is Number + 1.

unmarked(Pairs, Part, Segment) :-
    (   memberchk(Part-Variable, Pairs) -> Segment = Variable ; Segment = Part ).

methods(Options, Methods) :-
    (   option(methods(Listed), Options), Listed \== (*) -> Methods = Listed
    ;   option(method(Method), Options), nonvar(Method), Method \== (*) -> Methods = [Method]
    ;   Methods = any
    ).

resolve_waiting :-
    (   unresolved(_, _, _)
    ->  with_mutex(http_routes,
                   forall(clause(unresolved(Location, Goal, Options), true, Reference),
                          ( add_route(Location, Goal, Options), erase(Reference) )))
    ;   true
    ).

%!  remove_routes(+Which) is det.
%   Which is `id(Id)`, `path(Location)` or a location.
remove_routes(Which) :-
    resolve_waiting,
    forall(( clause(route(_, Segments, _, _, Options), true, Reference),
             is_meant(Which, Segments, Options) ),
           erase(Reference)).

is_meant(id(Id), _, Options) :-
    !,
    memberchk(id(Id), Options).
is_meant(Which, Segments, _) :-
    (   Which = path(Location) -> true ; Location = Which ),
    segments(Location, Wanted),
    Wanted =@= Segments.

%!  current_route(-Path, -Goal, -Options) is nondet.
%   Path ends before the first variable.
current_route(Path, Goal, Options) :-
    resolve_waiting,
    route(_, Segments, _, Goal, Options),
    (   append(Known, [Variable|_], Segments), var(Variable)
    ->  append(Known, [''], Fixed)
    ;   Fixed = Segments
    ),
    atomic_list_concat(Fixed, /, Path).

%!  find_route(+Path, ?Method, -Goal, -Options, -Below) is semidet.
%   The best route that takes Method, or any if that is unbound. Below is the part of Path after a prefix.
find_route(Path, Method, Goal, Options, Below) :-
    resolve_waiting,
    findall(Rank-found(Goal0, Options0, Below0),
            ( matching_route(Path, Rank, Methods, Goal0, Options0, Below0),
              takes(Methods, Method),
              ignore(( memberchk(method(Variable), Options0), Variable = Method ))
            ),
            Found),
    sort(1, @>=, Found, [_-found(Goal, Options, Below)|_]).

takes(Methods, Method) :-
    (   (   Methods == any
        ;   var(Method)
        ;   memberchk(Method, Methods)
        ;   Method == head, memberchk(get, Methods)
        )
    ->  true
    ).

matching_route(Path, Rank, Methods, Goal, Options, '') :-
    route(Path, Segments, Methods, Goal, Options),
    rank(Segments, Options, Rank).
matching_route(Path, Rank, Methods, Goal, Options, Below) :-
    atomic_list_concat(Parts, /, Path),
    route(pattern, Segments, Methods, Goal, Options),
    rank(Segments, Options, Rank),
    (   memberchk(prefix, Options) -> Extent = prefix ; Extent = exact ),
    matches(Segments, Parts, Extent, Below).

rank(Segments, Options, rank(Literals, Length, Exact, Priority)) :-
    option(priority(Priority), Options, 0),
    include(is_literal, Segments, Fixed),
    length(Fixed, Literals),
    length(Segments, Length),
    (   memberchk(prefix, Options) -> Exact = 0 ; Exact = 1 ).

is_literal(Segment) :-
    nonvar(Segment),
    Segment \== ''.

% A variable at the end takes all the rest of the path.
matches([Segment|Segments], [Part|Parts], Extent, Below) :-
    (   Segments \== []
    ->  Segment = Part,
        matches(Segments, Parts, Extent, Below)
    ;   var(Segment)
    ->  atomic_list_concat([Part|Parts], /, Segment),
        Below = ''
    ;   Extent == exact
    ->  [Segment] == [Part|Parts],
        Below = ''
    ;   Segment == ''
    ->  atomic_list_concat([Part|Parts], /, Below)
    ;   Segment == Part,
        atomic_list_concat([''|Parts], /, Below)
    ).
