package dev.hornbeam.engine.session;

/**
 * A state of which all the threads and engines of a session have the same instance. It is attached
 * to the main thread, and closed with it. It must be thread-safe, for example by {@link
 * Session#lock}.
 */
public interface SharedState extends SessionState {}
