/** <module> Adding to a description-logic knowledge base
A knowledge base is `descriptions(Taxonomy, Constants, Rules, Defined, Told)`. Constants is the
catalogue of all that is known of each constant, Rules gives a node the concepts that its instances
get, Defined gives a defined atom its first definition, and Told has every statement so far, the
latest first. If a statement has a concept that is not plain, Rules is instead a theory for the
tableau, and the knowledge base is made again whenever more is told.

An atom that is used without a definition is primitive. If a definition comes later, all that was
built on the atom changes, and the knowledge base is made again.
*/
:- module('$description_logic_telling', [empty_descriptions/1, told/3, is_rich/1, base_theory/2]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/description_logic/concepts)).
:- use_module(library(reasoning/description_logic/catalogue)).
:- use_module(library(reasoning/description_logic/taxonomy)).
:- use_module(library(reasoning/description_logic/statements)).
:- use_module(library(reasoning/description_logic/theories)).

%!  empty_descriptions(-KnowledgeBase) is det.
empty_descriptions(descriptions(Taxonomy, Constants, None, None, [])) :-
    empty_taxonomy(Taxonomy),
    empty_catalogue(Constants),
    empty_assoc(None).

%!  told(+Statements, +KnowledgeBase0, -KnowledgeBase) is det.
told(Statements, Base0, Base) :-
    maplist(checked_statement, Statements, Checked),
    Base0 = descriptions(Taxonomy, _, _, Defined, Told),
    findall(Atom, ( member(Each, Checked), defined_name(Each, Atom) ), Found),
    sort(Found, New),
    findall(Old, ( member(Atom, New), get_assoc(Atom, Defined, Old) ), Definitions, Checked),
    check_definitions(Definitions),
    empty_descriptions(Empty),
    (   ( is_rich(Base0) ; member(Each, Checked), arg(2, Each, Term), \+ is_plain(Term) )
    ->  all_told(Told, Checked, All),
        rich_base(All, Empty, Base)
    ;   member(Atom, New),
        atom_node(Taxonomy, Atom, _)
    ->  all_told(Told, Checked, All),
        extended(All, Empty, Base)
    ;   extended(Checked, Base0, Base)
    ).

all_told(Told, Checked, All) :-
    reverse(Told, Earlier),
    append(Earlier, Checked, All).

%!  is_rich(+KnowledgeBase) is semidet.
%!  base_theory(+KnowledgeBase, -Theory) is det.
is_rich(descriptions(_, _, theory(_), _, _)).

base_theory(descriptions(_, _, Rules, _, Told), Theory) :-
    (   Rules = theory(Known)
    ->  Theory = Known
    ;   all_told(Told, [], All),
        stated_theory(All, Theory)
    ).

rich_base(Checked, descriptions(Taxonomy0, _, _, None, _),
          descriptions(Taxonomy, Constants, theory(Theory), Defined, Told)) :-
    reverse(Checked, Told),
    foldl(note_definition, Checked, None, Defined),
    stated_theory(Checked, Theory),
    classified_theory(Theory, Taxonomy0, Taxonomy, Constants).

extended(Checked, descriptions(Taxonomy0, Constants0, Rules0, Defined0, Told0),
         descriptions(Taxonomy, Constants, Rules, Defined, Told)) :-
    reverse(Checked, Latest),
    append(Latest, Told0, Told),
    foldl(note_definition, Checked, Defined0, Defined),
    with_atoms(Checked, Taxonomy0, Taxonomy),
    include(subsumes_term(rule(_, _, _, _)), Checked, NewRules),
    foldl(add_rule(Taxonomy), NewRules, Rules0, Rules),
    foldl(rule_news(Taxonomy, Constants0), NewRules, News, Stated),
    findall(Constant-Term, member(instance(Constant, Term, _, _), Checked), Pairs),
    grouped_pairs(Pairs, Groups),
    maplist(stated_news(Taxonomy), Groups, Stated),
    propagate(News, Taxonomy, Rules, Constants0, Constants).

note_definition(Checked, Defined0, Defined) :-
    (   defined_name(Checked, Atom),
        \+ get_assoc(Atom, Defined0, _)
    ->  put_assoc(Atom, Defined0, Checked, Defined)
    ;   Defined = Defined0
    ).

% Classifies each new atom after those that its definition uses.
with_atoms(Checked, Taxonomy0, Taxonomy) :-
    merged_definitions(Checked, Pairs),
    list_to_assoc(Pairs, Definitions),
    dependencies(Checked, Mentioned, Dependencies),
    foldl(with_atom(Dependencies, Definitions), Mentioned, Taxonomy0, Taxonomy).

with_atom(Dependencies, Definitions, Atom, Taxonomy0, Taxonomy) :-
    (   atom_node(Taxonomy0, Atom, _)
    ->  Taxonomy = Taxonomy0
    ;   parents(Dependencies, Atom, Used),
        foldl(with_atom(Dependencies, Definitions), Used, Taxonomy0, Taxonomy1),
        (   get_assoc(Atom, Definitions, definition(Kind, Stated))
        ->  ( Kind == subsumed -> Term = and(Atom, Stated) ; Term = Stated )
        ;   Term = Atom
        ),
        normal_concept(atom_meaning(Taxonomy1), Term, Concept),
        classified(Atom, Concept, Taxonomy1, Taxonomy)
    ).

add_rule(Taxonomy, rule(Atom, Term, _, _), Rules0, Rules) :-
    atom_node(Taxonomy, Atom, Node),
    normal_concept(atom_meaning(Taxonomy), Term, Concept),
    assoc_values(Node, Rules0, Concepts),
    put_assoc(Node, Rules0, [Concept|Concepts], Rules).

% News is a list of Constant-Concept.
rule_news(Taxonomy, Constants, rule(Atom, Term, _, _)) -->
    { atom_meaning(Taxonomy, Atom, Condition),
      entries_below(Constants, Condition, Instances),
      normal_concept(atom_meaning(Taxonomy), Term, Concept)
    },
    foldl(news(Concept), Instances).

news(Concept, Constant) --> [Constant-Concept].

stated_news(Taxonomy, Constant-Terms, Constant-Concept) :-
    normal_concept(atom_meaning(Taxonomy), and(Terms), Concept).

propagate([], _, _, Constants, Constants).
propagate([Constant-Concept|News], Taxonomy, Rules, Constants0, Constants) :-
    (   enriched(Constants0, Constant, Concept, Richer)
    ->  catalogue_put(Constant, Richer, Constants0, Constants1),
        implied_memberships(Richer, Implied),
        fired(Taxonomy, Rules, Constant, Richer, Fired),
        append(Implied, News, Later),
        append(Fired, Later, More),
        propagate(More, Taxonomy, Rules, Constants1, Constants)
    ;   propagate(News, Taxonomy, Rules, Constants0, Constants)
    ).

% Fails if Concept tells nothing new.
enriched(Constants, Constant, Concept, Richer) :-
    (   catalogued(Constants, Constant, Known)
    ->  \+ is_subsumed(Known, Concept),
        conjoined(Known, Concept, Richer)
    ;   Richer = Concept
    ).

fired(Taxonomy, Rules, Constant, Known, News) :-
    (   empty_assoc(Rules)
    ->  News = []
    ;   subsuming_nodes(Taxonomy, Known, Nodes),
        foldl(node_news(Rules, Constant), Nodes, News, [])
    ).

node_news(Rules, Constant, Node) -->
    { assoc_values(Node, Rules, Concepts) },
    foldl(news_of(Constant), Concepts).

news_of(Constant, Concept) --> news(Concept, Constant).
