/** <module> The media types of files
A program adds types with clauses for `mime:mime_extension(Extension, Type)`.
*/
:- module(mimetype, [file_mime_type/2, file_content_type/2]).
:- use_module(library(common/hooks)).

%!  file_mime_type(+File, -Type) is det.
%   Type goes by the extension of File.
%
%       ?- file_mime_type('logo.PNG', Type).
%       Type = image/png.
file_mime_type(File, Type) :-
    file_name_extension(_, Given, File),
    downcase_atom(Given, Extension),
    (   call_hook(mime, mime_extension(Extension, Found))
    ->  Type = Found
    ;   extensions(Found, Extensions),
        memberchk(Extension, Extensions)
    ->  Type = Found
    ;   Type = application/'octet-stream'
    ).

%!  file_content_type(+File, -Text) is det.
%   Text is the value of a `Content-Type` header for File. Text files are taken to be in UTF-8.
file_content_type(File, Text) :-
    file_mime_type(File, Type),
    (   Type = text/_
    ->  format(atom(Text), "~w; charset=UTF-8", [Type])
    ;   format(atom(Text), "~w", [Type])
    ).

extensions(text/html, [html, htm]).
extensions(text/css, [css]).
extensions(text/csv, [csv]).
extensions(text/javascript, [js, mjs]).
extensions(text/markdown, [md]).
extensions(text/plain, [txt, pl, log]).
extensions(text/turtle, [ttl]).
extensions(text/xml, [xml]).
extensions(application/json, [json, map]).
extensions(application/gzip, [gz]).
extensions(application/pdf, [pdf]).
extensions(application/wasm, [wasm]).
extensions(application/yaml, [yaml, yml]).
extensions(application/zip, [zip]).
extensions(audio/mpeg, [mp3]).
extensions(font/ttf, [ttf]).
extensions(font/woff, [woff]).
extensions(font/woff2, [woff2]).
extensions(image/gif, [gif]).
extensions(image/jpeg, [jpg, jpeg]).
extensions(image/png, [png]).
extensions(image/'svg+xml', [svg]).
extensions(image/webp, [webp]).
extensions(image/'x-icon', [ico]).
extensions(video/mp4, [mp4]).
