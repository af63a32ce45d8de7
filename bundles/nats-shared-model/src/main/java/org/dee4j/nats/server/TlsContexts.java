package org.dee4j.nats.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.sharing.NatsOptions;

/** Sets TLS up from PEM files. */
final class TlsContexts {
  private static final Pattern KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

  /** The key store lives only in memory. */
  private static final char[] NO_PASSWORD = {};

  private TlsContexts() {}

  static boolean isWanted(NatsOptions options) {
    return options.authority().isPresent()
        || options.certificate().isPresent()
        || options.servers().stream().anyMatch(server -> server.startsWith("tls:"));
  }

  static SSLContext of(NatsOptions options) throws Trouble {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(identity(options), new TrustManager[] {trust(options)}, null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw Trouble.lasting("TLS cannot be set up: " + Callbacks.describe(e));
    }
  }

  private static TrustManager trust(NatsOptions options)
      throws GeneralSecurityException, IOException, Trouble {
    KeyStore authorities = null;
    if (options.authority().isPresent()) {
      authorities = emptyStore();
      for (Certificate authority : certificates(options.authority().get())) {
        authorities.setCertificateEntry("authority" + authorities.size(), authority);
      }
    }
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(authorities);
    return new HostCheckingTrust((X509ExtendedTrustManager) factory.getTrustManagers()[0]);
  }

  private static KeyManager[] identity(NatsOptions options)
      throws GeneralSecurityException, IOException, Trouble {
    KeyStore store = emptyStore();
    if (options.certificate().isPresent()) {
      Certificate[] chain = certificates(options.certificate().get());
      PrivateKey key = key(options.key().orElseThrow(), chain[0].getPublicKey().getAlgorithm());
      store.setKeyEntry("client", key, NO_PASSWORD, chain);
    }
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(store, NO_PASSWORD);
    return factory.getKeyManagers();
  }

  private static Certificate[] certificates(Path file) throws Trouble {
    byte[] pem = SmallFile.read(file, "certificate").getBytes(ISO_8859_1);
    Certificate[] certificates;
    try {
      certificates =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(pem))
              .toArray(Certificate[]::new);
    } catch (CertificateException e) {
      certificates = new Certificate[0];
    }
    if (certificates.length == 0) {
      throw Trouble.lasting(file + " holds no PEM certificate");
    }
    return certificates;
  }

  private static PrivateKey key(Path file, String algorithm) throws Trouble {
    Matcher pem = KEY.matcher(SmallFile.read(file, "key"));
    if (!pem.find()) {
      throw Trouble.lasting(
          file
              + " holds no unencrypted PKCS #8 key; convert it with: openssl pkey -in OLD -out"
              + " NEW");
    }
    try {
      byte[] der = Base64.getMimeDecoder().decode(pem.group(1));
      return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw Trouble.lasting(file + " holds no " + algorithm + " key, as the certificate needs");
    }
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    return store;
  }
}
