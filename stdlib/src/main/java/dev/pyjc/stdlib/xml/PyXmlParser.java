package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.util.Arrays;

/** XML parser. */
final class PyXmlParser extends PyObject {
    static final PyType TYPE = PyType.builtin("pyexpat.xmlparser", PyXmlParser.class);

    private static final long READ_SIZE = 2048;

    private final XmlDocument document;
    private final XmlHandlers handlers;
    private XmlError error;
    private boolean finished;
    private boolean parsing;

    PyXmlParser(XmlDocument document) {
        super(TYPE);
        this.document = document;
        this.handlers = document.handlers;
    }

    /** The attribute that holds the handler of one event. */
    static final class HandlerAttribute extends PyObject {
        static final PyType TYPE = PyType.builtin("pyexpat.handler_descriptor", HandlerAttribute.class);

        private final XmlEvent event;

        private HandlerAttribute(XmlEvent event) {
            super(TYPE);
            this.event = event;
        }

        @Method("instance, owner=None, /")
        Object __get__(Object instance, Object owner) {
            return instance instanceof PyXmlParser parser ? parser.handlers.get(event) : this;
        }

        @Method
        void __set__(PyXmlParser parser, Object handler) {
            parser.handlers.set(event, handler);
        }

        @Method
        void __delete__(PyXmlParser parser) {
            throw Errors.runtimeError("Cannot delete attribute");
        }
    }

    @Init
    static void init(PyDict members) {
        for (XmlEvent event : XmlEvent.values()) {
            members.putString(event.attribute, new HandlerAttribute(event));
        }
    }

    private PyError failure(XmlError cause, String message) {
        long line = document.input.line();
        long column = document.input.column();
        PyError failure = Errors.of(ExpatModule.ERROR, message + ": line " + line + ", column " + column);
        Attributes.set(failure.value, "code", cause.code());
        Attributes.set(failure.value, "lineno", line);
        Attributes.set(failure.value, "offset", column);
        return failure;
    }

    private PyError failure(XmlError cause) {
        return failure(cause, cause.message);
    }

    private synchronized void feed(Buffer data, boolean last) {
        if (parsing) {
            throw Errors.runtimeError("cannot call Parse() from within a handler");
        }
        if (error == null && finished) {
            error = XmlError.FINISHED;
        }
        if (error != null) {
            throw failure(error);
        }
        parsing = true;
        try {
            document.feed(data, last);
            finished = last;
        } catch (XmlError.Fault e) {
            error = e.error;
            throw failure(error);
        } catch (PyError e) {
            error = XmlError.ABORTED;
            throw e;
        } finally {
            parsing = false;
        }
    }

    /** Parse XML data. isfinal should be true at end of input. */
    @Method(value = "data, isfinal=False, /", name = "Parse")
    int parse(Object data, boolean last) {
        if (data instanceof PyStr text) {
            document.input.forcedEncoding = document.started ? document.input.forcedEncoding : "UTF-8";
            feed(Buffer.of(Utf8.encode(text)), last);
        } else {
            feed(Buffers.read(data), last);
        }
        handlers.flushText();
        return 1;
    }

    /** Parse XML data from file-like object. */
    @Method(name = "ParseFile")
    int parseFile(Object file) {
        Object read = Attributes.find(file, "read");
        if (read == null) {
            throw Errors.typeError("argument must have 'read' attribute");
        }
        do {
            Object chunk = Calls.call(read, READ_SIZE);
            if (!(chunk instanceof PyBytes || chunk instanceof PyByteArray)) {
                throw Errors.typeError("read() did not return a bytes object (type=" + Types.name(chunk) + ")");
            }
            feed(Buffers.read(chunk), Items.length(chunk) == 0);
        } while (!finished);
        handlers.flushText();
        return 1;
    }

    /** Create a parser for parsing an external entity based on the information passed to ExternalEntityRefHandler. */
    @Method(value = "context, encoding=None, /", name = "ExternalEntityParserCreate")
    Object createExternal(Object context, String encoding) {
        Coerce.instanceOrNull(context, PyStr.TYPE, "ExternalEntityParserCreate() argument 1");
        XmlDocument.Kind kind = context == Py.NONE ? XmlDocument.Kind.EXTERNAL_DTD : XmlDocument.Kind.EXTERNAL_CONTENT;
        XmlDocument child = new XmlDocument(kind, encoding, handlers.copy(), document.dtd, document.namespaces.copy());
        child.parameterParsing = document.parameterParsing;
        child.deferReparsing = document.deferReparsing;
        return new PyXmlParser(child);
    }

    /** Set the base URL for the parser. */
    @Method(name = "SetBase")
    void setBase(String base) {
        document.base = base;
    }

    /** Return base URL string for the parser. */
    @Method(name = "GetBase")
    String getBase() {
        return document.base;
    }

