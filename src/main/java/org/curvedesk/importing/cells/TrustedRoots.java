package org.curvedesk.importing.cells;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Security;
import java.security.cert.X509Certificate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Whom a download trusts: Java's authorities and Windows's, among which an office puts that of its proxy. */
final class TrustedRoots {
    /** The module jdk.crypto.mscapi supplies it. */
    private static final String WINDOWS = "Windows-ROOT";

    private TrustedRoots() {}

    static SSLSocketFactory sockets() {
        if (Security.getProviders("KeyStore." + WINDOWS) != null) {
            try {
                KeyStore windows = KeyStore.getInstance(WINDOWS);
                windows.load(null, null);
                return with(windows);
            } catch (GeneralSecurityException | IOException e) {
                Logger.getLogger(TrustedRoots.class.getName())
                        .log(Level.WARNING, "Windows's certificates were not read", e);
            }
        }
        return HttpsURLConnection.getDefaultSSLSocketFactory();
    }

    /** Java's own stay, because Windows fetches many public roots only when one of its own programs needs them. */
    private static SSLSocketFactory with(KeyStore system) throws GeneralSecurityException, IOException {
        KeyStore both = KeyStore.getInstance("PKCS12");
        both.load(null, null);
        for (TrustManager manager : Stream.concat(Stream.of(managers(null)), Stream.of(managers(system)))
                .toList()) {
            if (manager instanceof X509TrustManager trust) {
                for (X509Certificate root : trust.getAcceptedIssuers()) {
                    both.setCertificateEntry("root" + both.size(), root);
                }
            }
        }
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers(both), null);
        return context.getSocketFactory();
    }

    /** Java's own for null. */
    private static TrustManager[] managers(@Nullable KeyStore roots) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(roots);
        return factory.getTrustManagers();
    }
}
