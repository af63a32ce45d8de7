package org.dee4j.model;

/** An analyzer, index kind, back end or other service is missing, or has failed. */
public final class PluginException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public PluginException(String message) {
    super(message);
  }

  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
