package dev.pyjc.stdlib.ssl;

import java.net.Socket;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedKeyManager;

/** Gives the JDK the keys of the connection whose handshake is running. A key's alias is its algorithm. */
final class KeyChooser extends X509ExtendedKeyManager {
    private static String choose(String... algorithms) {
        Handshake handshake = Handshake.running();
        handshake.resumed = false;
        return Arrays.stream(algorithms)
                .filter(handshake.context.credentials::containsKey)
                .findFirst()
                .orElse(null);
    }

    @Override
    public String chooseEngineClientAlias(String[] algorithms, Principal[] issuers, SSLEngine engine) {
        return choose(algorithms);
    }

    @Override
    public String chooseEngineServerAlias(String algorithm, Principal[] issuers, SSLEngine engine) {
        return choose(algorithm);
    }

    @Override
    public String chooseClientAlias(String[] algorithms, Principal[] issuers, Socket socket) {
        return choose(algorithms);
    }

    @Override
    public String chooseServerAlias(String algorithm, Principal[] issuers, Socket socket) {
        return choose(algorithm);
    }

    @Override
    public String[] getClientAliases(String algorithm, Principal[] issuers) {
        return choose(algorithm) == null ? null : new String[] {algorithm};
    }

    @Override
    public String[] getServerAliases(String algorithm, Principal[] issuers) {
        return getClientAliases(algorithm, issuers);
    }

    @Override
    public X509Certificate[] getCertificateChain(String alias) {
        return Handshake.running().context.credentials.get(alias).chain().toArray(X509Certificate[]::new);
    }

    @Override
    public PrivateKey getPrivateKey(String alias) {
        return Handshake.running().context.credentials.get(alias).key();
    }
}
