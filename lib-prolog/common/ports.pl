/** <module> Sets of ports
The notation for ports that the debugger and `trace/2` share.
*/
:- module('$common_ports', [changed_ports/3]).

%!  changed_ports(+Changes, +Old, -New) is det.
%   `New` is the list of ports `Old` after each of `Changes`. `-Name` removes a port or a set of
%   them, and `+Name` or `Name` adds it.
changed_ports(Changes, Old, New) :-
    foldl(changed, Changes, Old, New).

changed(Change, Old, New) :-
    (   Change = -Name
    ->  ports(Name, Ports),
        subtract(Old, Ports, New)
    ;   ( Change = +Name -> true ; Name = Change ),
        ports(Name, Ports),
        union(Old, Ports, New)
    ).

ports(Name, Ports) :-
    (   port_set(Name, Set)
    ->  Ports = Set
    ;   port_set(all, All),
        memberchk(Name, All)
    ->  Ports = [Name]
    ;   domain_error(port, Name)
    ).

port_set(all, [call, exit, redo, fail, exception]).
port_set(full, [call, exit, redo, fail, exception]).
port_set(tight, [call, redo, fail, exception]).
port_set(half, [call, redo]).
port_set(loose, [call]).
port_set(none, []).
port_set(off, []).
port_set(unify, []).
