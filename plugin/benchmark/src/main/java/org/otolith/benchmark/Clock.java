package org.otolith.benchmark;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Ways to time a job, in seconds. */
final class Clock {
  /** A job is warm once the compiler has been idle for this share of a second of it. */
  private static final double COMPILER_IDLE = 0.95;

  private static final int MOST_WARM_UP_SECONDS = 15;

  /** The process clock ticks every 10 ms, so short jobs are timed in batches of this length. */
  private static final double BATCH = 0.5;

  private static final int BATCHES = 3;
  private static final long HEAP_SAMPLE_MILLIS = 10;

  /** The working thread's CPU seconds, and the most megabytes that a collection left alive. */
  record Cost(double seconds, double megabytes) {}

  private Clock() {}

  /** The CPU time of the whole process for one run, collector and compiler included, once warm. */
  static double warm(Runnable job) {
    warmUp(job);
    return median(BATCHES, () -> batch(job, BATCH));
  }

  static void warmUp(Runnable job) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    double began = processSeconds();
    boolean idle = false;
    while (!idle && processSeconds() - began < MOST_WARM_UP_SECONDS) {
      long before = compiler.getTotalCompilationTime();
      double seconds = wall(() -> batch(job, 1));
      idle = (compiler.getTotalCompilationTime() - before) / 1e3 < (1 - COMPILER_IDLE) * seconds;
    }
  }

  static double batch(Runnable job, double atLeast) {
    double start = processSeconds();
    int runs = 0;
    do {
      job.run();
      runs++;
    } while (processSeconds() - start < atLeast);
    return (processSeconds() - start) / runs;
  }

  static double wall(Runnable job) {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(int count, DoubleSupplier measurement) {
    double[] times = DoubleStream.generate(measurement).limit(count).toArray();
    Arrays.sort(times);
    return times[count / 2];
  }

  /** One run, during which another thread forces collections to see what is alive. */
  static Cost cost(Runnable job) {
    long before = liveBytes();
    AtomicLong peak = new AtomicLong(before);
    long began = System.nanoTime();
    AtomicLong due = new AtomicLong(began);
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    var sampling =
        sampler.scheduleWithFixedDelay(
            () -> {
              if (System.nanoTime() - due.get() >= 0) {
                peak.accumulateAndGet(liveBytes(), Math::max);
                // Ever less often, so that a long job is not spent in collections.
                due.set(System.nanoTime() + (System.nanoTime() - began) / 10);
              }
            },
            HEAP_SAMPLE_MILLIS,
            HEAP_SAMPLE_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      job.run();
      long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      return new Cost((end - start) / 1e9, (peak.get() - before) / 1e6);
    } finally {
      sampling.cancel(false);
      sampler.shutdown();
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static double processSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
