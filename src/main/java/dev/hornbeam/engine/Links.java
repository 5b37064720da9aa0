package dev.hornbeam.engine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gives out a program's links, one for each module and functor. It is thread-safe. */
final class Links {
  private final Map<Atom, Map<Functor, Link>> byModule = new ConcurrentHashMap<>();
  private int count;

  Link get(Atom module, Functor functor) {
    Map<Functor, Link> links = byModule.get(module);
    Link link = links == null ? null : links.get(functor);
    return link != null ? link : add(module, functor);
  }

  private synchronized Link add(Atom module, Functor functor) {
    Map<Functor, Link> links = byModule.get(module);
    if (links == null) {
      links = new ConcurrentHashMap<>();
      byModule.put(module, links);
    }
    Link link = links.get(functor);
    if (link == null) {
      link = new Link(module, functor, count++);
      links.put(functor, link);
    }
    return link;
  }
}
