package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import java.security.cert.X509Certificate;
import java.util.List;

/** The methods of a context that load keys and certificates, and that tell what is loaded. */
final class ContextFiles {
    private ContextFiles() {}

    /** Loads a certificate, its issuers and its private key. The password may be a function that returns it. */
    @Method("certfile, keyfile=None, password=None")
    static void load_cert_chain(PySslContext self, Object certfile, Object keyfile, Object password) {
        Credential credential = Credential.load(certfile, keyfile, password);
        self.credentials.put(credential.key().getAlgorithm(), credential);
    }

    /** Trusts the certificates in a PEM file, in a folder with hashed names, or in PEM text or DER bytes. */
    @Method("cafile=None, capath=None, cadata=None")
    static void load_verify_locations(PySslContext self, Object cafile, Object capath, Object cadata) {
        if (cafile == Py.NONE && capath == Py.NONE && cadata == Py.NONE) {
            throw Errors.typeError("cafile, capath and cadata cannot be all omitted");
        }
        if (capath != Py.NONE) {
            self.trust.addFolder(Pem.fileName(capath, "capath"));
        }
        if (cadata != Py.NONE) {
            loadData(self.trust, cadata);
        }
        if (cafile != Py.NONE && !self.trust.add(Pem.readArgument(cafile, "cafile"))) {
            throw SslErrors.of("X509", "NO_CERTIFICATE_OR_CRL_FOUND", "no certificate or crl found");
        }
    }

    private static void loadData(TrustStore trust, Object data) {
        if (data instanceof PyStr text ? !text.isAscii() : !Buffers.supports(data)) {
            throw Errors.typeError("cadata should be an ASCII string or a bytes-like object");
        } else if (Items.length(data) == 0) {
            throw Errors.valueError("Empty certificate data");
        } else if (!(data instanceof PyStr)) {
            trust.addEncoded(Buffers.bytes(data));
        } else if (!trust.add(Pem.parse(data.toString()))) {
            throw SslErrors.plain("no start line: cadata does not contain a certificate");
        }
    }

    /** Trusts what SSL_CERT_FILE and SSL_CERT_DIR name, or else what the system and the JDK trust. */
    @Method
    static void set_default_verify_paths(PySslContext self) {
        self.trust.addDefaults();
    }

    /** Raises NotImplementedError for a valid file, as the JDK chooses its own groups. */
    @Method
    static void load_dh_params(PySslContext self, Object path) {
        if (Pem.readArgument(path, "path").stream().noneMatch(block -> block.label.equals("DH PARAMETERS"))) {
            throw SslErrors.of("PEM", "NO_START_LINE", "no start line");
        }
        throw Errors.notImplementedError(
                "the JDK uses the Diffie-Hellman groups of RFC 7919; leave out load_dh_params()");
    }

    private static List<X509Certificate> authorities(PySslContext context) {
        return context.trust.certificates().stream()
                .filter(each -> each.getBasicConstraints() >= 0 || each.getVersion() == 1)
                .toList();
    }

    /** Returns the numbers of loaded certificates, revocation lists and certificates of authorities. */
    @Method
    static Object cert_store_stats(PySslContext self) {
        PyDict counts = new PyDict();
        counts.putString("x509", (long) self.trust.certificates().size());
        counts.putString("crl", (long) self.trust.revocationLists().size());
        counts.putString("x509_ca", (long) authorities(self).size());
        return counts;
    }

    /** Returns the loaded certificates of authorities, as dicts or as bytes. */
    @Method("binary_form=False")
    static Object get_ca_certs(PySslContext self, boolean binary) {
        return PyList.wrap(authorities(self).stream()
                .map(CertificateFields::encoded)
                .map(encoded -> binary ? PyBytes.of(encoded) : new CertificateFields(encoded).toDict())
                .toArray());
    }
}
