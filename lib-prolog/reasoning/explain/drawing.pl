/** <module> Proofs and failures as pictures
A picture has room for a number of nodes and of levels. What does not fit is replaced by a node that
says so. A failure keeps its root cause in view, however deep that lies.
*/
:- module('$explain_drawing', [tree_drawing/3]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/labels)).

%!  tree_drawing(+Tree, +Options, -Picture) is det.
%   Picture shows Tree, a proof or a failure.
tree_drawing(Tree, Options, Picture) :-
    bound_option(max_nodes, Options, 500, Nodes),
    bound_option(max_levels, Options, 40, Levels),
    must_be(nonvar, Tree),
    drawn(Tree, 1, room(Nodes, Levels), Drawn, Nodes, _),
    copy_term_nat(Drawn, Named),
    name_variables(Named),
    labelled(Named, Picture).

drawn(Tree, Level, Room, tree(Label, Attributes, Pictures), Left0, Left) :-
    (   node(Tree, Label0, Attributes, Children)
    ->  abridged_label(Label0, Label)
    ;   type_error(explanation, Tree)
    ),
    Left1 is Left0 - 1,
    Deeper is Level + 1,
    children(Children, Deeper, Room, Pictures, Left1, Left).

abridged_label(goal(Goal), goal(Short)) :- abridged(Goal, Short).
abridged_label(text(Text), text(Text)).

children([], _, _, [], Left, Left).
children([Tree|Trees], Level, Room, Pictures, Left0, Left) :-
    Room = room(Nodes, Levels),
    (   Left0 =< 0
    ->  omission(Tree, max_nodes(Nodes), Pictures),
        Left = Left0
    ;   Level > Levels
    ->  omission(Tree, max_levels(Levels), Pictures),
        Left = Left0
    ;   Pictures = [Picture|Others],
        drawn(Tree, Level, Room, Picture, Left0, Left1),
        children(Trees, Level, Room, Others, Left1, Left)
    ).

omission(Tree, Bound, [tree(text("..."), [mark(cut_off), note(Note)], Below)]) :-
    format(string(Note), "not shown, past the bound ~w", [Bound]),
    (   root_cause(Tree, Cause)
    ->  node(Cause, Label, Attributes, _),
        Below = [tree(Label, Attributes, [])]
    ;   Below = []
    ).

root_cause(Tree, Cause) :-
    (   (   Tree = tried(_, [First|_])
        ;   Tree = failure(_, clauses([First|_]))
        ;   Tree = failure(_, within([First|_]))
        )
    ->  root_cause(First, Cause)
    ;   Tree = failure(_, _),
        Cause = Tree
    ).

labelled(tree(Label, Attributes, Children), tree(Text, Attributes, Pictures)) :-
    (   Label = goal(Goal)
    ->  term_label(Goal, Text)
    ;   Label = text(Text)
    ),
    maplist(labelled, Children, Pictures).

node(proof(Goal, Reason, Proofs), Label, Attributes, Proofs) :-
    (   Reason == cut_off
    ->  Label = text("...")
    ;   Label = goal(Goal)
    ),
    reason_attributes(Reason, Attributes).
node(failure(Goal, Cause), goal(Goal), [mark(Mark)|Attributes], Children) :-
    (   Cause = raised(error(resource_error(proof_size), _))
    ->  Mark = cut_off
    ;   Mark = failure
    ),
    cause(Cause, Goal, Attributes, Children).
node(tried(Place, Failures), text(Text), [shape(box)], Failures) :-
    clause_text(Place, Text).
node(pruned(Place), text(Text), [shape(box), mark(pruned), note("a cut kept it from being tried")],
     []) :-
    clause_text(Place, Text).
node(Head-Place, goal(Head), [note(Note)], []) :-
    noted("nearest clause", Place, Note).

reason_attributes(fact(Place), [shape(box), note(Note)]) :- noted("fact", Place, Note).
reason_attributes(rule(Place), [note(Note)]) :- noted("rule", Place, Note).
reason_attributes(builtin, [shape(box), note("built in")]).
reason_attributes(negation, [shape(box), note("no proof")]).
reason_attributes(table, [shape(box), note("from the table")]).
reason_attributes(undefined, [shape(box), note("undefined: neither true nor false")]).
reason_attributes(user, [shape(box), mark(highlight), note("the user's answer")]).
reason_attributes(labelled(Label, Reason), [note(Note)|Attributes]) :-
    reason_attributes(Reason, Attributes),
    memberchk(note(Plain), Attributes),
    term_label(Label, Text),
    format(string(Note), "~w, labelled ~w", [Plain, Text]).
reason_attributes(query, []).
reason_attributes(cut_off, [mark(cut_off)]).

cause(clauses(Attempts), _, [], Attempts).
cause(within(Failures), _, [], Failures).
cause(no_match(Nearest), _, [note("no clause matches")], Nearest).
cause(proved(Proofs), _, [note("the negated goal holds")], Proofs).
cause(builtin, _, [note("built in")], []).
cause(not_in_table, _, [note("its table has no answer")], []).
cause(undefined, Goal, [note(Note)], []) :-
    functor(Goal, Name, Arity),
    format(string(Note), "~q is not defined", [Name/Arity]).
cause(raised(Ball), _, [note(Note)], []) :-
    (   subsumes_term(error(resource_error(proof_size), context(_, _)), Ball)
    ->  Ball = error(_, context(_, Note))
    ;   abridged(Ball, Short),
        (   subsumes_term(error(_, _), Short)
        ->  message_to_string(Short, Note)
        ;   term_label(Short, Text),
            string_concat("raises ", Text, Note)
        )
    ).

noted(What, Place, Note) :-
    place_text(Place, Text),
    format(string(Note), "~w, ~w", [What, Text]).

clause_text(Place, Text) :-
    (   Place == asserted
    ->  Text = "by an asserted rule"
    ;   place_text(Place, Where),
        string_concat("by the rule at ", Where, Text)
    ).
