package org.honegumi.core.text;

/** A file's text, without its byte-order mark, and the encoding that its bytes really had. */
public record DecodedText(String text, TextEncoding encoding) {}
