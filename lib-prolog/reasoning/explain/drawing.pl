/** <module> Proofs and failures as pictures
A picture has room for a number of nodes and of levels. What does not fit is replaced by a node that
says so. A failure keeps its root cause in view, however deep that lies.

Folding leaves out the subproofs of a goal that has been shown already, and those inside a builtin
that only collects or loops.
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
    option(fold(Fold), Options, true),
    must_be(boolean, Fold),
    empty_assoc(None),
    drawn(Tree, 1, room(Nodes, Levels, Fold), Drawn, Nodes-None, _),
    copy_term_nat(Drawn, Named),
    name_variables(Named),
    labelled(Named, Picture).

% The state is Left-Shown: the room that is left, and the goals whose subproofs have been drawn.
drawn(Tree, Level, Room, tree(Label, Attributes, Pictures), Left0-Shown0, Left-Shown) :-
    (   node(Tree, Label0, Own, All)
    ->  abridged_label(Label0, Label)
    ;   type_error(explanation, Tree)
    ),
    (   Room = room(_, _, true),
        Level > 1,
        folded(Tree, Shown0, Remark)
    ->  selectchk(note(Note), Own, Others),
        format(string(Longer), "~w; ~w", [Note, Remark]),
        Attributes-Children = [note(Longer)|Others]-[]
    ;   Attributes-Children = Own-All
    ),
    Left1 is Left0 - 1,
    Deeper is Level + 1,
    children(Children, Deeper, Room, Pictures, Left1-Shown0, Left-Shown1),
    ( proof_key(Tree, Key) -> put_assoc(Key, Shown1, shown, Shown) ; Shown = Shown1 ).

folded(Tree, Shown, Remark) :-
    (   proof_key(Tree, Key),
        get_assoc(Key, Shown, _)
    ->  Remark = "proved above"
    ;   Tree = proof(Goal, builtin, [First|Others]),
        \+ is_wrapper(Goal),
        length([First|Others], Count),
        ( Count =:= 1 -> Noun = proof ; Noun = proofs ),
        format(string(Remark), "~D ~w folded", [Count, Noun])
    ).

% Only a small ground goal can be seen to be the same as another.
proof_key(origin(_, Proof), Goal) :-
    proof_key(Proof, Goal).
proof_key(proof(Goal, Reason, [_|_]), Goal) :-
    Reason \== builtin,
    Reason \== query,
    abridged(Goal, Short),
    ground(Short),
    \+ sub_term('...', Short).

% The goal inside one of these is simply the program going on.
is_wrapper(Goal) :-
    functor(Goal, Name, _),
    memberchk(Name, [ catch, catch_with_backtrace, call_cleanup, setup_call_cleanup,
                      call_with_time_limit, with_output_to, limit, offset, call_nth
                    ]).

abridged_label(goal(Goal), goal(Short)) :- abridged(Goal, Short).
abridged_label(text(Text), text(Text)).
abridged_label(written(Goal, Bindings), written(Goal, Bindings)).

children([], _, _, [], State, State).
children([Tree|Trees], Level, Room, Pictures, State0, State) :-
    Room = room(Nodes, Levels, _),
    (   State0 = Left-_,
        Left =< 0
    ->  omission([Tree|Trees], max_nodes(Nodes), Pictures),
        State = State0
    ;   Level > Levels
    ->  omission([Tree|Trees], max_levels(Levels), Pictures),
        State = State0
    ;   Pictures = [Picture|Others],
        drawn(Tree, Level, Room, Picture, State0, State1),
        children(Trees, Level, Room, Others, State1, State)
    ).

omission(Trees, Bound, [tree(text("..."), [mark(cut_off), note(Note)], Below)]) :-
    format(string(Note), "not shown, past the bound ~w", [Bound]),
    (   root_cause(Trees, Cause)
    ->  node(Cause, Label, Attributes, _),
        Below = [tree(Label, Attributes, [])]
    ;   Below = []
    ).

root_cause([Tree|Trees], Cause) :-
    (   Tree = origin(_, _)
    ->  root_cause(Trees, Cause)
    ;   (   Tree = tried(_, [First|Others])
        ;   Tree = failure(_, clauses([First|Others]))
        ;   Tree = failure(_, within([First|Others]))
        )
    ->  root_cause([First|Others], Cause)
    ;   ( Tree = failure(_, _) ; Tree = written(_, _, _) )
    ->  Cause = Tree
    ).

binding_label(Name = Value, Text) :-
    term_label(Value, Label),
    format(string(Text), "~w = ~w", [Name, Label]).

labelled(tree(Label, Attributes, Children), tree(Text, Attributes, Pictures)) :-
    (   Label = goal(Goal)
    ->  term_label(Goal, Text)
    ;   Label = written(Goal, Bindings)
    ->  term_label(Goal, Source),
        maplist(binding_label, Bindings, Labels),
        atomic_list_concat(Labels, ', ', Values),
        format(string(Text), "~w, where ~w", [Source, Values])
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
node(written(Goal, Bindings, failure(_, _)), written(Goal, Bindings), [mark(failure)], []).
node(origin(Names, Proof), Label, [note(Note)|Attributes], Proofs) :-
    node(Proof, Label, Own, Proofs),
    selectchk(note(Plain), Own, Attributes),
    ( Names == [] -> Given = 'a value' ; atomic_list_concat(Names, ', ', Given) ),
    format(string(Note), "gives ~w; ~w", [Given, Plain]).
node(more(Count), text(Text), [shape(box)], []) :-
    ( Count =:= 1 -> Noun = failure ; Noun = failures ),
    format(string(Text), "and ~D more ~w of this goal", [Count, Noun]).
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
