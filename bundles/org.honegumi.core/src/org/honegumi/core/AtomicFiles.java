package org.honegumi.core;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: a kill or a full disk leaves the old one as it was. */
public final class AtomicFiles {
  /** Produces a file's bytes. It leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, Content content) throws IOException {
    boolean replacing = Files.exists(file);
    // Through a link, the file behind it is replaced and the link stays.
    Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
    if (replacing) {
      requireReplaceable(target);
    }
    Path draft = target.resolveSibling(".honegumi-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
              FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A rename would go past a read-only flag, and would replace a device or a pipe. */
  private static void requireReplaceable(Path target) throws IOException {
    if (!Files.isRegularFile(target)) {
      throw new FileSystemException(
          target.toString(), null, Messages.of(AtomicFiles.class).text("cause.not-a-file"));
    }
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
  }
}
