package org.knime.core.node;

/** Progress and cancelling. */
public class ExecutionMonitor {
  public native void checkCanceled() throws CanceledExecutionException;

  public native void setProgress(double fraction, String message);
}
