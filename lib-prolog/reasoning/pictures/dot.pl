/** <module> Pictures in Graphviz's DOT language
Nodes are named by number, so that a user's text only ever appears inside a quoted label.
*/
:- module('$pictures_dot', [write_dot/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/pictures/figure)).
:- use_module(library(reasoning/pictures/measure), [look_fields/1]).
:- use_module(library(reasoning/pictures/tree_layout)).

%!  write_dot(+Figure) is det.
write_dot(Figure) :-
    format("digraph picture {~n"),
    format("  node [fontname=\"monospace\", fontsize=11];~n"),
    format("  edge [fontname=\"monospace\", fontsize=9, color=\"#57606a\"];~n"),
    write_statements(Figure),
    format("}~n").

write_statements(branch(Look, _, Branches)) :-
    format("  ordering=out;~n  edge [arrowhead=none];~n"),
    ( tree_direction(branch(Look, "", Branches), right) -> format("  rankdir=LR;~n") ; true ),
    write_node(Look, 1, Next),
    foldl(write_branch(1), Branches, Next, _).
write_statements(network(Looks, Arcs)) :-
    foldl(write_node, Looks, 1, _),
    maplist(write_arc, Arcs).

write_branch(Parent, branch(Look, Edge, Branches), N, Free) :-
    write_node(Look, N, Next),
    (   arg(mark of look, Look, pruned)
    ->  Style = dashed
    ;   Style = solid
    ),
    write_arc(arc(Parent, N, Edge, Style)),
    foldl(write_branch(N), Branches, Next, Free).

write_node(Look, N, Next) :-
    Look = look(_, _, Shape, Mark),
    look_lines(Look, Large, Small),
    append(Large, Small, Lines),
    outline(Shape, Outline, Corners),
    mark_colours(Mark, Fill, Stroke),
    (   Mark == pruned
    ->  Dashes = ',dashed'
    ;   Dashes = ''
    ),
    format("  n~d [label=", [N]),
    write_label(Lines),
    format(", shape=~w, style=\"filled~w~w\", fillcolor=\"~w\", color=\"~w\"];~n",
           [Outline, Corners, Dashes, Fill, Stroke]),
    Next is N + 1.

outline(rounded, box, ',rounded').
outline(box, box, '').
outline(ellipse, ellipse, '').

write_arc(arc(From, To, Label, Style)) :-
    wrapped_lines(Label, Lines),
    format("  n~d -> n~d [label=", [From, To]),
    write_label(Lines),
    (   Style = headless(Line)
    ->  format(", style=~w, dir=none];~n", [Line])
    ;   format(", style=~w];~n", [Style])
    ).

write_label(Lines) :-
    atomic_list_concat(Lines, '\n', Text),
    atom_chars(Text, Chars),
    put_char('"'),
    maplist(write_escaped, Chars),
    put_char('"').

write_escaped(Char) :-
    (   escape(Char, Escape)
    ->  write(Escape)
    ;   Char @< ' '
    ->  put_char(' ')
    ;   char_code(Char, Code),
        is_xml_character(Code)
    ->  put_char(Char)
    ;   write('&#65533;')
    ).

% Graphviz expands character entities even in a quoted label.
escape(&, '&amp;').
escape('"', '\\"').
escape(\, '\\\\').
escape('\n', '\\n').
