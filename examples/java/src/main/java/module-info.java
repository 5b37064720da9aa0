/** Open, so that Hornbeam can call its builtins and make its records. */
open module example.pricing {
  requires dev.hornbeam;
}
