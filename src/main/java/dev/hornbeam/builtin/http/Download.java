package dev.hornbeam.builtin.http;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Blocking;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Term;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The body of a reply to the client, as it arrives. Unlike the JDK's own stream, this has a
 * time-out, and lets the session's limits end a wait.
 */
final class Download extends InputStream implements Flow.Subscriber<List<ByteBuffer>> {
  private final Session session;
  private final Term url;
  private final long patienceNanos;
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

  /** One delivery is asked for at a time, so this stays short. */
  private final BlockingQueue<List<ByteBuffer>> deliveries = new LinkedBlockingQueue<>();

  private volatile boolean ended;
  private volatile @Nullable Throwable failure;
  private Iterator<ByteBuffer> buffers = Collections.emptyIterator();
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  Download(Session session, Term url, long patienceNanos) {
    this.session = session;
    this.url = url;
    this.patienceNanos = patienceNanos;
  }

  @Override
  public void onSubscribe(Flow.Subscription started) {
    subscription.complete(started);
    started.request(1);
  }

  @Override
  public void onNext(List<ByteBuffer> delivery) {
    deliveries.add(delivery);
  }

  @Override
  public void onError(Throwable cause) {
    failure = cause;
    onComplete();
  }

  @Override
  public void onComplete() {
    ended = true;
    deliveries.add(List.of());
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(buffer.get()) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, buffer.remaining());
    buffer.get(bytes, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    long start = System.nanoTime();
    while (!buffer.hasRemaining()) {
      if (buffers.hasNext()) {
        buffer = buffers.next();
      } else if (ended && deliveries.isEmpty()) {
        Throwable cause = failure;
        if (cause != null) {
          throw new IOException(cause.getMessage(), cause);
        }
        return false;
      } else if (!takeDelivery() && System.nanoTime() - start > patienceNanos) {
        throw Network.timeout(url);
      }
    }
    return true;
  }

  private boolean takeDelivery() {
    List<ByteBuffer> delivery;
    try {
      delivery = deliveries.poll(Waiting.SLICE_NANOS, TimeUnit.NANOSECONDS);
    } catch (InterruptedException cause) {
      throw Blocking.interrupted(session);
    }
    if (delivery == null) {
      Blocking.poll(session);
      return false;
    }
    buffers = delivery.iterator();
    if (!ended) {
      subscription.join().request(1);
    }
    return true;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the cancelling.
  public void close() {
    subscription.thenAccept(Flow.Subscription::cancel);
  }
}
