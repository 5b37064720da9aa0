/** <module> Named fields of a record
A module that imports this one may write `Field of Record` for the position of an argument. The fact
`Record_fields/1`, which must be defined earlier or imported, names the arguments:

    meter_fields(meter(total, limit, counts)).

    reset(Meter) :- nb_setarg(total of meter, Meter, 0).

The loader puts the number in place of `total of meter` before it stores the clause, so a name costs
nothing when the clause runs. It looks only at the arguments of the fact's term, so one fact can
serve for records that differ in their names, such as `+Atom` and `-Atom`.
*/
:- module('$common_fields', [op(200, xfx, of), '$field_position'/4]).

%!  '$field_position'(+Module, +Field, +Record, -Position) is det.
%   The loader calls this for each `Field of Record` in a clause of Module.
'$field_position'(Module, Field, Record, Position) :-
    atom_concat(Record, '_fields', Declaration),
    call(Module:Declaration, Fields),
    (   arg(Position, Fields, Field)
    ->  true
    ;   existence_error(field, Field of Record)
    ).
