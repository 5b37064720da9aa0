/** <module> SLD trees and AND/OR trees
The search for a goal in any loaded program, as a term and as a picture. The option `max_depth(N)`
bounds the levels, at 20 for an SLD tree and 10 for an AND/OR tree, and `max_nodes(N)` the size, at
500. What lies past a bound is marked as cut off.

@autoload false
*/
:- module(search_trees,
          [sld_tree/2, sld_tree/3, and_or_tree/2, and_or_tree/3, search_picture/2]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/labels)).
:- use_module(library(reasoning/search_trees/and_or_tree)).
:- use_module(library(reasoning/search_trees/sld_tree)).

:- meta_predicate sld_tree(0, -), sld_tree(0, -, +), and_or_tree(0, -), and_or_tree(0, -, +).

%!  sld_tree(:Goal, -Tree) is det.
%!  sld_tree(:Goal, -Tree, +Options) is det.
%   Tree is `sld(Goals, Outcome)`. Outcome is `success(Answer)`, `failure`, `pruned` by a cut,
%   `cut_off` by a bound, or `branches(Branches)`. A branch is `branch(Via, Bindings, Tree)`, where
%   Via is `clause(Place)`, `builtin`, `choice` or `cut`. Variables appear as `'$VAR'(N)`, and huge
%   goals are abridged. Those of Goal appear as `'$VAR'(Name)` if the query at the toplevel names
%   them, or the option `variable_names(Bindings)` does.
sld_tree(Goal, Tree) :-
    sld_tree(Goal, Tree, []).

sld_tree(Qualified, Tree, Options) :-
    warn_of_unknown_options(Options, [max_depth, max_nodes, variable_names], sld_tree/3),
    strip_module(Qualified, Module, Goal),
    build_sld_tree(Module, Goal, Options, Built),
    Tree = Built.

%!  and_or_tree(:Goal, -Tree) is det.
%!  and_or_tree(:Goal, -Tree, +Options) is det.
%   Tree is `or(Goal, Truth, Ands)`, `builtin(Goal, Truth)` or `cut_off(Goal)`. An AND node is
%   `and(Via, Head, Truth, Trees)`, where each of Trees has the bindings of those before it, and is
%   `untried(Goal)` after one that has no answer. Truth is `true`, `false` or `unknown`. The program
%   must have no cut, and should have no side effects.
and_or_tree(Goal, Tree) :-
    and_or_tree(Goal, Tree, []).

and_or_tree(Qualified, Tree, Options) :-
    warn_of_unknown_options(Options, [max_depth, max_nodes], and_or_tree/3),
    strip_module(Qualified, Module, Goal),
    build_and_or_tree(Module, Goal, Options, Built),
    Tree = Built.

%!  search_picture(+Tree, -Picture) is det.
%   Picture shows either kind of Tree, for `library(pictures)` to print or save.
search_picture(Tree, Picture) :-
    must_be(nonvar, Tree),
    (   Tree = sld(_, _)
    ->  sld_picture(Tree, [], Picture)
    ;   and_or_picture(Tree, Drawn)
    ->  Picture = Drawn
    ;   type_error(search_tree, Tree)
    ).

sld_picture(sld(Goals, Outcome), Edge, tree(Label, Attributes, Children)) :-
    (   Outcome = success(Answer)
    ->  term_label(Answer, Label),
        Attributes = [mark(success), shape(box)|Edge],
        Children = []
    ;   joined(Goals, Label),
        (   Outcome = branches(Branches)
        ->  Attributes = Edge,
            maplist(branch_picture, Branches, Children)
        ;   Attributes = [mark(Outcome)|Edge],
            Children = []
        )
    ).

branch_picture(branch(Via, Bindings, Tree), Picture) :-
    findall(Line,
            (   Via = clause(Place), place_text(Place, Line)
            ;   Bindings \== [], joined(Bindings, Line)
            ),
            Lines),
    atomic_list_concat(Lines, '\n', Text),
    ( Lines == [] -> Edge = [] ; Edge = [edge(Text)] ),
    sld_picture(Tree, Edge, Picture).

via_note(Via, Others, Attributes) :-
    (   Via = clause(Place)
    ->  place_text(Place, Text),
        Attributes = [note(Text)|Others]
    ;   Attributes = Others
    ).

joined([], true).
joined([Term|Terms], Text) :-
    maplist(conjunct_label, [Term|Terms], Labels),
    atomic_list_concat(Labels, ', ', Text).

conjunct_label(Term, Label) :-
    term_label(Term, Text),
    (   memberchk(Term, [(_ ; _), (_ -> _), (_ *-> _)])
    ->  format(string(Label), "(~w)", [Text])
    ;   Label = Text
    ).

and_or_picture(or(Goal, Truth, Ands), tree(Label, Attributes, Children)) :-
    term_label(Goal, Label),
    truth_marks(Truth, Attributes),
    maplist(and_or_picture, Ands, Children).
and_or_picture(and(Via, Head, Truth, Trees), tree(Label, Attributes, Children)) :-
    term_label(Head, Text),
    (   Trees == []
    ->  Label = Text,
        Shape = box
    ;   format(string(Label), "~w if all of", [Text]),
        Shape = ellipse
    ),
    truth_marks(Truth, Marks),
    via_note(Via, [shape(Shape)|Marks], Attributes),
    maplist(and_or_picture, Trees, Children).
and_or_picture(builtin(Goal, Truth), tree(Label, [shape(box), note("built in")|Marks], [])) :-
    term_label(Goal, Label),
    truth_marks(Truth, Marks).
and_or_picture(untried(Goal), tree(Label, [note("not tried")], [])) :-
    term_label(Goal, Label).
and_or_picture(cut_off(Goal), tree(Label, [mark(cut_off)], [])) :-
    term_label(Goal, Label).

truth_marks(true, [mark(success)]).
truth_marks(false, [mark(failure)]).
truth_marks(unknown, []).
