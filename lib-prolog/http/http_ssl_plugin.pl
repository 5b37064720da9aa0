/** <module> HTTPS for the client
http_open/3 always takes `https` URLs, so loading this library changes nothing. The server has no HTTPS.
*/
:- module(http_ssl_plugin, []).
