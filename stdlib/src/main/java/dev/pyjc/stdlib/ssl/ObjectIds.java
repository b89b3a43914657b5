package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The object identifiers that occur in the names and purposes of certificates, with OpenSSL's numbers and names. */
final class ObjectIds {
    static final String COMMON_NAME = "2.5.4.3";
    static final String SERVER_AUTH = "1.3.6.1.5.5.7.3.1";
    static final String CLIENT_AUTH = "1.3.6.1.5.5.7.3.2";

    private static final List<Entry> ENTRIES = """
            13,CN,commonName,2.5.4.3
            14,C,countryName,2.5.4.6
            15,L,localityName,2.5.4.7
            16,ST,stateOrProvinceName,2.5.4.8
            17,O,organizationName,2.5.4.10
            18,OU,organizationalUnitName,2.5.4.11
            48,emailAddress,emailAddress,1.2.840.113549.1.9.1
            49,unstructuredName,unstructuredName,1.2.840.113549.1.9.2
            99,GN,givenName,2.5.4.42
            100,SN,surname,2.5.4.4
            101,initials,initials,2.5.4.43
            105,serialNumber,serialNumber,2.5.4.5
            106,title,title,2.5.4.12
            107,description,description,2.5.4.13
            129,serverAuth,TLS Web Server Authentication,1.3.6.1.5.5.7.3.1
            130,clientAuth,TLS Web Client Authentication,1.3.6.1.5.5.7.3.2
            131,codeSigning,Code Signing,1.3.6.1.5.5.7.3.3
            132,emailProtection,E-mail Protection,1.3.6.1.5.5.7.3.4
            133,timeStamping,Time Stamping,1.3.6.1.5.5.7.3.8
            173,name,name,2.5.4.41
            174,dnQualifier,dnQualifier,2.5.4.46
            180,OCSPSigning,OCSP Signing,1.3.6.1.5.5.7.3.9
            391,DC,domainComponent,0.9.2342.19200300.100.1.25
            458,UID,userId,0.9.2342.19200300.100.1.1
            510,pseudonym,pseudonym,2.5.4.65
            660,street,streetAddress,2.5.4.9
            661,postalCode,postalCode,2.5.4.17
            860,businessCategory,businessCategory,2.5.4.15
            955,jurisdictionL,jurisdictionLocalityName,1.3.6.1.4.1.311.60.2.1.1
            956,jurisdictionST,jurisdictionStateOrProvinceName,1.3.6.1.4.1.311.60.2.1.2
            957,jurisdictionC,jurisdictionCountryName,1.3.6.1.4.1.311.60.2.1.3
            1089,organizationIdentifier,organizationIdentifier,2.5.4.97
            """.lines()
            .map(line -> line.split(",", -1))
            .map(fields -> new Entry(Long.parseLong(fields[0]), fields[1], fields[2], fields[3]))
            .toList();

    private record Entry(long number, String shortName, String longName, String dotted) {
        Object toTuple() {
            return PyTuple.of(number, PyStr.of(shortName), PyStr.of(longName), PyStr.of(dotted));
        }
    }

    private ObjectIds() {}

    private static Optional<Entry> find(Predicate<Entry> test) {
        return ENTRIES.stream().filter(test).findFirst();
    }

    /** The long name of an identifier, or its dotted form if it has none. */
    static String longName(String dotted) {
        return find(entry -> entry.dotted.equals(dotted)).map(Entry::longName).orElse(dotted);
    }

    /** Returns the number, short name, long name and dotted form of an identifier. */
    @Export("txt, name=False")
    static Object txt2obj(String text, boolean name) {
        return find(entry -> entry.dotted.equals(text)
                        || (name && (entry.shortName.equals(text) || entry.longName.equals(text))))
                .orElseThrow(() -> Errors.valueError("unknown object '" + text + "'"))
                .toTuple();
    }

    /** As txt2obj(), for the number of an identifier. */
    @Export
    static Object nid2obj(int nid) {
        return find(entry -> entry.number == nid)
                .orElseThrow(() -> Errors.valueError(nid < 0 ? "NID must be positive." : "unknown NID " + nid))
                .toTuple();
    }
}
