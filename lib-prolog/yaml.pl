/** <module> YAML
Reads and writes YAML 1.2. A mapping is a dict with the tag `yaml`, a sequence is a list, and text
is a string. `true`, `false` and `null` are those atoms, and a missing value is `""`. A node with a
tag of its own is `tag(Tag, Value)`. Quoted text is always a string, and `<<` is an ordinary key.
*/
:- module(yaml, [yaml_read/2, yaml_read_all/2, yaml_write/2, yaml_write/3]).

%!  yaml_read(+Input, -Document) is det.
%   Document is the one document in Input, which is a stream or a file. An empty input gives `null`.
yaml_read(Input, Document) :-
    yaml_read_all(Input, Documents),
    (   Documents = [Only]
    ->  Document = Only
    ;   Documents == []
    ->  Document = null
    ;   throw(error(domain_error(single_yaml_document, Input),
                    context(yaml_read/2, 'yaml_read_all/2 reads several')))
    ).

%!  yaml_read_all(+Input, -Documents) is det.
%   Documents are all those in Input. SWI-Prolog does not have this predicate.
yaml_read_all(Input, Documents) :-
    (   is_stream(Input)
    ->  '$yaml_read'(Input, Documents)
    ;   absolute_file_name(Input, File, [access(read)]),
        setup_call_cleanup(open(File, read, In), '$yaml_read'(In, Documents), close(In))
    ).

%!  yaml_write(+Stream, +Document) is det.
%!  yaml_write(+Stream, +Document, +Options) is det.
%   Writes Document. `canonical(true)` writes every tag, `unicode(false)` escapes all but ASCII, and
%   `implicit(false)` marks the start and the end. A part that occurs twice is written twice.
yaml_write(Stream, Document) :-
    yaml_write(Stream, Document, []).

yaml_write(Stream, Document, Options) :-
    option(canonical(Canonical), Options, false),
    option(unicode(Unicode), Options, true),
    option(implicit(Implicit), Options, true),
    '$yaml_write'(Stream, Document, Canonical, Unicode, Implicit).
