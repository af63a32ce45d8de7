package org.dee4j.console;

import java.io.IOException;
import org.dee4j.console.Link.Frame;
import org.dee4j.console.Link.Kind;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;

/** The terminal of {@code attach}, whose keys go as they are to a line editor in the server. */
final class LentTerminal implements AutoCloseable {
  private final Terminal terminal = SystemTerminal.open();
  private final Link link;

  LentTerminal(Link link) throws IOException {
    this.link = link;
  }

  String type() {
    return terminal.getType();
  }

  Size size() {
    return terminal.getSize();
  }

  void lend() {
    terminal.handle(Terminal.Signal.INT, signal -> link.sendIfOpen(Frame.of(Kind.INTERRUPT)));
    terminal.handle(Terminal.Signal.WINCH, signal -> sendSize());
    // After Ctrl-Z, the user's shell has had the terminal.
    terminal.handle(
        Terminal.Signal.CONT,
        signal -> {
          passKeysThrough();
          sendSize();
        });
    passKeysThrough();
  }

  /** Puts the terminal back as it was. JLine also does when a signal ends the process. */
  @Override
  public void close() throws IOException {
    terminal.close();
  }

  private void passKeysThrough() {
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(LocalFlag.ICANON, false);
    raw.setLocalFlag(LocalFlag.ECHO, false);
    raw.setLocalFlag(LocalFlag.IEXTEN, false);
    // If Ctrl-C discards the output and echoes nothing, Linux may never wake a write that waits.
    raw.setLocalFlag(LocalFlag.NOFLSH, true);
    raw.setInputFlag(InputFlag.ICRNL, false);
    raw.setInputFlag(InputFlag.IXON, false);
    raw.setControlChar(ControlChar.VMIN, 1);
    raw.setControlChar(ControlChar.VTIME, 0);
    terminal.setAttributes(raw);
  }

  private void sendSize() {
    Size size = size();
    link.sendIfOpen(Frame.of(Kind.RESIZE, size.getColumns(), size.getRows()));
  }
}
