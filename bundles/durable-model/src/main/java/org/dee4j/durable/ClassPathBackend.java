package org.dee4j.durable;

import org.dee4j.spi.DeeName;

/** The back end on a plain class path, where its folder is a system property. */
@DeeName("durable")
public final class ClassPathBackend extends FolderBackend {
  public ClassPathBackend() {
    super(System::getProperty);
  }
}
