/** <module> Description logic
Keeps concepts and constants classified by what their descriptions imply. A concept is a name,
`thing`, `nothing`, `all(Role, Concept)`, `exists(Count, Role)`, `exists(Count, Role, Concept)`,
`at_most(Count, Role)`, `fills(Role, Constant)`, `one_of(Constants)`, `same_as(Role, Role)`, or
`and` with any number of concepts or a list of them. A role is a name or `inverse(Role)`. A
knowledge base is a value, made from a list or a file of:

| Statement | Meaning |
|---|---|
| `equivalent(Name, Concept)` | Name is defined as Concept |
| `subsumed(Name, Concept)` | Every Name is a Concept, but not the other way round |
| `instance(Constant, Concept)` | Constant is a Concept |
| `rule(Name, Concept)` | Every constant found to be a Name is also a Concept |

A name has one `equivalent`, or any number of `subsumed`, and is not defined in terms of itself. A
name with no definition is primitive. Statements that have no model are a domain error.

@autoload false
*/
:- module(description_logic,
          [ dl_knowledge_base/2, dl_tell/3, dl_normal_form/3, dl_subsumed/3, dl_instance/3,
            dl_description/3, dl_concepts/3, dl_parents/3, dl_children/3, dl_synonyms/3,
            dl_placement/4, dl_picture/2
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/description_logic/concepts)).
:- use_module(library(reasoning/description_logic/catalogue)).
:- use_module(library(reasoning/description_logic/taxonomy)).
:- use_module(library(reasoning/description_logic/telling)).
:- use_module(library(reasoning/description_logic/rich_forms)).
:- use_module(library(reasoning/description_logic/theories)).

%!  dl_knowledge_base(+Source, -KnowledgeBase) is det.
%   The statements may come in any order.
dl_knowledge_base(Source, Base) :-
    empty_descriptions(Empty),
    dl_tell(Source, Empty, Base).

%!  dl_tell(+Source, +KnowledgeBase0, -KnowledgeBase) is det.
%   Adds the statements of Source. Only what they affect is classified, unless they define a name
%   that was already in use.
dl_tell(Source, Base0, Base) :-
    parts(Base0, _, _),
    source_statements(Source, Statements),
    told(Statements, Base0, Base).

parts(Base, Taxonomy, Constants) :-
    check_handle(description_base, descriptions(Taxonomy, Constants, _, _, _), Base).

% Succeeds if Terms cannot be compared by their structure alone.
needs_tableau(Base, Terms, Theory) :-
    parts(Base, _, _),
    forall(member(Term, Terms), concept_atoms(Term, argument(concept), _)),
    ( is_rich(Base) -> true ; \+ maplist(is_plain, Terms) ),
    base_theory(Base, Theory).

meaning(Base, Term, Concept) :-
    parts(Base, Taxonomy, _),
    normal_concept(atom_meaning(Taxonomy), Term, Concept).

%!  dl_normal_form(+KnowledgeBase, +Concept, -Normal) is det.
%   Normal has its names first, then its `one_of`, `fills`, `exists`, `at_most`, `same_as` and
%   `all`.
dl_normal_form(Base, Term, Normal) :-
    (   needs_tableau(Base, [Term], Theory)
    ->  rich_normal_form(Theory, Term, Found)
    ;   meaning(Base, Term, Concept),
        concept_term(Concept, Found)
    ),
    Normal = Found.

%!  dl_subsumed(+KnowledgeBase, +Specific, +General) is semidet.
%   Every instance of the concept Specific is one of General.
dl_subsumed(Base, Specific, General) :-
    (   needs_tableau(Base, [Specific, General], Theory)
    ->  follows(Theory, Specific, General)
    ;   meaning(Base, Specific, Lower),
        meaning(Base, General, Upper),
        is_subsumed(Lower, Upper)
    ).

%!  dl_instance(+KnowledgeBase, ?Constant, ?Concept) is nondet.
%   If Concept is unbound, it becomes each name that Constant is an instance of.
dl_instance(Base, Constant, Term) :-
    parts(Base, Taxonomy, Constants),
    (   var(Term)
    ->  description(Base, Constant, Known),
        subsuming_nodes(Taxonomy, Known, Nodes),
        findall(Atom, ( member(Node, Nodes), node_atom(Taxonomy, Node, Atom) ), Atoms),
        member(Term, Atoms)
    ;   needs_tableau(Base, [Term], Theory)
    ->  description(Base, Constant, _),
        is_instance(Theory, Constant, Term)
    ;   meaning(Base, Term, Concept),
        (   ground(Constant)
        ->  description(Base, Constant, Known),
            is_subsumed(Known, Concept)
        ;   entries_below(Constants, Concept, Instances),
            member(Constant, Instances)
        )
    ).

