package org.leaven.kit.install;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;

/** Reads from an address, with limits on the wait and on the size. */
public final class Download {
    /** The most bytes of one file. */
    public static final int LARGEST = 200 << 20;

    private static final int TIMEOUT_MILLIS = 20_000;

    private Download() {}

    /** @throws FileNotFoundException if there is no such file */
    public static InputStream open(URI address) throws IOException {
        try {
            URLConnection connection =
                    URI.create(address.toASCIIString()).toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            // The JDK would keep a zip open, and go on reading that after the file has been replaced.
            connection.setUseCaches(false);
            // Object stores answer so for a file that they do not have.
            if (connection instanceof HttpURLConnection http
                    && http.getResponseCode() == HttpURLConnection.HTTP_FORBIDDEN) {
                throw new FileNotFoundException("the server forbids " + address);
            }
            return connection.getInputStream();
        } catch (UnknownHostException e) {
            throw new IOException("the host " + e.getMessage() + " is unknown", e);
        } catch (IllegalArgumentException e) {
            throw new IOException(address + " is no valid address", e);
        }
    }

    public static void copy(URI address, OutputStream target) throws IOException {
        try (InputStream in = open(address)) {
            target.write(in.readNBytes(LARGEST));
            if (in.read() >= 0) {
                throw tooLarge(address.toString());
            }
        }
    }

    public static IOException tooLarge(String name) {
        return new IOException(name + " is larger than the limit of " + (LARGEST >> 20) + " MB");
    }
}
