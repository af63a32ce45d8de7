package org.dee4j.dbus.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {
  @Test
  void aNameSurvivesEscaping() {
    String address = Addresses.abstractSocket("zoë, a=b;%-x.y");

    assertThat(address).isEqualTo("unix:abstract=zo%c3%ab%2c%20a%3db%3b%25-x.y");
    assertThat(Addresses.parse(address)).containsExactly(new Endpoint(true, "zoë, a=b;%-x.y"));
  }

  @Test
  void theSupportedAlternativesAreKeptInOrder() {
    assertThat(Addresses.parse("launchd:env=X;unix:path=/a%20b,guid=00ff;unix:abstract=c;"))
        .containsExactly(new Endpoint(false, "/a b"), new Endpoint(true, "c"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/a/file",
        "tcp:port=1",
        "unix:",
        "unix:path",
        "unix:path=",
        "unix:tmpdir=/a",
        "unix:path=a,abstract=b",
        "unix:path=a%2",
        "unix:path=a%zz",
        "unix:path=a%00",
        "unix:path=a%ff"
      })
  void anythingElseIsRefusedWithWhatIsSupported(String address) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Addresses.check(address))
        .withMessageContaining("use unix:path=FILE or unix:abstract=NAME");
  }

  @Test
  void theSessionBusIsTheNamedOneOrElseTheRuntimeFolders(@TempDir Path folder) throws IOException {
    Map<String, String> runtime = Map.of("XDG_RUNTIME_DIR", folder.toString());
    assertThat(Addresses.sessionBus(Map.of())).isEmpty();
    assertThat(Addresses.sessionBus(runtime)).isEmpty();

    Files.createFile(folder.resolve("bus"));
    assertThat(Addresses.sessionBus(runtime)).contains("unix:path=" + folder + "/bus");
    assertThat(
            Addresses.sessionBus(
                Map.of("XDG_RUNTIME_DIR", folder.toString(), "DBUS_SESSION_BUS_ADDRESS", "a:b=c")))
        .contains("a:b=c");
  }
}
