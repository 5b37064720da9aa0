/** <module> Where the nodes of a directed graph go
A layered drawing. Nodes take the even rows. An edge gets a waypoint in each row that it crosses, of
which the first holds its label, so neither lines nor labels run over nodes. Sweeps down and up then
move each item towards the mean of its neighbours: the first sweeps may reorder a row, to undo
crossings, and the last only straighten.

An item is `item(Row, Width, Height, X, Above, Below)`. Its X changes by setarg/3, and Above and
Below are the numbers of its neighbours.
*/
:- module('$pictures_graph_layout', [graph_scene/3]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/pictures/layers)).
:- use_module(library(reasoning/pictures/measure)).

item_fields(item(row, width, height, x, above, below)).

item_gap(20).
row_gap(22).
loop_reach(26).

%!  graph_scene(+Looks, +Arcs, -Scene) is det.
%   Scene lists the shapes to draw, as the SVG writer describes them.
graph_scene([], _, []) :- !.
graph_scene(Looks, Arcs, Scene) :-
    length(Looks, Count),
    partition(is_loop, Arcs, Loops, Proper),
    findall(From-To, member(arc(From, To, _, _), Proper), Edges),
    node_ranks(Count, Edges, Ranks),
    loop_labels(Count, Loops, LoopLabels),
    numlist(1, Count, Nodes),
    maplist(node_item(Ranks, LoopLabels), Nodes, Looks, NodeItems),
    foldl(route(Ranks), Proper, Routes, Count-Waypoints, Total-[]),
    append(NodeItems, Waypoints, ItemList),
    Items =.. [items|ItemList],
    link(Routes, Total, Items),
    rows(Total, Items, Rows0),
    foldl(sweep(Items), [down-sort, up-sort, down-sort, up-sort, down-sort, up-sort, down-sort,
                         up-keep, down-keep, both-keep, both-keep, both-keep],
          Rows0, Rows),
    foldl(band(Items), Rows, BandList, 0, _),
    Bands =.. [bands|BandList],
    maplist(node_shape(Items, Bands), Nodes, Looks, NodeShapes),
    Shapes =.. [shapes|NodeShapes],
    foldl(route_shapes(Items, Bands, Shapes), Routes, Scene, Scene1),
    foldl(loop_shapes(LoopLabels, Shapes), Loops, Scene1, NodeShapes).

is_loop(arc(Node, Node, _, _)).

% The loops of a node are drawn as one, with a line of text for each.
loop_labels(Count, Loops, Labels) :-
    findall(Node-Label, member(arc(Node, _, Label, _), Loops), Pairs),
    neighbour_array(Count, Pairs, Labels).

loop_caption(LoopLabels, Node, Text) :-
    arg(Node, LoopLabels, [Label|Labels]),
    atomic_list_concat([Label|Labels], '\n', Joined),
    atom_string(Joined, Text).

node_item(Ranks, LoopLabels, Node, Look, item(Row, Width, Height, 0, _, _)) :-
    arg(Node, Ranks, Rank),
    Row is 2 * Rank + 1,
    look_size(Look, Own, Height),
    (   loop_caption(LoopLabels, Node, Text)
    ->  caption_size(Text, CaptionWidth, _),
        loop_reach(Reach),
        Width is Own + 2 * (Reach + CaptionWidth)
    ;   Width = Own
    ).

% A route lists an edge's items from top to bottom.
route(Ranks, arc(From, To, Label, Style), route(Path, Direction, Label, Style),
      Last0-[item(Row, Width, Height, 0, _, _)|Items0], Last-Items) :-
    arg(From, Ranks, FromRank),
    arg(To, Ranks, ToRank),
    (   FromRank < ToRank
    ->  Direction = down, Top = From, Bottom = To
    ;   Direction = up, Top = To, Bottom = From
    ),
    Row is 2 * min(FromRank, ToRank) + 2,
    LastRow is 2 * max(FromRank, ToRank),
    caption_size(Label, Width, Height),
    findall(item(Next, 0, 0, 0, _, _), ( between(Row, LastRow, Next), Next > Row ), Items0, Items),
    First is Last0 + 1,
    Last is First + LastRow - Row,
    numlist(First, Last, Between),
    append([Top|Between], [Bottom], Path).

link(Routes, Total, Items) :-
    findall(Upper-Lower, ( member(route(Path, _, _, _), Routes), nextto(Upper, Lower, Path) ),
            Down),
    transpose_pairs(Down, Up),
    neighbour_array(Total, Up, Above),
    neighbour_array(Total, Down, Below),
    maplist(array_list, [Items, Above, Below], [ItemList, Aboves, Belows]),
    maplist(neighbours, ItemList, Aboves, Belows).

array_list(Array, List) :-
    Array =.. [_|List].

neighbours(item(_, _, _, _, Above, Below), Above, Below).

rows(Total, Items, Rows) :-
    findall(Row-N, ( between(1, Total, N), arg(N, Items, Item), arg(row of item, Item, Row) ),
            Pairs),
    pairs_keys(Pairs, Numbers),
    max_list(Numbers, Count),
    neighbour_array(Count, Pairs, Array),
    array_list(Array, Rows).

sweep(Items, Direction-Order, Rows0, Rows) :-
    (   Direction == up
    ->  reverse(Rows0, Upward0),
        maplist(settle(Items, Direction, Order), Upward0, Upward),
        reverse(Upward, Rows)
    ;   maplist(settle(Items, Direction, Order), Rows0, Rows)
    ).

