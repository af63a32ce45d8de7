package org.dee4j.console;

import java.nio.file.Path;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** What all the sessions of a process share. */
record Host(
    BundleContext context, Bundle framework, CommandProcessor processor, Warnings warnings) {
  Path home() {
    return Path.of(context.getProperty("dee4j.home"));
  }

  /** True from before the first bundle stops. No command may start from then on. */
  boolean isStopping() {
    return framework.getState() != Bundle.ACTIVE;
  }
}