    /** Return the text that caused the current event, with the input that follows it. */
    @Method(name = "GetInputContext")
    byte[] getInputContext() {
        return parsing ? Arrays.copyOfRange(document.input.bytes, document.input.start, document.input.end) : null;
    }

    /** Controls parsing of parameter entities (including the external DTD subset). Returns true on success. */
    @Method(name = "SetParamEntityParsing")
    int setParamEntityParsing(int flag) {
        if (document.started && !finished) {
            return 0;
        }
        document.parameterParsing = flag;
        return 1;
    }

    /** Allows the application to provide an artificial external subset if one is not given by the document. */
    @Method(value = "flag=True, /", name = "UseForeignDTD")
    void useForeignDtd(boolean flag) {
        if (document.started && !finished) {
            throw failure(XmlError.CANT_CHANGE_FEATURE_ONCE_PARSING);
        }
        document.foreignDtd = flag;
    }

    /** Enable or disable waiting for much more input before an unfinished token is read again. */
    @Method(name = "SetReparseDeferralEnabled")
    void setReparseDeferral(boolean flag) {
        document.deferReparsing = flag;
    }

    /** Retrieve reparse deferral enabled status. */
    @Method(name = "GetReparseDeferralEnabled")
    boolean getReparseDeferral() {
        return document.deferReparsing;
    }

    private XmlBudget rootBudget() {
        if (document.kind != XmlDocument.Kind.DOCUMENT) {
            throw failure(XmlError.INVALID_ARGUMENT, "parser must be a root parser");
        }
        return document.dtd.budget;
    }

    /** Sets the number of bytes of memory from which its ratio to the input is limited. */
    @Method(name = "SetAllocTrackerActivationThreshold")
    void setMemoryThreshold(Object threshold) {
        BigInteger bytes = Convert.toBigInteger(threshold);
        if (bytes.signum() < 0) {
            throw Errors.valueError("Cannot convert negative int");
        }
        rootBudget().memoryThreshold =
                bytes.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    /** Sets the maximum ratio of memory in use to bytes of input. */
    @Method(name = "SetAllocTrackerMaximumAmplification")
    void setMemoryFactor(double factor) {
        if (Double.isNaN(factor) || factor < 1) {
            throw failure(XmlError.INVALID_ARGUMENT, "'max_factor' must be at least 1.0");
        }
        rootBudget().maxMemoryFactor = factor;
    }

    @Getter("ErrorCode")
    long errorCode() {
        return error == null ? 0 : error.code();
    }

    @Getter("CurrentLineNumber")
    long currentLineNumber() {
        return document.input.line();
    }

    @Getter("CurrentColumnNumber")
    long currentColumnNumber() {
        return document.input.column();
    }

    @Getter("CurrentByteIndex")
    long currentByteIndex() {
        return document.input.byteIndex();
    }

    @Getter("ErrorLineNumber")
    long errorLineNumber() {
        return document.input.line();
    }

    @Getter("ErrorColumnNumber")
    long errorColumnNumber() {
        return document.input.column();
    }

    @Getter("ErrorByteIndex")
    long errorByteIndex() {
        return document.input.byteIndex();
    }

    @Getter
    boolean ordered_attributes() {
        return handlers.orderedAttributes;
    }

    @Setter
    void ordered_attributes(Object value) {
        handlers.orderedAttributes = Convert.truth(value);
    }

    @Getter
    boolean specified_attributes() {
        return handlers.specifiedAttributes;
    }

    @Setter
    void specified_attributes(Object value) {
        handlers.specifiedAttributes = Convert.truth(value);
    }

    @Getter
    boolean namespace_prefixes() {
        return handlers.namespacePrefixes;
    }

    @Setter
    void namespace_prefixes(Object value) {
        handlers.namespacePrefixes = Convert.truth(value);
    }

    @Getter
    boolean buffer_text() {
        return handlers.bufferText;
    }

    @Setter
    void buffer_text(Object value) {
        handlers.bufferText = Convert.truth(value);
        if (!handlers.bufferText) {
            handlers.flushText();
        }
    }

    @Getter
    int buffer_size() {
        return handlers.bufferSize;
    }

    @Setter
    void buffer_size(Object value) {
        if (Ints.unwrap(value) == null) {
            throw Errors.typeError("buffer_size must be an integer");
        }
        long size = Convert.toLong(value);
        if (size <= 0 || size > Integer.MAX_VALUE) {
            throw Errors.valueError("buffer_size must "
                    + (size <= 0 ? "be greater than zero" : "not be greater than " + Integer.MAX_VALUE));
        }
        if (size != handlers.bufferSize) {
            handlers.flushText();
            handlers.bufferSize = (int) size;
        }
    }

    @Getter
    int buffer_used() {
        return handlers.pendingSize();
    }

    @Getter
    Object intern() {
        return handlers.interned;
    }
}
