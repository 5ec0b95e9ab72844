package org.curvedesk.importing.cells;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Release;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A file to fetch, through the proxy that Java is given by the system.
 *
 * @param patience how long the server may stay silent
 */
public record Download(URI address, String fileName, Duration patience) {
    private static final double TYPICAL_BYTES = 8e6;
    private static final String SIGN_IN = "the proxy wants a sign-in that CurveDesk cannot give";

    public SourceFile fetch(Progress progress) {
        try {
            // Unlike HttpClient, this times out each read, and signs in to a Windows proxy.
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            try {
                if (connection instanceof HttpsURLConnection secure) {
                    secure.setSSLSocketFactory(TrustedRoots.sockets());
                }
                connection.setConnectTimeout((int) patience.toMillis());
                connection.setReadTimeout((int) patience.toMillis());
                connection.setRequestProperty("User-Agent", Release.name().replace(' ', '/'));
                connection.setRequestProperty("Accept", "text/csv, */*;q=0.5");
                if (connection.getResponseCode() == HttpURLConnection.HTTP_PROXY_AUTH) {
                    throw refusal(SIGN_IN, null);
                }
                if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                    throw refusal("it answered with error " + connection.getResponseCode(), null);
                }
                return SourceFile.of(fileName, read(connection, progress));
            } finally {
                connection.disconnect();
            }
        } catch (SocketTimeoutException e) {
            throw refusal("it did not answer within " + Words.number(patience.toMillis() / 1000.0) + " seconds", e);
        } catch (UnknownHostException | SocketException e) {
            throw refusal("it cannot be reached; this computer may be offline, or need a proxy", e);
        } catch (SSLException e) {
            throw refusal(
                    "no secure connection could be made, perhaps because a proxy replaces certificates with ones that this computer does not trust",
                    e);
        } catch (IOException e) {
            // Java tells of a proxy's refusal to carry HTTPS only in this message.
            boolean signIn = String.valueOf(e.getMessage()).matches("Unable to tunnel.* 407.*");
            throw refusal(signIn ? SIGN_IN : "the download broke off (" + e.getMessage() + ")", e);
        }
    }

    private byte[] read(HttpURLConnection connection, Progress progress) throws IOException {
        long expected = connection.getContentLengthLong();
        long most = Math.min(Limits.FILE_BYTES, Runtime.getRuntime().maxMemory() / 8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (InputStream in =
                new CappedStream(connection.getInputStream(), most, () -> Limits.exceeded(fileName, "bytes", most))) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                progress.stopIfCancelled();
                bytes.write(buffer, 0, read);
                progress.report(
                        bytes.size() / (expected > 0 ? expected : bytes.size() + TYPICAL_BYTES),
                        "Downloading " + fileName);
            }
        }
        if (bytes.size() < expected) {
            throw new EOFException(bytes.size() + " of " + expected + " bytes came");
        }
        return bytes.toByteArray();
    }

    private InputException refusal(String cause, @Nullable IOException e) {
        String message = "Nothing came from " + address.getHost() + ": " + cause
                + ". You can also save this address with a browser and open the file: " + address;
        return e == null ? new InputException(message) : new InputException(message, e);
    }
}
