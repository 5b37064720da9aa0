/** <module> Membership of a list, as a test

Java passes over the items that plainly differ. The unification is left to Prolog, since it may wake
goals that reject the item.
@group term
*/
:- module('$membership', [memberchk/2]).

%!  memberchk(?Item, ?List) is semidet.
%   Item unifies with a member of List, and only the first such member is taken. A partial list
%   with no such member is extended by Item.
memberchk(Item, List) :-
    '$skip_clashes'(Item, List, Rest),
    Rest = [Candidate|Others],
    (   Item = Candidate
    ->  true
    ;   memberchk(Item, Others)
    ).
