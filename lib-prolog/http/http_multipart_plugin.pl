/** <module> Forms with files
http_read_data/3 always reads `multipart/form-data`, so loading this library changes nothing.
*/
:- module(http_multipart_plugin, []).
