:- begin_tests(import).

import_source:stock(bolt).

test(imports_into_the_calling_module, Owner-Item == import_source-bolt) :-
    import_target:import(import_source:stock/1),
    predicate_property(import_target:stock(_), imported_from(Owner)),
    Goal = import_target:stock(Item),
    call(Goal).

test(dynamic_does_not_hide_the_import,
     error(permission_error(redefine, imported_procedure, import_source:stock/1))) :-
    import_keeper:import(import_source:stock/1),
    dynamic(import_keeper:stock/1).

:- end_tests(import).