settle(Items, Direction, Order, Row0, Row) :-
    map_list_to_pairs(wish(Items, Direction), Row0, Wishes0),
    (   Order == sort
    ->  keysort(Wishes0, Wishes)
    ;   Wishes = Wishes0
    ),
    pairs_values(Wishes, Row),
    foldl(pack(Items), Wishes, 0-[], _-Blocks),
    maplist(place_block, Blocks).

wish(Items, Direction, N, Wish) :-
    arg(N, Items, item(_, _, _, X, Above, Below)),
    guides(Direction, Above, Below, Guides),
    (   Guides == []
    ->  Wish is float(X)
    ;   foldl(add_x(Items), Guides, 0.0, Sum),
        length(Guides, Count),
        Wish is Sum / Count
    ).

guides(down, Above, _, Above).
guides(up, _, Below, Below).
guides(both, Above, Below, Guides) :- append(Above, Below, Guides).

add_x(Items, N, Sum0, Sum) :-
    arg(N, Items, item(_, _, _, X, _, _)),
    Sum is Sum0 + X.

% Items that would overlap pool into a block, which sits at the mean of their wishes. This gives the
% positions nearest to the wishes, by least squares, that keep the order.
pack(Items, Wish-N, Used0-Blocks0, Used-Blocks) :-
    arg(N, Items, Item),
    arg(width of item, Item, Width),
    item_gap(Gap),
    Offset is Used0 + Width / 2,
    Used is Used0 + Width + Gap,
    Shift is Wish - Offset,
    pooled(Blocks0, block(Shift, 1, Item-Offset), Blocks).

pooled([block(Sum0, Count0, Left)|Blocks0], block(Sum1, Count1, Right), Blocks) :-
    Sum0 / Count0 > Sum1 / Count1,
    !,
    Sum is Sum0 + Sum1,
    Count is Count0 + Count1,
    pooled(Blocks0, block(Sum, Count, Left+Right), Blocks).
pooled(Blocks, Block, [Block|Blocks]).

place_block(block(Sum, Count, Members)) :-
    Shift is Sum / Count,
    place_members(Members, Shift).

place_members(Left+Right, Shift) :-
    place_members(Left, Shift),
    place_members(Right, Shift).
place_members(Item-Offset, Shift) :-
    X is Offset + Shift,
    setarg(x of item, Item, X).

band(Items, Row, Top-Bottom, Top, Next) :-
    foldl(taller(Items), Row, 0, Height),
    Bottom is Top + Height,
    row_gap(Gap),
    Next is Bottom + Gap.

taller(Items, N, Height0, Height) :-
    arg(N, Items, item(_, _, Own, _, _, _)),
    Height is max(Height0, Own).

item_band(Items, Bands, N, X, Top, Bottom) :-
    arg(N, Items, item(Row, _, _, X, _, _)),
    arg(Row, Bands, Top-Bottom).

node_shape(Items, Bands, Node, Look, node(X, Top, Width, Height, Look)) :-
    item_band(Items, Bands, Node, X, Top, _),
    look_size(Look, Width, Height).

route_shapes(Items, Bands, Shapes, route([Upper|Path], Direction, Label, Style),
             [line(Points, Style, arrow), caption(FirstX, FirstY, Label)|Scene], Scene) :-
    once(append(Between, [Lower], Path)),
    foldl(waypoint(Items, Bands), Between, Middle, [EndX-Head]),
    Middle = [FirstX-FirstY|_],
    last(Between, Last),
    item_band(Items, Bands, Last, LastX, _, _),
    item_band(Items, Bands, Upper, _, _, Clear),
    arg(Upper, Shapes, UpperShape),
    arg(Lower, Shapes, LowerShape),
    port(UpperShape, FirstX, StartX, _, Foot),
    port(LowerShape, LastX, EndX, Head, _),
    Downward = [StartX-Foot, StartX-Clear|Middle],
    (   Direction == down
    ->  Points = Downward
    ;   reverse(Downward, Points)
    ).

waypoint(Items, Bands, N, [X-Top, X-Bottom|Points], Points) :-
    item_band(Items, Bands, N, X, Top, Bottom).

% An edge meets a node off centre, on the side that it comes from, to keep arrowheads apart.
port(node(X, Y, Width, Height, look(_, _, Shape, _)), Towards, PortX, Top, Bottom) :-
    Aside is max(-0.3 * Width, min(0.3 * Width, (Towards - X) * 0.4)),
    PortX is X + Aside,
    (   Shape == ellipse
    ->  Inset is Height / 2 * (1 - sqrt(1 - (2 * Aside / Width) ** 2))
    ;   Inset = 0
    ),
    Top is Y + Inset,
    Bottom is Y + Height - Inset.

loop_shapes(LoopLabels, Shapes, arc(Node, _, _, Style),
            [line([Side-Out, Far-Out, Far-In, Side-In], Style, arrow), caption(CaptionX, Top, Text)
            |Scene], Scene) :-
    arg(Node, Shapes, node(X, Y, Width, Height, _)),
    loop_caption(LoopLabels, Node, Text),
    caption_size(Text, CaptionWidth, CaptionHeight),
    loop_reach(Reach),
    Side is X + Width / 2,
    Far is Side + Reach - 6,
    Out is Y + Height / 2 - 6,
    In is Out + 12,
    CaptionX is Side + Reach + CaptionWidth / 2,
    Top is Y + (Height - CaptionHeight) / 2.
