/** <module> Saved states
Hornbeam has no saved states. Many programs import this library for a step of their build, and run
from their sources without it.
*/
:- module(qsave, [qsave_program/1, qsave_program/2]).

%!  qsave_program(+File) is det.
%!  qsave_program(+File, +Options) is det.
%   Raises a permission error that says that no state can be saved.
qsave_program(File) :-
    qsave_program(File, []).

qsave_program(File, _) :-
    throw(error(permission_error(create, saved_state, File),
                context(qsave_program/2, 'Hornbeam has none; start the program from its sources'))).
