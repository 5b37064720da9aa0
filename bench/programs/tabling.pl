% Tabling: the length of the longest subsequence that two sequences share.
:- table common/3.

job(Length) :- abolish_all_tables, common(120, 120, Length).

common(I, J, Length) :-
    I0 is I - 1,
    J0 is J - 1,
    (   I * J =:= 0
    ->  Length = 0
    ;   I * I mod 7 =:= J * 3 mod 7
    ->  common(I0, J0, Shorter), Length is Shorter + 1
    ;   common(I0, J, A), common(I, J0, B), Length is max(A, B)
    ).
