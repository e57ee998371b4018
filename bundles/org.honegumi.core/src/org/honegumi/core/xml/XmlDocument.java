package org.honegumi.core.xml;

/** An XML file, with what it takes to write it again. */
public record XmlDocument(XmlElement root, XmlStyle style) {}
