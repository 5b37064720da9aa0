/** <module> Where the nodes of a tree go
Subtrees are pushed together until their outlines nearly touch, and a parent is centred over its
children. An outline lists `Left-Right` for each level, relative to the subtree's root.

Labels are wider than they are tall, so a tree that is too wide is laid out with widths and heights
exchanged, and then turned to run from left to right.
*/
:- module('$pictures_tree_layout', [tree_scene/2, tree_direction/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/pictures/measure)).

placed_fields(placed(offset, look, size, edge, edge_size, children)).
branch_fields(branch(look, edge, branches)).

sibling_gap(16).
level_gap(30).
widest_tree(1600).

%!  tree_scene(+Branch, -Scene) is det.
%   Scene lists the shapes to draw, as the SVG writer describes them.
tree_scene(Branch, Scene) :-
    tree_direction(Branch, Direction),
    placed(Direction, Branch, Root, _),
    arg(offset of placed, Root, 0),
    phrase(level([none-Root], 0), Shapes),
    ( Direction == down -> Scene = Shapes ; maplist(turned, Shapes, Scene) ).

%!  tree_direction(+Branch, ?Direction) is semidet.
%   Direction is `right` if the tree is too wide and would be narrower so, and otherwise `down`.
tree_direction(Branch, Direction) :-
    placed(down, Branch, _, Outline),
    pairs_keys_values(Outline, Lefts, Rights),
    min_list(Lefts, Left),
    max_list(Rights, Right),
    widest_tree(Widest),
    (   Right - Left > Widest,
        level_widths([Branch], 0, Turned),
        Turned < Right - Left
    ->  Direction = right
    ;   Direction = down
    ).

level_widths([], Width, Width) :- !.
level_widths(Level, Width0, Width) :-
    aggregate_all(max(W + EdgeW),
                  ( member(branch(Look, Edge, _), Level),
                    look_size(Look, W, _),
                    caption_size(Edge, EdgeW, _)
                  ),
                  Own),
    level_gap(Gap),
    Width1 is Width0 + Own + Gap,
    maplist(arg(branches of branch), Level, Lists),
    append(Lists, Next),
    level_widths(Next, Width1, Width).

turned(node(Across, Along, Height, Width, Look), node(X, Y, Width, Height, Look)) :-
    X is Along + Width / 2,
    Y is Across - Height / 2.
turned(caption(Across, Along, Text), caption(X, Y, Text)) :-
    caption_size(Text, Width, Height),
    X is Along + Width / 2,
    Y is Across - Height / 2.
turned(line(Points, Style, End), line(Turned, Style, End)) :-
    pairs_keys_values(Points, Xs, Ys),
    pairs_keys_values(Turned, Ys, Xs).

oriented(down, Size, Size).
oriented(right, Width-Height, Height-Width).

% In placed(Offset, Look, Size, Edge, EdgeSize, Children), the parent fills in the Offset.
placed(Direction, branch(Look, Edge, Branches), placed(_, Look, W-H, Edge, EdgeW-EdgeH, Children),
       Outline) :-
    look_size(Look, Width, Height),
    caption_size(Edge, EdgeWidth, EdgeHeight),
    oriented(Direction, Width-Height, W-H),
    oriented(Direction, EdgeWidth-EdgeHeight, EdgeW-EdgeH),
    Right is max(W, EdgeW) / 2,
    Left is -Right,
    Outline = [Left-Right|Below],
    maplist(placed(Direction), Branches, Children, Outlines),
    (   Outlines = [First|Others]
    ->  foldl(beside, Others, Offsets, First, Joint),
        last([0|Offsets], Last),
        Shift is -Last / 2,
        maplist(offset(Shift), [0|Offsets], Children),
        shifted(Shift, Joint, Below)
    ;   Below = []
    ).

offset(Shift, FromFirst, Child) :-
    Offset is FromFirst + Shift,
    arg(offset of placed, Child, Offset).

beside(Outline, Offset, Joint0, Joint) :-
    clearance(Joint0, Outline, 0, Offset),
    shifted(Offset, Outline, Moved),
    joined(Joint0, Moved, Joint).

clearance([_-Right|Lefts], [Left-_|Rights], Offset0, Offset) :-
    !,
    sibling_gap(Gap),
    Offset1 is max(Offset0, Right + Gap - Left),
    clearance(Lefts, Rights, Offset1, Offset).
clearance(_, _, Offset, Offset).

shifted(Shift, Outline, Moved) :-
    (   Shift =:= 0
    ->  Moved = Outline
    ;   maplist(shifted_level(Shift), Outline, Moved)
    ).

shifted_level(Shift, Left0-Right0, Left-Right) :-
    Left is Left0 + Shift,
    Right is Right0 + Shift.

joined([], Rights, Rights) :- !.
joined(Lefts, [], Lefts) :- !.
joined([Left-_|Lefts], [_-Right|Rights], [Left-Right|Joint]) :-
    joined(Lefts, Rights, Joint).

% A level is a list of Parent-Placed. Lines bend only in the gap above it, where no node is.
level([], _) --> !.
level(Nodes, Top) -->
    { foldl(taller, Nodes, 0-0, CaptionHeight-Height),
      Y is Top + CaptionHeight,
      Bottom is Y + Height,
      level_gap(Gap),
      Next is Bottom + Gap
    },
    nodes(Nodes, band(Top, Y, Bottom), Children),
    level(Children, Next).

taller(_-placed(_, _, _-H, _, _-EdgeH, _), Caption0-Height0, Caption-Height) :-
    (   EdgeH > 0
    ->  Caption is max(Caption0, EdgeH + 6)
    ;   Caption = Caption0
    ),
    Height is max(Height0, H).

nodes([], _, []) --> [].
nodes([Parent-placed(Offset, Look, W-H, Edge, _, Children)|Nodes], Band, Below) -->
    { Band = band(Top, Y, Bottom) },
    (   { Parent = parent(ParentX, Foot, Clear) }
    ->  { X is ParentX + Offset,
          ( arg(mark of look, Look, pruned) -> Style = dashed ; Style = solid )
        },
        [line([ParentX-Foot, ParentX-Clear, X-Top, X-Y], Style, plain), caption(X, Top, Edge)]
    ;   { X = Offset }
    ),
    [node(X, Y, W, H, Look)],
    { OwnFoot is Y + H,
      foldl(child_of(parent(X, OwnFoot, Bottom)), Children, Below, Rest)
    },
    nodes(Nodes, Band, Rest).

child_of(Parent, Child, [Parent-Child|Rest], Rest).
