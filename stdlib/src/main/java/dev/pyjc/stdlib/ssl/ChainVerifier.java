package dev.pyjc.stdlib.ssl;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.PKIXReason;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CRL;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Set;

/**
 * Finds the chain from a peer's certificate to a trusted one, and checks it. The checks that OpenSSL has its own
 * words for, or that the JDK spares a trust anchor, come first; then the JDK's PKIX validator must agree.
 */
final class ChainVerifier {
    static final int CRL_OF_LEAF = 4;
    static final int CRL_OF_ALL = 8;
    static final int STRICT = 0x20;
    static final int TRUSTED_FIRST = 0x8000;
    static final int PARTIAL_CHAIN = 0x80000;

    private static final int LONGEST_CHAIN = 100;
    private static final int SIGNS_CERTIFICATES = 5;
    private static final int SIGNS_LISTS = 6;
    private static final int[] RSA_BITS_BY_LEVEL = {0, 1024, 2048, 3072, 7680, 15_360};

    private final TrustStore store;
    private final long flags;
    private final int securityLevel;
    private final Date now = Date.from(Instant.now());

    ChainVerifier(TrustStore store, long flags, int securityLevel) {
        this.store = store;
        this.flags = flags;
        this.securityLevel = securityLevel;
    }

    /** Returns the chain from the peer's certificate to the trusted one. The host is null if none is to be checked. */
    List<X509Certificate> verify(List<X509Certificate> presented, String purpose, String host) throws Untrusted {
        List<X509Certificate> chain = build(presented);
        try {
            for (int depth = chain.size() - 1; depth >= 0; depth--) {
                checkOne(chain, depth, purpose);
            }
            if (chain.size() > 1) {
                validatePath(chain);
                checkNamesPermitted(chain, host);
            }
        } catch (Untrusted refused) {
            throw refused;
        } catch (GeneralSecurityException | IOException failure) {
            boolean aboutNames = failure instanceof CertPathValidatorException invalid
                    && invalid.getReason() == PKIXReason.INVALID_NAME;
            throw new Untrusted(aboutNames ? 47 : 1, aboutNames ? "permitted subtree violation" : failure.getMessage());
        }
        return chain;
    }

    private List<X509Certificate> build(List<X509Certificate> presented) throws Untrusted {
        List<X509Certificate> chain = new ArrayList<>(presented.subList(0, 1));
        while (true) {
            X509Certificate last = chain.get(chain.size() - 1);
            boolean trusted = store.withSubject(last.getSubjectX500Principal()).contains(last);
            if (trusted && (isSelfIssued(last) || (flags & PARTIAL_CHAIN) != 0)) {
                return chain;
            }
            X509Certificate issuer = issuerAmong(store.withSubject(last.getIssuerX500Principal()), chain);
            if (issuer == null && !trusted) {
                issuer = issuerAmong(presented, chain);
            }
            if (issuer == null && isSelfIssued(last)) {
                throw chain.size() == 1
                        ? new Untrusted(18, "self-signed certificate")
                        : new Untrusted(19, "self-signed certificate in certificate chain");
            }
            Untrusted.unless(issuer != null || !trusted || chain.size() == 1, 2, "unable to get issuer certificate");
            Untrusted.unless(issuer != null, 20, "unable to get local issuer certificate");
            Untrusted.unless(chain.size() < LONGEST_CHAIN, 22, "certificate chain too long");
            chain.add(issuer);
        }
    }

    private static boolean isSelfIssued(X509Certificate certificate) {
        return certificate.getSubjectX500Principal().equals(certificate.getIssuerX500Principal());
    }

    /** The candidate that signed the last of the chain and expires latest, or null. */
    private static X509Certificate issuerAmong(List<X509Certificate> candidates, List<X509Certificate> chain) {
        X509Certificate last = chain.get(chain.size() - 1);
        return candidates.stream()
                .filter(candidate -> !chain.contains(candidate) && signed(candidate, last))
                .max(Comparator.comparing(X509Certificate::getNotAfter))
                .orElse(null);
    }

    private static boolean signed(X509Certificate issuer, X509Certificate certificate) {
        if (!issuer.getSubjectX500Principal().equals(certificate.getIssuerX500Principal())) {
            return false;
        }
        try {
            certificate.verify(issuer.getPublicKey());
            return true;
        } catch (GeneralSecurityException otherKey) {
            return false;
        }
    }

