package dev.pyjc.stdlib.socket;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** The system's tables of services and of protocols, with the best known entries for a system that has none. */
final class NetworkTables {
    private static final String USUAL_SERVICES = "echo 7,daytime 13,ftp-data 20,ftp 21,ssh 22,telnet 23,smtp 25 mail,"
            + "domain 53,http 80 www,pop3 110,nntp 119,ntp 123,imap2 143 imap,snmp 161,ldap 389,https 443,"
            + "submission 587,imaps 993,pop3s 995";
    private static final String USUAL_PROTOCOLS = "ip 0 IP,icmp 1 ICMP,tcp 6 TCP,udp 17 UDP,ipv6 41 IPv6";

    /** A line of a table. The protocol is null if the entry is for every protocol. */
    record Entry(List<String> names, int number, String protocol) {
        boolean serves(String wanted) {
            return wanted == null
                    || (protocol == null ? wanted.equals("tcp") || wanted.equals("udp") : wanted.equals(protocol));
        }
    }

    private NetworkTables() {}

    /** The port of a service, or -1; a null protocol stands for any. */
    static int port(String service, String protocol) {
        return numberOf(read("services", USUAL_SERVICES), service, protocol);
    }

    /** The service on a port, or null. */
    static String service(int port, String protocol) {
        for (Entry entry : read("services", USUAL_SERVICES)) {
            if (entry.number() == port && entry.serves(protocol)) {
                return entry.names().get(0);
            }
        }
        return null;
    }

    /** The number of a protocol, or -1. */
    static int protocol(String name) {
        return numberOf(read("protocols", USUAL_PROTOCOLS), name, null);
    }

    private static int numberOf(List<Entry> entries, String name, String protocol) {
        for (Entry entry : entries) {
            if (entry.names().contains(name) && entry.serves(protocol)) {
                return entry.number();
            }
        }
        return -1;
    }

    private static List<Entry> read(String table, String usual) {
        String windows = System.getenv("SystemRoot");
        Path file = windows == null ? Path.of("/etc", table) : Path.of(windows, "System32", "drivers", "etc", table);
        List<String> lines;
        try {
            lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        } catch (IOException absent) {
            lines = List.of(usual.split(",", -1));
        }
        List<Entry> entries = new ArrayList<>();
        for (String line : lines) {
            List<String> words = new ArrayList<>();
            for (StringTokenizer each = new StringTokenizer(line.split("#", -1)[0]); each.hasMoreTokens(); ) {
                words.add(each.nextToken());
            }
            if (words.size() >= 2) {
                String[] number = words.remove(1).split("/", -1);
                entries.add(new Entry(
                        words, (int) IpAddresses.digits(number[0], 10), number.length > 1 ? number[1] : null));
            }
        }
        return entries;
    }
}
