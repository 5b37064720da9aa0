/** <module> Settings
Named values that a program declares with a type and a default, and that its users change, save and
load. Each module has its own names.

    :- use_module(library(settings)).
    :- setting(port, integer, env('PORT', 8080), 'Where to listen').

A default is worked out when it is asked for. `env(Name)` and `env(Name, Default)` read the
environment, and `setting(Name)` is the value of another setting. The default of a number may be
arithmetic over these, and that of an atom may join texts with `+`.

A change is announced through library(broadcast), as `settings(changed(Module:Name, Old, New))`.
*/
:- module(settings,
          [ setting/4, setting/2, set_setting/2, set_setting_default/2, restore_setting/1,
            current_setting/1, setting_property/2, load_settings/1, load_settings/2,
            save_settings/0, save_settings/1, list_settings/0, list_settings/1,
            convert_setting_text/3
          ]).
:- use_module(library(broadcast)).

:- meta_predicate
    setting(:, +, +, +), setting(:, ?), set_setting(:, +), set_setting_default(:, +),
    restore_setting(:), current_setting(:), setting_property(:, ?).

% A declaration is a clause of the file that makes it, so reloading the file replaces it.
:- multifile declaration/6.
:- dynamic declaration/6, given_value/3, given_default/3, settings_file/1.

% A bundled library can hold no clause of another module, so its settings are declared here.
% They show only to a goal that names their module, since most programs do not use that library.
declaration(cors, Module, list(atom), [], 'The origins that may read replies', -) :-
    Module == http.

%!  setting(:Name, +Type, +Default, +Comment) is det.
%   Declares a setting, whose Type is one of must_be/2. This is only a directive, in a file that
%   loads this library. A second declaration must have the same Type and Default.
setting(_:Name, Type, Default, Comment) :-
    throw(error(context_error(nodirective, setting(Name, Type, Default, Comment)), _)).

term_expansion((:- setting(Qualified, Type, Default, Comment)), Clauses) :-
    prolog_load_context(module, Loading),
    predicate_property(Loading:setting(_, _, _, _), implementation_module(settings)),
    strip_module(Loading:Qualified, Module, Name),
    must_be(atom, Name),
    evaluated(Type, Module, Default, Value),
    must_be(Type, Value),
    (   declaration(Name, Module, OldType, OldDefault, _, _)
    ->  (   OldType-OldDefault =@= Type-Default
        ->  Clauses = []
        ;   permission_error(redefine, setting, Module:Name)
        )
    ;   (   source_location(File, Line) -> Source = File:Line ; Source = (-) ),
        atom_string(Text, Comment),
        Clauses = [settings:declaration(Name, Module, Type, Default, Text, Source)]
    ).

%!  setting(:Name, ?Value) is nondet.
%   The setting Name has Value. `setting(Module:Name, Value)` enumerates those of all modules.
setting(Qualified, Value) :-
    owner(Qualified, Module, Name),
    (   ground(Module:Name)
    ->  declared_type(Module, Name, Type)
    ;   declaration(Name, Module, Type, _, _, _)
    ),
    (   given_value(Name, Module, Found)
    ->  true
    ;   default_value(Module, Name, Type, Found)
    ),
    Value = Found.

% Unlike strip_module/3, this accepts a module that is unbound.
owner(Outer:Inner, Module, Name) :-
    (   subsumes_term(_:_, Inner)
    ->  owner(Inner, Module, Name)
    ;   Module:Name = Outer:Inner
    ).

declared_type(Module, Name, Type) :-
    must_be(atom, Module),
    must_be(atom, Name),
    (   declaration(Name, Module, Type, _, _, _)
    ->  true
    ;   existence_error(setting, Module:Name)
    ).

default(Module, Name, Default) :-
    (   given_default(Name, Module, Given)
    ->  Default = Given
    ;   once(declaration(Name, Module, _, Default, _, _))
    ).

default_value(Module, Name, Type, Value) :-
    default(Module, Name, Default),
    evaluated(Type, Module, Default, Value).

evaluated(Type, Module, Default, Value) :-
    (   var(Default)
    ->  Value = Default
    ;   ( Default = env(Name) ; Default = env(Name, _) ),
        getenv(Name, Text)
    ->  convert_setting_text(Type, Text, Value)
    ;   Default = env(Name)
    ->  existence_error(environment_variable, Name)
    ;   Default = env(_, Fallback)
    ->  evaluated(Type, Module, Fallback, Value)
    ;   Default = setting(Other)
    ->  setting(Module:Other, Value)
    ;   is_numeric(Type),
        callable(Default)
    ->  Default =.. [Function|Operands],
        maplist(evaluated(number, Module), Operands, Numbers),
        Expression =.. [Function|Numbers],
        computed(Type, Expression, Value)
    ;   Type == atom,
        Default = Left + Right
    ->  maplist(evaluated(atom, Module), [Left, Right], Parts),
        atomic_list_concat(Parts, Value)
    ;   Value = Default
    ).

is_numeric(Type) :-
    memberchk(Type, [ number, integer, float, nonneg, positive_integer, negative_integer,
                      between(_, _)
                    ]).

computed(Type, Expression, Value) :-
    (   Type == float -> Value is float(Expression)
    ;   Type == integer -> Value is round(Expression)
    ;   Value is Expression
    ).

