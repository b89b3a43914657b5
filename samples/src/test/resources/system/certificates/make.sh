#!/bin/sh
# Makes the test authority and its certificates again. The keys protect nothing.
set -e
cd "$(dirname "$0")"
curve="-newkey ec -pkeyopt ec_paramgen_curve:P-256"
authority() { # name, further options
  name=$1; shift
  openssl req -x509 $curve -nodes -days 36500 -subj "/CN=Test $name" -keyout "$name.key" -out "$name.pem" \
    -addext keyUsage=critical,keyCertSign,cRLSign "$@"
}
leaf() { # name, issuer, further options
  name=$1 issuer=$2; shift 2
  openssl req -x509 -nodes -days 36500 -subj "/O=Test/CN=$name" -CA "$issuer.pem" -CAkey "$issuer.key" \
    -keyout "$name.key" -out "$name.pem" -addext basicConstraints=critical,CA:FALSE "$@"
}
names="subjectAltName=DNS:localhost,DNS:*.wild.test,IP:127.0.0.1"
authority root
authority middle -CA root.pem -CAkey root.key
authority limited -addext "nameConstraints=critical,permitted;DNS:elsewhere.test"
leaf server middle -newkey rsa:2048 -addext "$names" -addext extendedKeyUsage=serverAuth
leaf client root $curve -addext "$names" -addext extendedKeyUsage=clientAuth
leaf forged client $curve -addext "$names"
leaf outside limited $curve -addext "$names"
openssl req -new -key client.key -subj /CN=localhost |
  openssl x509 -req -CA root.pem -CAkey root.key -days -1 -out expired.pem
cat middle.pem >> server.pem
cat client.pem >> forged.pem
openssl rsa -in server.key -traditional -out server-pkcs1.key
openssl rsa -in server.key -traditional -aes128 -passout pass:secret -out server-pkcs1-encrypted.key
openssl pkcs8 -topk8 -in server.key -passout pass:secret -out server-pkcs8-encrypted.key
openssl ec -in client.key -out client-sec1.key
rm root.key middle.key limited.key
