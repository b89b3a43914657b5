/**
 * The {@code _sqlite3} module, on the native layer of sqlite-jdbc rather than on JDBC, whose rules for transactions and
 * types are not Python's. What that layer does not expose, such as parameter names and blobs, is done with SQL here.
 */
package dev.pyjc.stdlib.sqlite;
