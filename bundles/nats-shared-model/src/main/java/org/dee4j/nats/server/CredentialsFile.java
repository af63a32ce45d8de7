package org.dee4j.nats.server;

import io.nats.client.AuthHandler;
import io.nats.client.support.Encoding;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.EdECPrivateKeySpec;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Logs in with a {@code .creds} file. The JDK has Ed25519, so the 5 MB of cryptography that jnats
 * signs with need not be shipped.
 */
final class CredentialsFile implements AuthHandler {
  private static final Pattern JWT =
      Pattern.compile("(?m)^\\s*(ey[\\w-]++\\.[\\w-]++\\.[\\w-]++)\\s*$");
  private static final Pattern SEED = Pattern.compile("(?m)^\\s*(SU[A-Z2-7]{56})\\s*$");

  /** Between a seed's two bytes of prefix and its two of checksum. */
  private static final int KEY_START = 2;

  private static final int KEY_END = 34;

  private final String jwt;
  private final byte[] key;

  CredentialsFile(Path file) throws Trouble {
    String text = SmallFile.read(file, "credentials");
    Matcher jwtLine = JWT.matcher(text);
    Matcher seedLine = SEED.matcher(text);
    if (!jwtLine.find() || !seedLine.find()) {
      throw Trouble.lasting(file + " is no credentials file: it needs a user's JWT and NKey seed");
    }
    jwt = jwtLine.group(1);
    key =
        Arrays.copyOfRange(
            Encoding.base32Decode(seedLine.group(1).toCharArray()), KEY_START, KEY_END);
  }

  @Override
  public byte[] sign(byte[] nonce) {
    try {
      Signature signature = Signature.getInstance("Ed25519");
      signature.initSign(
          KeyFactory.getInstance("Ed25519")
              .generatePrivate(new EdECPrivateKeySpec(NamedParameterSpec.ED25519, key)));
      signature.update(nonce);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java cannot sign with Ed25519", e);
    }
  }

  /** The JWT names the user. */
  @Override
  public char[] getID() {
    return new char[0];
  }

  @Override
  public char[] getJWT() {
    return jwt.toCharArray();
  }
}