description(Base, Constant, Concept) :-
    parts(Base, _, Constants),
    (   ground(Constant)
    ->  true
    ;   catalogue_names(Constants, Names),
        member(Constant, Names)
    ),
    ( catalogued(Constants, Constant, Known) -> Concept = Known ; top_concept(Concept) ).

%!  dl_description(+KnowledgeBase, ?Constant, -Normal) is nondet.
%   Normal is all that is known of Constant, by statements, propagation and rules. With concepts
%   that need the tableau, it is what statements and rules say, and the names that follow.
dl_description(Base, Constant, Normal) :-
    description(Base, Constant, Concept),
    (   needs_tableau(Base, [], Theory)
    ->  Concept = concept(Names, _),
        stated_concepts(Theory, Constant, Stated),
        rich_normal_form(Theory, and(and(Names), and(Stated)), Found)
    ;   concept_term(Concept, Found)
    ),
    Normal = Found.

%!  dl_concepts(+KnowledgeBase, ?Constant, -Names) is nondet.
%   Names are the most specific concepts of the taxonomy that Constant is an instance of.
dl_concepts(Base, Constant, Names) :-
    description(Base, Constant, Concept),
    parts(Base, Taxonomy, _),
    subsuming_nodes(Taxonomy, Concept, Nodes),
    lowest_nodes(Taxonomy, Nodes, Names).

%!  dl_parents(+KnowledgeBase, ?Name, -Parents) is nondet.
%!  dl_children(+KnowledgeBase, ?Name, -Children) is nondet.
%!  dl_synonyms(+KnowledgeBase, ?Name, -Synonyms) is nondet.
%   The names directly above Name in the taxonomy, directly below it, and equivalent to it. In the
%   taxonomy, the first of several synonyms stands for them all.
dl_parents(Base, Name, Parents) :-
    node(Base, Name, Taxonomy, Node),
    node_parents(Taxonomy, Node, Parents).

dl_children(Base, Name, Children) :-
    node(Base, Name, Taxonomy, Node),
    node_children(Taxonomy, Node, Children).

dl_synonyms(Base, Name, Synonyms) :-
    node(Base, Name, Taxonomy, Node),
    findall(Atom, ( node_atom(Taxonomy, Node, Atom), Atom \== Name ), Synonyms).

node(Base, Name, Taxonomy, Node) :-
    parts(Base, Taxonomy, _),
    ( var(Name) -> taxonomy_atom(Taxonomy, Name) ; true ),
    ( atom_node(Taxonomy, Name, Found) -> Node = Found ; existence_error(concept, Name) ).

%!  dl_placement(+KnowledgeBase, +Concept, -Above, -Below) is det.
%   Above are the most specific names that subsume Concept, and Below the most general that it
%   subsumes. A name that is equivalent to Concept is both.
dl_placement(Base, Term, Above, Below) :-
    parts(Base, Taxonomy, _),
    (   needs_tableau(Base, [Term], Theory)
    ->  findall(Node, ( taxonomy_atom(Taxonomy, Name), atom_node(Taxonomy, Name, Node) ), Found),
        sort(Found, Nodes),
        include(follows(Theory, Term), Nodes, Subsumers),
        lowest_nodes(Taxonomy, Subsumers, Above),
        findall(Node, ( member(Node, Nodes), follows(Theory, Node, Term) ), Subsumees),
        highest_nodes(Taxonomy, Subsumees, Below)
    ;   meaning(Base, Term, Concept),
        placement(Taxonomy, Concept, Above, Below)
    ).

%!  dl_picture(+KnowledgeBase, -Picture) is det.
%   Picture shows the taxonomy with the constants under it, for `library(pictures)`.
dl_picture(Base, graph(Nodes, Edges)) :-
    parts(Base, Taxonomy, _),
    findall(node(concept(Name), Label, [shape(box)]),
            ( taxonomy_atom(Taxonomy, Name),
              findall(Atom, node_atom(Taxonomy, Name, Atom), [First|Others]),
              atomic_list_concat([First|Others], ' = ', Label)
            ),
            Concepts),
    findall(node(constant(C), C, [shape(ellipse)]), description(Base, C, _), Constants),
    append(Concepts, Constants, Nodes),
    findall(edge(concept(Parent), Child, Style),
            ( (   member(node(Child, _, _), Concepts),
                  Child = concept(Name),
                  node_parents(Taxonomy, Name, Parents),
                  Style = []
              ;   dl_concepts(Base, Constant, Parents),
                  Child-Style = constant(Constant)-[style(dashed)]
              ),
              member(Parent, Parents)
            ),
            Edges).
