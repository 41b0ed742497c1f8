package org.leaven.p2;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.kit.install.Download;

/** Lets p2 read addresses with the JDK alone, in place of the Eclipse Communication Framework. */
@NonNullByDefault({})
@SuppressWarnings("restriction")
final class UrlTransport extends Transport {
    private IOException failure;

    /** The last failure other than a missing file. p2 tries many names, and often reports only that it found none. */
    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public IStatus download(URI address, OutputStream target, IProgressMonitor monitor) {
        try {
            checkAlive();
            Download.copy(address, target);
            return Status.OK_STATUS;
        } catch (IOException e) {
            return failed(e);
        }
    }

    @Override
    public InputStream stream(URI address, IProgressMonitor monitor) throws FileNotFoundException, CoreException {
        try {
            checkAlive();
            return Download.open(address);
        } catch (FileNotFoundException e) {
            throw e;
        } catch (IOException e) {
            throw new CoreException(failed(e));
        }
    }

    /** p2 asks this to learn whether a file exists and whether its copy is stale. It has no copies. */
    @Override
    public long getLastModified(URI address, IProgressMonitor monitor) throws FileNotFoundException, CoreException {
        try {
            stream(address, monitor).close();
            return System.currentTimeMillis();
        } catch (FileNotFoundException e) {
            throw e;
        } catch (IOException e) {
            throw new CoreException(failed(e));
        }
    }

    /** A server that does not answer is waited for once, not for each name. */
    private void checkAlive() throws IOException {
        if (failure instanceof SocketTimeoutException) {
            throw failure;
        }
    }

    private IStatus failed(IOException cause) {
        boolean missing = cause instanceof FileNotFoundException;
        if (!missing) {
            failure = cause;
        }
        return new Status(
                IStatus.ERROR,
                UrlTransport.class,
                missing ? ProvisionException.ARTIFACT_NOT_FOUND : ProvisionException.REPOSITORY_FAILED_READ,
                String.valueOf(cause.getMessage()),
                cause);
    }
}
