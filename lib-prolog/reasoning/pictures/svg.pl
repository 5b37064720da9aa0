/** <module> Pictures as SVG
A layout gives a scene, which is a list of these shapes, with X at the centre and Y at the top:

    node(X, Y, Width, Height, Look)
    caption(X, Y, Text)
    line(Points, Style, End)        with points X-Y, and End `plain` or `arrow`

The output is pure ASCII, so it is right in whatever encoding the stream has.
*/
:- module('$pictures_svg', [write_svg/1]).
:- use_module(library(reasoning/pictures/figure)).
:- use_module(library(reasoning/pictures/measure)).
:- use_module(library(reasoning/pictures/tree_layout)).
:- use_module(library(reasoning/pictures/graph_layout)).

margin(12).

%!  write_svg(+Figure) is det.
write_svg(Figure) :-
    (   Figure = network(Looks, Arcs)
    ->  graph_scene(Looks, Arcs, Scene)
    ;   tree_scene(Figure, Scene)
    ),
    write_opening(Scene),
    forall(member(line(Points, Style, End), Scene), write_line(Points, Style, End)),
    forall(member(caption(X, Y, Text), Scene), write_caption(X, Y, Text)),
    forall(member(node(X, Y, W, H, Look), Scene), write_node(X, Y, W, H, Look)),
    format("</svg>~n").

write_opening(Scene) :-
    findall(X-Y, ( member(Shape, Scene), corner(Shape, X, Y) ), Corners),
    pairs_keys_values(Corners, Xs, Ys),
    span(Xs, Left, Width),
    span(Ys, Top, Height),
    format("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"~d\" height=\"~d\" \c
            viewBox=\"~d ~d ~d ~d\" text-anchor=\"middle\" xml:space=\"preserve\" \c
            font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\">~n",
           [Width, Height, Left, Top, Width, Height]),
    format("<defs><marker id=\"arrow\" viewBox=\"0 0 8 8\" refX=\"8\" refY=\"4\" \c
            markerWidth=\"8\" markerHeight=\"8\" orient=\"auto\">\c
            <path d=\"M0 1L8 4L0 7z\" fill=\"#57606a\"/></marker></defs>~n"),
    format("<rect x=\"~d\" y=\"~d\" width=\"~d\" height=\"~d\" fill=\"#ffffff\"/>~n",
           [Left, Top, Width, Height]).

corner(node(Centre, Top, Width, Height, _), X, Y) :-
    (   X is Centre - Width / 2, Y = Top
    ;   X is Centre + Width / 2, Y is Top + Height
    ).
corner(caption(Centre, Top, Text), X, Y) :-
    caption_size(Text, Width, Height),
    corner(node(Centre, Top, Width, Height, _), X, Y).
corner(line(Points, _, _), X, Y) :-
    member(X-Y, Points).

span([], 0, 1).
span([Value|Values], Start, Length) :-
    min_list([Value|Values], Least),
    max_list([Value|Values], Greatest),
    margin(Margin),
    Start is floor(Least) - Margin,
    Length is ceiling(Greatest) + Margin - Start.

% An arrowhead takes its direction from the last segment, so no segment may be empty.
write_line(Points, headless(Style), _) :-
    !,
    write_line(Points, Style, plain).
write_line(Points, Style, End) :-
    maplist(point_text, Points, Texts),
    clumped(Texts, Runs),
    pairs_keys(Runs, Distinct),
    atomic_list_concat(Distinct, ' ', Text),
    format("<polyline points=\"~w\" fill=\"none\" stroke=\"#57606a\"", [Text]),
    write_dashes(Style),
    (   End == arrow
    ->  write(' marker-end="url(#arrow)"')
    ;   true
    ),
    format("/>~n").

point_text(X-Y, Text) :-
    format(atom(Text), "~1f,~1f", [X, Y]).

write_dashes(Style) :-
    (   memberchk(Style, [dashed, pruned])
    ->  write(' stroke-dasharray="4 3"')
    ;   true
    ).

write_caption(_, _, "") :- !.
write_caption(X, Y, Text) :-
    caption_size(Text, Width, Height),
    Left is X - Width / 2,
    format("<rect x=\"~1f\" y=\"~1f\" width=\"~d\" height=\"~d\" fill=\"#ffffff\"/>~n",
           [Left, Y, Width, Height]),
    wrapped_lines(Text, Lines),
    foldl(write_text(X, small, '#0550ae'), Lines, Y, _).

write_node(X, Y, Width, Height, Look) :-
    Look = look(_, _, Shape, Mark),
    mark_colours(Mark, Fill, Stroke),
    write_outline(Shape, X, Y, Width, Height),
    write_dashes(Mark),
    format(" fill=\"~w\" stroke=\"~w\"/>~n", [Fill, Stroke]),
    look_lines(Look, Large, Small),
    font(large, _, LargeHeight),
    font(small, _, SmallHeight),
    length(Large, LargeCount),
    length(Small, SmallCount),
    Top is Y + (Height - LargeCount * LargeHeight - SmallCount * SmallHeight) / 2,
    foldl(write_text(X, large, '#1f2328'), Large, Top, Middle),
    foldl(write_text(X, small, Stroke), Small, Middle, _).

write_outline(ellipse, X, Y, Width, Height) :-
    !,
    RadiusX is Width / 2,
    RadiusY is Height / 2,
    CentreY is Y + RadiusY,
    format("<ellipse cx=\"~1f\" cy=\"~1f\" rx=\"~1f\" ry=\"~1f\"", [X, CentreY, RadiusX, RadiusY]).
write_outline(Shape, X, Y, Width, Height) :-
    Left is X - Width / 2,
    (   Shape == rounded
    ->  Radius = 7
    ;   Radius = 0
    ),
    format("<rect x=\"~1f\" y=\"~1f\" width=\"~d\" height=\"~d\" rx=\"~d\"",
           [Left, Y, Width, Height, Radius]).

write_text(X, Font, Colour, Line, Top, Bottom) :-
    font(Font, Size, Height),
    Baseline is Top + Size,
    Bottom is Top + Height,
    format("<text x=\"~1f\" y=\"~1f\" font-size=\"~d\" fill=\"~w\">", [X, Baseline, Size, Colour]),
    string_codes(Line, Codes),
    maplist(write_escaped, Codes),
    format("</text>~n").

write_escaped(Code) :-
    (   entity(Code, Name)
    ->  format("&~w;", [Name])
    ;   between(32, 126, Code)
    ->  put_code(Code)
    ;   is_xml_character(Code)
    ->  format("&#~d;", [Code])
    ;   write('&#65533;')
    ).

entity(0'<, lt).
entity(0'>, gt).
entity(0'&, amp).
entity(0'", quot).
entity(0'\', apos).
