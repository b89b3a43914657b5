package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.stdlib.socket.IpAddresses;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Decides whether a certificate is for a host, by RFC 6125. A wildcard stands for exactly the first label. */
final class HostNames {
    private HostNames() {}

    /** The bytes of a host that is given as an IP address, or null. */
    static byte[] address(String host) {
        return host.indexOf(':') < 0 ? IpAddresses.parseIpv4(host) : IpAddresses.parseIpv6(host);
    }

    static void check(X509Certificate certificate, String host, boolean triesCommonName) throws Untrusted {
        CertificateFields fields = CertificateFields.of(certificate);
        byte[] address = address(host);
        List<Der> names = fields.alternativeNames().stream()
                .filter(name ->
                        name.tag == (address == null ? CertificateFields.DNS_NAME : CertificateFields.IP_ADDRESS))
                .toList();
        if (address != null) {
            if (names.stream().noneMatch(name -> Arrays.equals(name.content(), address))) {
                throw new Untrusted(64, "IP address mismatch, certificate is not valid for '" + host + "'.");
            }
            return;
        }
        Stream<String> patterns = names.isEmpty() && triesCommonName
                ? fields.commonNames().stream()
                : names.stream().map(Der::text);
        if (patterns.noneMatch(pattern -> matches(pattern, host))) {
            throw new Untrusted(62, "Hostname mismatch, certificate is not valid for '" + host + "'.");
        }
    }

    private static boolean matches(String pattern, String host) {
        if (!FileNames.isAscii(pattern)) {
            return false;
        }
        int dot = host.indexOf('.');
        boolean isWildcard = pattern.matches("\\*(\\.[A-Za-z0-9-]+){2,}");
        return isWildcard
                ? dot > 0 && pattern.substring(1).equalsIgnoreCase(host.substring(dot))
                : pattern.equalsIgnoreCase(host);
    }
}
