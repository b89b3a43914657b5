package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.security.cert.X509Certificate;
import java.util.Base64;

/** One certificate of a chain. */
final class PyCertificate extends PyObject {
    static final PyType TYPE = PyType.builtin("_ssl.Certificate", PyCertificate.class);

    private static final int PEM = 1;
    private static final int DER = 2;

    private final X509Certificate certificate;

    PyCertificate(X509Certificate certificate) {
        super(TYPE);
        this.certificate = certificate;
    }

    /** Returns the certificate as text (ENCODING_PEM) or as bytes (ENCODING_DER). */
    @Method("format=1")
    Object public_bytes(int format) {
        byte[] encoded = CertificateFields.encoded(certificate);
        return switch (format) {
            case DER -> PyBytes.of(encoded);
            case PEM ->
                PyStr.of("-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encoded)
                        + "\n-----END CERTIFICATE-----\n");
            default -> throw Errors.valueError("Unsupported format");
        };
    }

    /** Returns the fields, as getpeercert() does. */
    @Method
    Object get_info() {
        return CertificateFields.of(certificate).toDict();
    }

    @Method
    Object __eq__(Object other) {
        return other instanceof PyCertificate that ? (Object) certificate.equals(that.certificate) : Py.NOT_IMPLEMENTED;
    }

    @Method
    long __hash__() {
        return Integer.toUnsignedLong(certificate.hashCode());
    }

    @Method
    String __repr__() {
        return "<_ssl.Certificate "
                + Convert.repr(PyStr.of(certificate.getSubjectX500Principal().getName())) + ">";
    }
}