    private void checkOne(List<X509Certificate> chain, int depth, String purpose) throws GeneralSecurityException {
        X509Certificate certificate = chain.get(depth);
        boolean isAnchor = depth == chain.size() - 1;
        Untrusted.unless(!now.before(certificate.getNotBefore()), 9, "certificate is not yet valid");
        Untrusted.unless(!now.after(certificate.getNotAfter()), 10, "certificate has expired");
        if (depth > 0 && !(isAnchor && certificate.getVersion() == 1)) {
            Untrusted.unless(
                    certificate.getBasicConstraints() >= 0 && allows(certificate, SIGNS_CERTIFICATES),
                    79,
                    "invalid CA certificate");
            long below = chain.subList(1, depth).stream()
                    .filter(issued -> !isSelfIssued(issued))
                    .count();
            Untrusted.unless(below <= certificate.getBasicConstraints(), 25, "path length constraint exceeded");
        }
        List<String> purposes = certificate.getExtendedKeyUsage();
        Untrusted.unless(purposes == null || purposes.contains(purpose), 26, "unsuitable certificate purpose");
        Untrusted.unless(
                depth > 0 || allows(certificate, 0) || allows(certificate, 2) || allows(certificate, 4),
                26,
                "unsuitable certificate purpose");
        if (certificate.getPublicKey() instanceof RSAKey key
                && key.getModulus().bitLength() < RSA_BITS_BY_LEVEL[securityLevel]) {
            throw depth == 0
                    ? new Untrusted(66, "EE certificate key too weak")
                    : new Untrusted(67, "CA certificate key too weak");
        }
        Untrusted.unless(
                isAnchor || securityLevel == 0 || !certificate.getSigAlgName().matches("(MD\\d|SHA1)with.*"),
                68,
                "CA signature digest algorithm too weak");
        if ((flags & STRICT) != 0 && chain.size() > 1) {
            checkStrictly(certificate, isAnchor);
        }
        if ((flags & CRL_OF_LEAF) != 0 && (depth == 0 || (flags & CRL_OF_ALL) != 0)) {
            checkRevocation(certificate, chain.get(isAnchor ? depth : depth + 1));
        }
    }

    private static boolean allows(X509Certificate certificate, int usage) {
        return certificate.getKeyUsage() == null || certificate.getKeyUsage()[usage];
    }

    private static void checkStrictly(X509Certificate certificate, boolean isAnchor) throws Untrusted {
        if (certificate.getBasicConstraints() >= 0) {
            Untrusted.unless(
                    certificate.getCriticalExtensionOIDs().contains("2.5.29.19"),
                    89,
                    "Basic Constraints of CA cert not marked critical");
            Untrusted.unless(certificate.getKeyUsage() != null, 92, "CA cert does not include key usage extension");
            Untrusted.unless(certificate.getExtensionValue("2.5.29.14") != null, 86, "Missing Subject Key Identifier");
        }
        Untrusted.unless(
                isAnchor || certificate.getVersion() < 3 || certificate.getExtensionValue("2.5.29.35") != null,
                85,
                "Missing Authority Key Identifier");
    }

    private void checkRevocation(X509Certificate certificate, X509Certificate issuer) throws Untrusted {
        X509CRL list = store.revocationLists().stream()
                .filter(candidate -> candidate.getIssuerX500Principal().equals(certificate.getIssuerX500Principal()))
                .max(Comparator.comparing(X509CRL::getThisUpdate))
                .orElseThrow(() -> new Untrusted(3, "unable to get certificate CRL"));
        try {
            list.verify(issuer.getPublicKey());
        } catch (GeneralSecurityException forged) {
            throw new Untrusted(8, "CRL signature failure");
        }
        Untrusted.unless(allows(issuer, SIGNS_LISTS), 35, "key usage does not include CRL signing");
        Untrusted.unless(!now.before(list.getThisUpdate()), 11, "CRL is not yet valid");
        Untrusted.unless(list.getNextUpdate() == null || !now.after(list.getNextUpdate()), 12, "CRL has expired");
        Untrusted.unless(!list.isRevoked(certificate), 23, "certificate revoked");
    }

    private static void validatePath(List<X509Certificate> chain) throws GeneralSecurityException {
        int top = chain.size() - 1;
        PKIXParameters parameters = new PKIXParameters(Set.of(new TrustAnchor(chain.get(top), null)));
        parameters.setRevocationEnabled(false);
        parameters.setPolicyQualifiersRejected(false);
        CertPathValidator.getInstance("PKIX")
                .validate(CertificateFactory.getInstance("X.509").generateCertPath(chain.subList(0, top)), parameters);
    }

    /** The JDK ignores the name constraints of an anchor. */
    private static void checkNamesPermitted(List<X509Certificate> chain, String host) throws Untrusted, IOException {
        X509Certificate anchor = chain.get(chain.size() - 1);
        if (anchor.getExtensionValue("2.5.29.30") == null) {
            return;
        }
        X509CertSelector selector = new X509CertSelector();
        if (host != null && HostNames.address(host) == null) {
            selector.addPathToName(CertificateFields.DNS_NAME & 0xF, host);
        }
        for (Der name : CertificateFields.of(chain.get(0)).alternativeNames()) {
            if (name.tag == CertificateFields.DNS_NAME) {
                selector.addPathToName(name.tag & 0xF, name.text().replace('*', 'x'));
            } else if (name.tag == CertificateFields.IP_ADDRESS) {
                selector.addPathToName(name.tag & 0xF, Der.encode(Der.OCTET_STRING, name.content()));
            }
        }
        Untrusted.unless(selector.match(anchor), 47, "permitted subtree violation");
    }
}
