/** <module> The operators of formulas
They bind less tightly than `=` and more tightly than a comma, so a formula needs no brackets in a
list or an argument.
*/
:- module('$common_source_syntax',
          [ op(900, fy, not), op(910, xfy, and), op(920, xfy, or), op(930, xfy, implies),
            op(940, xfy, iff)
          ]).
