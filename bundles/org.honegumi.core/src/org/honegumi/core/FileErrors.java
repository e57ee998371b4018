package org.honegumi.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Says in words why a file could not be read or written. */
public final class FileErrors {
  private static final Messages MESSAGES = Messages.of(FileErrors.class);

  private FileErrors() {}

  public static Diagnostic unreadable(Path file, IOException failure) {
    String cause = Files.isDirectory(file) ? MESSAGES.text("cause.not-a-file") : cause(failure);
    return MESSAGES.error("file.unreadable", Location.of(file.toString()), cause);
  }

  public static Diagnostic unwritable(Path file, IOException failure) {
    return MESSAGES.error("file.unwritable", Location.of(file.toString()), cause(failure));
  }

  private static String cause(IOException failure) {
    return switch (failure) {
      case NoSuchFileException _ -> MESSAGES.text("cause.missing");
      case AccessDeniedException _ -> MESSAGES.text("cause.denied");
      case FileAlreadyExistsException _ -> MESSAGES.text("cause.not-a-folder");
      case FileSystemException other when other.getReason() != null -> other.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }
}
