/** <module> Decision lattices
A lattice is a list of `question(Id, Text, Branches)`, which starts at the first. A branch is
`Answer-Next`, and Next is the Id of a question or `conclusion(Conclusion)`.
*/
:- module('$forward_chaining_decisions', [lattice_decision/4, lattice_picture/2]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/common/store/components)).

lattice_decision(Lattice, Source, Conclusion, Dialogue) :-
    checked_questions(Lattice, Questions),
    Lattice = [question(First, _, _)|_],
    descend(First, Questions, Source, Conclusion, Dialogue).

descend(Node, Questions, Source, Conclusion, Dialogue) :-
    (   Node = conclusion(Reached)
    ->  Conclusion = Reached,
        Dialogue = []
    ;   table_get(Questions, Node, question(_, Text, Branches)),
        pairs_keys(Branches, Answers),
        (   subtract([yes, no], Answers, [])
        ->  subtract(Answers, [yes, no], Others),
            (   Others == []
            ->  Type = yes_no
            ;   Type = (oneof(Others) ; yes_no)
            )
        ;   Type = oneof(Answers)
        ),
        ask(Source, Node, Text, Type, Answer),
        memberchk(Answer-Next, Branches),
        Dialogue = [Node-Answer|Rest],
        descend(Next, Questions, Source, Conclusion, Rest)
    ).

checked_questions(Lattice, Questions) :-
    must_be(list, Lattice),
    must_be(ground, Lattice),
    (   Lattice == []
    ->  domain_error(non_empty_list, Lattice)
    ;   new_table(Questions)
    ),
    maplist(add_question(Questions), Lattice, Graph),
    forall(( member(Id-Successors, Graph), member(Next, Successors) ),
           check_branch(Questions, Id, Next)),
    components(Graph, Components),
    (   (   member(Cycle, Components),
            Cycle = [_, _|_]
        ;   member(Id-Successors, Graph),
            memberchk(Id, Successors),
            Cycle = [Id]
        )
    ->  fault(domain_error(acyclic_lattice, Cycle), "these questions lead back to themselves", [])
    ;   true
    ).

add_question(Questions, Question, Id-Successors) :-
    (   Question = question(Id, _, Branches),
        is_list(Branches),
        pairs_keys_values(Branches, Answers, Successors),
        Answers \== [],
        is_set(Answers)
    ->  (   table_get(Questions, Id, _)
        ->  fault(permission_error(repeat, question, Id), "", [])
        ;   table_add(Questions, Id, Question)
        )
    ;   fault(type_error(question, Question),
              "write question(Id, Text, [Answer-Next, ...]), with different answers", [])
    ).

check_branch(Questions, Id, Next) :-
    (   ( Next = conclusion(_) ; table_get(Questions, Next, _) )
    ->  true
    ;   fault(existence_error(question, Next), "a branch of ~q leads to it", [Id])
    ).

fault(Formal, Format, Arguments) :-
    fault(unknown, Formal, Format, Arguments).

lattice_picture(Lattice, graph(Nodes, Edges)) :-
    checked_questions(Lattice, _),
    findall(edge(Id, Next, [label(Answer)]),
            ( member(question(Id, _, Branches), Lattice), member(Answer-Next, Branches) ),
            Edges),
    findall(Node,
            (   member(question(Id, Text, _), Lattice),
                Node = node(Id, Text)
            ;   distinct(Leaf, member(edge(_, conclusion(Leaf), _), Edges)),
                Node = node(conclusion(Leaf), Leaf, [shape(box), mark(highlight)])
            ),
            Nodes).