%!  convert_setting_text(+Type, +Text, -Value) is det.
%   Value is what Text, as found in the environment, means for a setting of Type.
convert_setting_text(Type, Text, Value) :-
    (   Type == atom
    ->  atom_string(Found, Text)
    ;   Type == string
    ->  atom_string(Text, Found)
    ;   term_string(Term, Text),
        (   is_numeric(Type) -> computed(Type, Term, Found) ; Found = Term )
    ),
    must_be(Type, Found),
    Value = Found.

%!  set_setting(:Name, +Value) is det.
%   Changes a setting to Value, which must be of its type.
set_setting(Qualified, Value) :-
    owner(Qualified, Module, Name),
    declared_type(Module, Name, Type),
    must_be(Type, Value),
    setting(Module:Name, Old),
    (   Old =@= Value
    ->  true
    ;   retractall(given_value(Name, Module, _)),
        assertz(given_value(Name, Module, Value)),
        broadcast(settings(changed(Module:Name, Old, Value)))
    ).

%!  restore_setting(:Name) is det.
%   Gives a setting its default again.
restore_setting(Qualified) :-
    owner(Qualified, Module, Name),
    declared_type(Module, Name, Type),
    default_value(Module, Name, Type, Value),
    (   retract(given_value(Name, Module, Old)),
        Old \=@= Value
    ->  broadcast(settings(changed(Module:Name, Old, Value)))
    ;   true
    ).

%!  set_setting_default(:Name, +Default) is det.
%   Replaces the default of a setting, which may be declared later.
set_setting_default(Qualified, Default) :-
    owner(Qualified, Module, Name),
    must_be(atom, Name),
    retractall(given_default(Name, Module, _)),
    assertz(given_default(Name, Module, Default)).

%!  current_setting(:Name) is nondet.
%   Name is a declared setting.
current_setting(Qualified) :-
    owner(Qualified, Module, Name),
    declaration(Name, Module, _, _, _, _).

%!  setting_property(:Name, ?Property) is nondet.
%   Property is `type(Type)`, `default(Default)`, `comment(Atom)` or `source(File:Line)`.
setting_property(Qualified, Property) :-
    owner(Qualified, Module, Name),
    declaration(Name, Module, Type, _, Comment, Source),
    default(Module, Name, Default),
    Properties = [type(Type), default(Default), comment(Comment), source(Source)],
    (   var(Property) -> member(Property, Properties) ; memberchk(Property, Properties) ).

%!  load_settings(+File) is det.
%!  load_settings(+File, +Options) is det.
%   Takes the values in File, if it exists, and remembers File for save_settings/0. A bad entry is
%   reported and passed over. With `undefined(load)`, a value for a setting that is not yet declared
%   is kept for it; the default is `undefined(error)`.
load_settings(File) :-
    load_settings(File, []).

load_settings(File, Options) :-
    option(undefined(Undefined), Options, error),
    must_be(oneof([error, load]), Undefined),
    (   absolute_file_name(File, Path, [access(read), file_errors(fail)])
    ->  setup_call_cleanup(open(Path, read, Stream), load_entries(Stream, Path, Undefined),
                           close(Stream))
    ;   absolute_file_name(File, Path, [access(write), file_errors(fail)])
    ->  true
    ;   Path = File
    ),
    asserta(settings_file(Path)).

load_entries(Stream, File, Undefined) :-
    read_term(Stream, Entry, [term_position(Position), syntax_errors(dec10)]),
    (   Entry == end_of_file
    ->  true
    ;   stream_position_data(line_count, Position, Line),
        catch(load_entry(Entry, Undefined), error(Formal, _),
              print_message(warning, error(Formal, file(File, Line, 0, 0)))),
        load_entries(Stream, File, Undefined)
    ).

load_entry(Entry, Undefined) :-
    (   subsumes_term(setting(_:_, _), Entry)
    ->  Entry = setting(Module:Name, Value)
    ;   type_error(setting, Entry)
    ),
    (   Undefined == load,
        \+ current_setting(Module:Name)
    ->  retractall(given_value(Name, Module, _)),
        assertz(given_value(Name, Module, Value))
    ;   set_setting(Module:Name, Value)
    ).

%!  save_settings is det.
%!  save_settings(+File) is det.
%   Writes the settings that were changed, for load_settings/1. File is by default the last loaded.
save_settings :-
    (   settings_file(File)
    ->  save_settings(File)
    ;   throw(error(context_error(settings, no_default_file), _))
    ).

save_settings(File) :-
    absolute_file_name(File, Path, [access(write)]),
    with_output_to(string(Text),
                   forall(given_value(Name, Module, Value), write_entry(Module, Name, Value))),
    setup_call_cleanup(open(Path, write, Stream), write(Stream, Text), close(Stream)).

write_entry(Module, Name, Value) :-
    forall(( declaration(Name, Module, _, _, Comment, _),
             split_string(Comment, "\r\n", "", Lines),
             member(Line, Lines)
           ),
           format("% ~w~n", [Line])),
    format("setting(~W, ~k).~n~n", [Module:Name, [quoted(true), priority(999)], Value]).

%!  list_settings is det.
%!  list_settings(?Module) is det.
%   Writes a table of the settings of Module, or of all modules.
list_settings :-
    list_settings(_).

list_settings(Module) :-
    format("Name~t~26|Value (*=changed)~t~46|Comment~n"),
    forall(declaration(Name, Module, _, _, Comment, _),
           ( setting(Module:Name, Value),
             (   given_value(Name, Module, _) -> Mark = (*) ; Mark = '' ),
             format("~q ~t~26|~q~w ~t~46|~w~n", [Module:Name, Value, Mark, Comment])
           )).
