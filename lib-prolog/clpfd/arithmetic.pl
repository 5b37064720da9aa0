/** <module> Domains and arithmetic relations
An expression is made of integers and variables with `+ - * // div mod rem ^ abs min max`, or the
bit operations `<< >> /\ \/ \ xor msb lsb popcount`. A relation fails if an expression has no value.

@autoload false
*/
:- module(clpfd_arithmetic,
          [ op(700, xfx, #=), op(700, xfx, #\=), op(700, xfx, #<), op(700, xfx, #=<),
            op(700, xfx, #>), op(700, xfx, #>=), op(700, xfx, in), op(700, xfx, ins),
            op(450, xfx, ..),
            (#=)/2, (#\=)/2, (#<)/2, (#=<)/2, (#>)/2, (#>=)/2, (in)/2, (ins)/2,
            sum/3, scalar_product/4, chain/2, zcompare/3,
            fd_var/1, fd_inf/2, fd_sup/2, fd_size/2, fd_dom/2, fd_degree/2
          ]).

%!  #=(?X, ?Y) is semidet.
%!  #\=(?X, ?Y) is semidet.
%!  #<(?X, ?Y) is semidet.
%!  #=<(?X, ?Y) is semidet.
%!  #>(?X, ?Y) is semidet.
%!  #>=(?X, ?Y) is semidet.
%   The values of the expressions are equal, different, and so on.
X #= Y :- '$fd_compare'(#=, X, Y).
X #\= Y :- '$fd_compare'(#\=, X, Y).
X #< Y :- '$fd_compare'(#<, X, Y).
X #=< Y :- '$fd_compare'(#=<, X, Y).
X #> Y :- '$fd_compare'(#>, X, Y).
X #>= Y :- '$fd_compare'(#>=, X, Y).

%!  in(?Var, +Domain) is semidet.
%!  ins(+Vars, +Domain) is semidet.
%   Var, or each of Vars, is in Domain: an integer, `Low..High`, `Domain \/ Domain` or `\ Domain`.
%   Low may be `inf`, and High `sup`.
Var in Domain :- '$fd_in'([Var], Domain).
Vars ins Domain :- '$fd_in'(Vars, Domain).

%!  sum(+Vars, +Relation, ?Expr) is semidet.
%   The sum of Vars is in a Relation, such as `#=<`, to Expr.
sum(Vars, Relation, Expr) :-
    must_be(list, Vars),
    same_length(Vars, Ones),
    maplist(=(1), Ones),
    scalar_product(Ones, Vars, Relation, Expr).

%!  scalar_product(+Coefficients, +Vars, +Relation, ?Expr) is semidet.
%   The sum of the products of the integers in Coefficients and Vars is in a Relation to Expr.
scalar_product(Coefficients, Vars, Relation, Expr) :-
    must_be(list(integer), Coefficients),
    Vars ins inf..sup,
    must_be(nonvar, Relation),
    foldl(add_product, Coefficients, Vars, 0, Sum),
    '$fd_compare'(Relation, Sum, Expr).

add_product(Coefficient, Var, Sum, Sum + Coefficient * Var).

%!  chain(+Vars, +Relation) is semidet.
%   Each of Vars is in Relation to the next. Relation is `#=`, `#<`, `#=<`, `#>` or `#>=`.
chain(Vars, Relation) :-
    Vars ins inf..sup,
    must_be(nonvar, Relation),
    (   memberchk(Relation, [#=, #<, #=<, #>, #>=])
    ->  true
    ;   domain_error(chain_relation, Relation)
    ),
    (   Vars = [First|Rest]
    ->  foldl(link(Relation), Rest, First, _)
    ;   true
    ).

link(Relation, Next, Previous, Next) :-
    '$fd_compare'(Relation, Previous, Next).

%!  zcompare(?Order, ?X, ?Y) is semidet.
%   Order is `<`, `=` or `>`, as the integers X and Y compare. It is bound as soon as that is known.
zcompare(Order, X, Y) :-
    (   integer(X), integer(Y)
    ->  compare(Known, X, Y),
        Order = Known
    ;   nonvar(Order)
    ->  [X, Y] ins inf..sup,
        ordered(Order, X, Y)
    ;   '$fd_post'(zcompare, [X, Y, Order]),
        freeze(Order, clpfd:zcompare(Order, X, Y))
    ).

ordered(<, X, Y) :- X #< Y.
ordered(=, X, Y) :- X #= Y.
ordered(>, X, Y) :- X #> Y.

%!  fd_var(@Term) is semidet.
%   Term is a variable that is constrained to be an integer.
fd_var(Term) :- get_attr(Term, clpfd, _).

%!  fd_inf(?Var, -Least) is det.
%!  fd_sup(?Var, -Greatest) is det.
%   The least or greatest value that Var has left, or `inf` or `sup`.
fd_inf(Var, Least) :- '$fd_bounds'(Var, Least, _).
fd_sup(Var, Greatest) :- '$fd_bounds'(Var, _, Greatest).

%!  fd_size(?Var, -Size) is det.
%   Size is the number of values that Var has left, or `sup`.
fd_size(Var, Size) :- '$fd_size'(Var, Size).

%!  fd_dom(?Var, -Domain) is det.
%   Domain holds the values that Var has left.
fd_dom(Var, Domain) :- '$fd_domain'(Var, Domain).

%!  fd_degree(?Var, -Degree) is det.
%   Degree is the number of propagators that wait on Var.
fd_degree(Var, Degree) :- '$fd_degree'(Var, Degree).
