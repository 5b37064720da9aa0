% Listing, converting and saving the settings of library(settings).

:- use_module(library(settings)).
:- use_module('../fixtures').

:- begin_tests(settings_inspection).

:- setting(inspected:width, integer, 3, 'The width').

test(text_is_converted_by_type, all(X == ['1+2', "1+2", 3, 3.0])) :-
    member(Type, [atom, string, integer, float]),
    convert_setting_text(Type, '1+2', X).
test(the_settings_of_a_module, all(X == [width])) :-
    current_setting(inspected:X).
test(the_properties_of_a_setting, [X, Y] == [integer, 'The width']) :-
    setting_property(inspected:width, type(X)),
    setting_property(inspected:width, comment(Y)).
test(a_default_can_be_replaced, X == 5) :-
    setup_call_cleanup(set_setting_default(inspected:width, 5), setting(inspected:width, X),
                       set_setting_default(inspected:width, 3)).
test(a_table_of_settings,
     X == "Name                      Value (*=changed)   Comment\ninspected:width           3                   The width\n") :-
    with_output_to(string(X), list_settings(inspected)),
    with_output_to(string(All), list_settings),
    once(sub_string(All, _, _, _, "inspected:width")).
test(settings_are_saved_where_they_were_loaded, X == 4) :-
    with_file("",
              File, (load_settings(File),
                     set_setting(inspected:width, 4),
                     save_settings,
                     restore_setting(inspected:width),
                     load_settings(File))),
    setting(inspected:width, X),
    restore_setting(inspected:width).

:- end_tests(settings_inspection).
