/** <module> The ranges of degrees of belief
*/
:- module('$common_ranges',
          [is_within/3, must_be_within/3, is_prior/1, sums_to_one/1, contradiction/2]).

%!  is_within(+Low, +High, @Number) is semidet.
%!  must_be_within(+Low, +High, @Number) is det.
is_within(Low, High, Number) :-
    number(Number),
    Low =< Number,
    Number =< High.

must_be_within(Low, High, Number) :-
    must_be(number, Number),
    (   is_within(Low, High, Number)
    ->  true
    ;   domain_error(between(Low, High), Number)
    ).

%!  is_prior(@Number) is semidet.
%   Number lies strictly between 0 and 1.
is_prior(Number) :-
    number(Number),
    0 < Number,
    Number < 1.

%!  sums_to_one(+Probabilities) is semidet.
%   To within 0.001, which allows for three times 0.333, and a little more for rounding.
sums_to_one(Probabilities) :-
    sum_list(Probabilities, Sum),
    abs(Sum - 1) < 0.0011.

%!  contradiction(+Predicate, +Why)
%   Raises the error for evidence that contradicts itself.
contradiction(Predicate, Why) :-
    throw(error(evaluation_error(contradiction), context(Predicate, Why))).
