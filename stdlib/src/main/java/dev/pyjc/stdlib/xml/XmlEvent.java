package dev.pyjc.stdlib.xml;

/** The events of a parser, each with the attribute that holds its handler. */
enum XmlEvent {
    START_ELEMENT("StartElementHandler"),
    END_ELEMENT("EndElementHandler"),
    PROCESSING_INSTRUCTION("ProcessingInstructionHandler"),
    CHARACTER_DATA("CharacterDataHandler"),
    UNPARSED_ENTITY("UnparsedEntityDeclHandler"),
    NOTATION("NotationDeclHandler"),
    START_NAMESPACE("StartNamespaceDeclHandler"),
    END_NAMESPACE("EndNamespaceDeclHandler"),
    COMMENT("CommentHandler"),
    START_CDATA("StartCdataSectionHandler"),
    END_CDATA("EndCdataSectionHandler"),
    DEFAULT("DefaultHandler"),
    DEFAULT_EXPAND("DefaultHandlerExpand"),
    NOT_STANDALONE("NotStandaloneHandler"),
    EXTERNAL_ENTITY("ExternalEntityRefHandler"),
    START_DOCTYPE("StartDoctypeDeclHandler"),
    END_DOCTYPE("EndDoctypeDeclHandler"),
    ENTITY("EntityDeclHandler"),
    XML_DECLARATION("XmlDeclHandler"),
    ELEMENT_DECLARATION("ElementDeclHandler"),
    ATTRIBUTE_DECLARATION("AttlistDeclHandler"),
    SKIPPED_ENTITY("SkippedEntityHandler");

    final String attribute;

    XmlEvent(String attribute) {
        this.attribute = attribute;
    }
}
