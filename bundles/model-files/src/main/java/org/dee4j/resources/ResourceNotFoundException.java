package org.dee4j.resources;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** No folder that was searched has a resource of the name. */
public final class ResourceNotFoundException extends IOException {
  private static final long serialVersionUID = 1;

  ResourceNotFoundException(String name, List<Path> folders) {
    super(
        "no resource \""
            + name
            + "\" in "
            + folders.stream().map(Path::toString).collect(Collectors.joining(" or "))
            + "; check the name, or store it first");
  }
}
