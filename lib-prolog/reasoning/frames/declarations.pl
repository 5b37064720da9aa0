/** <module> The nearest declarations of each class
Types, if-added demons and `multi` are looked for whenever a frame is made, and never change. So
each class has a table for each of these facets, from an attribute to the nearest classes that
declare it. A class shares the tables of its parent, and a deep taxonomy costs no more than a
shallow one.
*/
:- module('$frames_declarations',
          [class_declarations/3, inherited_declarations/4, own_declarations/4]).
:- use_module(library(reasoning/common/store/hierarchy)).

%!  class_declarations(+Hierarchy, +Table, -Declarations) is det.
%   Declarations gives each class its list of `Facet-Table`.
class_declarations(Hierarchy, Table, Declarations) :-
    hierarchy_nodes(Hierarchy, Upwards),
    reverse(Upwards, Classes),
    empty_assoc(None),
    foldl(with_class(Hierarchy, Table), Classes, None, Declarations).

with_class(Hierarchy, Table, Class, Declarations0, Declarations) :-
    parents(Hierarchy, Class, Parents),
    inherited_declarations(Hierarchy, Declarations0, Parents, Inherited),
    get_assoc(Class, Table, frame(_, Facets, _)),
    own_declarations(Class, Facets, Inherited, Own),
    put_assoc(Class, Declarations0, Own, Declarations).

%!  own_declarations(+Name, +Facets, +Inherited, -Own) is det.
own_declarations(Name, Facets, Inherited, Own) :-
    assoc_to_keys(Facets, Keys),
    foldl(with_own(Name), Keys, Inherited, Own).

with_own(Name, Attribute-Facet, Tables0, Tables) :-
    (   selectchk(Facet-Holders0, Tables0, Facet-Holders, Changed)
    ->  put_assoc(Attribute, Holders0, [Name], Holders),
        Tables = Changed
    ;   Tables = Tables0
    ).

%!  inherited_declarations(+Hierarchy, +Declarations, +Parents, -Inherited) is det.
inherited_declarations(Hierarchy, Declarations, Parents, Inherited) :-
    (   Parents = [First|Others]
    ->  get_assoc(First, Declarations, Tables),
        foldl(with_parent(Hierarchy, Declarations), Others, Tables, Inherited)
    ;   empty_assoc(None),
        Inherited = [type-None, if_added-None, multi-None]
    ).

with_parent(Hierarchy, Declarations, Parent, Tables0, Tables) :-
    get_assoc(Parent, Declarations, Own),
    maplist(merged(Hierarchy), Own, Tables0, Tables).

merged(Hierarchy, Facet-Own, Facet-Holders0, Facet-Holders) :-
    (   ( empty_assoc(Holders0) ; same_term(Holders0, Own) )
    ->  Holders = Own
    ;   assoc_to_list(Own, Pairs),
        foldl(with_holders(Hierarchy), Pairs, Holders0, Holders)
    ).

with_holders(Hierarchy, Key-New, Holders0, Holders) :-
    (   \+ get_assoc(Key, Holders0, _)
    ->  put_assoc(Key, Holders0, New, Holders)
    ;   get_assoc(Key, Holders0, Old),
        Old \== New
    ->  append(Old, New, All),
        list_to_set(All, Distinct),
        maplist(parents(Hierarchy), Distinct, Lists),
        append(Lists, Parents),
        all_ancestors(Hierarchy, Parents, Precluded),
        subtract(Distinct, Precluded, Nearest),
        put_assoc(Key, Holders0, Nearest, Holders)
    ;   Holders = Holders0
    ).
