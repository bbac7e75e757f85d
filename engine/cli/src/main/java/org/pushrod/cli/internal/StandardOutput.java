package org.pushrod.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** Standard output, which remembers a failed write: results lost to a full disk must not end in status 0. */
final class StandardOutput extends OutputStream {
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private Optional<String> failure = Optional.empty();

    Optional<String> failure() {
        return failure;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            // A reader such as head may close the pipe once it has seen enough.
            failure = Optional.of(String.valueOf(e.getMessage())).filter(cause -> !cause.contains("pipe"));
        }
    }
}
