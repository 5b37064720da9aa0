:- use_module(library(pictures)).
:- use_module('../fixtures').

hostile(tree("<b>&\"'\\", [note(a < b), edge("]]>")], [tree('\x1\', [mark(cut_off)], [])])).

contains(Text, Part) :- once(sub_string(Text, _, _, _, Part)).

% The boxes of the nodes in an SVG text, as box(X, Y, Width, Height).
boxes(Svg, Boxes) :-
    split_string(Svg, "\n", "", Lines),
    findall(box(X, Y, W, H),
            ( member(Line, Lines),
              contains(Line, "stroke="),
              split_string(Line, "\"", " ", ["<rect x=", A, _, B, _, C, _, D|_]),
              maplist(number_string, [X, Y, W, H], [A, B, C, D])
            ),
            Boxes).

overlap(box(X1, Y1, W1, H1), box(X2, Y2, W2, H2)) :-
    X1 < X2 + W2, X2 < X1 + W1, Y1 < Y2 + H2, Y2 < Y1 + H1.

is_tidy(Picture, Count) :-
    picture_string(Picture, svg, Svg),
    boxes(Svg, Boxes),
    length(Boxes, Count),
    \+ ( append(_, [Box|Later], Boxes), member(Other, Later), overlap(Box, Other) ).

random_label(Label) :- random_between(1, 30, Length), format(string(Label), "~`xt~*|", [Length]).

random_tree(Depth, tree(Label, Children)) :-
    random_label(Label),
    random_between(0, Depth, Count),
    length(Children, Count),
    Less is Depth - 1,
    maplist(random_tree(Less), Children).

:- begin_tests(pictures).

test(svg_keeps_text_as_text) :-
    hostile(Tree),
    picture_string(Tree, svg, Svg),
    maplist(contains(Svg), ["&lt;b&gt;&amp;&quot;&apos;\\", "a&lt;b", "&#65533;", "cut off"]),
    \+ contains(Svg, "<b>").
test(dot_keeps_text_as_text) :-
    hostile(Tree),
    picture_string(Tree, dot, Dot),
    contains(Dot, "label=\"<b>&amp;\\\"'\\\\\\na<b\"").
test(a_graph_as_text, Text == "a\n  -- go --> b\nb\n  --> a\n") :-
    picture_string(graph([], [edge(a, b, [label(go)]), b-a]), text, Text).
test(nodes_of_a_tree_never_overlap, forall(between(1, 10, Seed))) :-
    set_random(seed(Seed)),
    random_tree(4, Tree),
    aggregate_all(count, sub_term(tree(_, _), Tree), Count),
    is_tidy(Tree, Count).
test(nodes_of_a_graph_never_overlap, forall(between(1, 10, Seed))) :-
    set_random(seed(Seed)),
    findall(node(N, Label), ( between(1, 12, N), random_label(Label) ), Nodes),
    findall(A-B, ( between(1, 18, _), random_between(1, 12, A), random_between(1, 12, B) ), Edges),
    is_tidy(graph(Nodes, Edges), 12).
test(the_extension_names_the_format, error(domain_error(picture_file, 'a.png'))) :-
    save_picture(tree(a, []), 'a.png').
test(not_a_picture, error(type_error(picture, leaf))) :- print_picture(tree(a, [leaf])).
test(a_wide_tree_runs_from_left_to_right) :-
    findall(tree(Label, []), ( between(1, 40, N), format(string(Label), "leaf number ~d", [N]) ),
            Leaves),
    is_tidy(tree(root, Leaves), 41),
    picture_string(tree(root, Leaves), svg, Svg),
    boxes(Svg, Boxes),
    forall(member(box(X, _, W, _), Boxes), X + W < 300),
    picture_string(tree(root, Leaves), dot, Dot),
    contains(Dot, "rankdir=LR").
test(an_edge_may_have_no_arrow, Text == "a\n  -- b\nb\n") :-
    picture_string(graph([], [edge(a, b, [arrow(false)])]), text, Text).
test(each_extension_names_a_format, all(X == [svg, dot, dot, text])) :-
    member(Name, ['a.svg', 'a.dot', 'a.gv', 'a.TXT']),
    with_folder([],
                Folder, (directory_file_path(Folder, Name, File),
                         save_picture(tree(a, [], []), File),
                         read_file_to_string(File, Text, []))),
    once((member(X, [svg, dot, text]), picture_string(tree(a, [], []), X, Text))).
test(an_empty_graph_has_no_boxes, X == 0) :-
    is_tidy(graph([], []), X).
test(a_long_label_is_broken_into_lines, all(X == [4, 4])) :-
    member(Part, ['word ', 'solid']),
    length(Parts, 30),
    maplist(=(Part), Parts),
    atomic_list_concat(Parts, Label),
    picture_string(tree(Label, [], []), svg, Svg),
    aggregate_all(count, sub_string(Svg, _, _, _, "</text>"), Texts),
    aggregate_all(count, sub_string(Svg, _, _, _, "</tspan>"), Spans),
    X is max(Texts, Spans).

:- end_tests(pictures).
