% Runs the production shell from a program, once with a script of replies and once on known facts.
:- use_module(library(production_shell)).
:- prolog_load_context(directory, Folder),
   directory_file_path(Folder, 'car_trouble.kb', File),
   initialization(main(File), main).

main(File) :-
    production_shell(File, [answers(script([still, why, "dim 0.7", 7, "why_not starter", quit]))]),
    production_load(File, Base),
    production_run(Base, Case, [facts([engine = still, lights = bright, battery_age = 2])]),
    nl,
    forall(consultation_value(Case, fault, Fault, Factor), format("~w: ~2f~n", [Fault, Factor])).
