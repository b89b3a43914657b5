package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The suites that a cipher list in OpenSSL's syntax selects. Those of TLS 1.3 are always on. */
record CipherList(List<CipherSuite> suites, int securityLevel) {
    static final String DEFAULT_TEXT = "@SECLEVEL=2:ECDH+AESGCM:ECDH+CHACHA20:ECDH+AES:DHE+AES:!SHA1";

    static CipherList parse(String text, int levelBefore) {
        int level = levelBefore;
        List<CipherSuite> available = new ArrayList<>(CipherSuite.ALL);
        available.removeIf(CipherSuite::isForTls13);
        List<CipherSuite> chosen = new ArrayList<>();
        for (String rule : text.split("[:,; ]+|(?=@)", -1)) {
            if (rule.matches("@SECLEVEL=[0-5]")) {
                level = rule.charAt(rule.length() - 1) - '0';
            } else if (rule.equals("@STRENGTH")) {
                chosen.sort(Comparator.comparing(CipherSuite::bits).reversed());
            } else if (!rule.isEmpty()) {
                apply(rule, available, chosen);
            }
        }
        if (chosen.isEmpty()) {
            throw Errors.withArgs(SslErrors.ERROR, PyStr.of("No cipher can be selected."));
        }
        chosen.addAll(
                0, CipherSuite.ALL.stream().filter(CipherSuite::isForTls13).toList());
        return new CipherList(List.copyOf(chosen), level);
    }

    private static void apply(String rule, List<CipherSuite> available, List<CipherSuite> chosen) {
        char action = rule.charAt(0);
        List<String> words =
                List.of(rule.substring("!-+".indexOf(action) < 0 ? 0 : 1).split("\\+", -1));
        Predicate<CipherSuite> named = suite -> words.stream().allMatch(suite::matches);
        switch (action) {
            case '!' -> {
                available.removeIf(named);
                chosen.removeIf(named);
            }
            case '-' -> chosen.removeIf(named);
            case '+' -> chosen.sort(Comparator.comparing(named::test));
            default ->
                chosen.addAll(available.stream()
                        .filter(named)
                        .filter(suite -> !chosen.contains(suite))
                        .toList());
        }
    }
}
