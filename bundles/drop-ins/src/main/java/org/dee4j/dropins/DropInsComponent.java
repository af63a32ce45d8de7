package org.dee4j.dropins;

import java.io.File;
import java.io.IOException;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Takes jars off FileInstall's hands. Left to itself, it uninstalls a bundle whose file is being
 * overwritten slowly, and keeps an update that cannot start. This must be active before it is.
 */
@Component(immediate = true)
public final class DropInsComponent implements ArtifactInstaller {
  private final DeployFolder folder;

  @Activate
  public DropInsComponent(BundleContext context) {
    folder = new DeployFolder(context);
  }

  @Override
  public boolean canHandle(File file) {
    return DeployFolder.isJar(file.toPath());
  }

  @Override
  public void install(File file) throws IOException {
    folder.changed(file.toPath());
  }

  @Override
  public void update(File file) throws IOException {
    folder.changed(file.toPath());
  }

  @Override
  public void uninstall(File file) throws IOException {
    folder.changed(file.toPath());
  }
}
