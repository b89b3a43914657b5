/**
 * Runs Python inside a Java application. This package is the whole public API of pyjc.
 *
 * <pre>{@code
 * try (PythonRuntime python = PythonRuntime.create()) {
 *     Scope scope = python.newScope();
 *     scope.set("rate", 0.2);
 *     scope.run("def gross(net): return net * (1 + rate)");
 *     double gross = (Double) scope.invoke("gross", 100);
 * }
 * }</pre>
 *
 * <p><b>Hosting is not a sandbox.</b> A script has the rights of its host: it can read files, start processes, open
 * connections and use any Java class.
 *
 * <h2 id="values">Values</h2>
 *
 * <table class="striped">
 * <caption>What a value becomes when no type is asked for</caption>
 * <tr><th>Python<th>Java
 * <tr><td>{@code None}<td>{@code null}
 * <tr><td>{@code bool}, {@code float}, {@code str}, {@code bytes}
 *     <td>{@code Boolean}, {@code Double}, {@code String}, {@code byte[]}
 * <tr><td>{@code int}<td>{@code Long}, or {@code BigInteger} beyond 64 bits
 * <tr><td>{@code Decimal}<td>{@code BigDecimal}
 * <tr><td>{@code date}, {@code time}, {@code timedelta}<td>{@code LocalDate}, {@code LocalTime}, {@code Duration}
 * <tr><td>{@code datetime}<td>{@code LocalDateTime}, or {@code OffsetDateTime} if it has a zone
 * <tr><td>{@code list} and {@code tuple}, {@code dict}, {@code set}
 *     <td>An unmodifiable copy as a {@code List}, {@code Map} or {@code Set}, which is the original again when it is
 *     handed back
 * <tr><td>A Java object<td>That object
 * <tr><td>Anything else<td>{@link dev.pyjc.api.PythonObject}
 * </table>
 *
 * <p>The values in the first rows convert the other way too, as do the narrower Java numbers. Any other Java object,
 * a collection included, is shared with Python and not copied; {@link dev.pyjc.api.PythonRuntime#copyOf} makes a copy.
 *
 * <p>A method that takes a type also converts to the other primitive types, to arrays, to modifiable copies of
 * collections, to iterators, to enums by name, and to any interface. A value is never cut to fit.
 *
 * <h2>Threads and errors</h2>
 *
 * <p>Any thread may use any object of this package. Python code runs on the calling thread, and several threads run in
 * parallel. Every method that runs Python code or converts a value may throw {@link dev.pyjc.api.PythonException}, and
 * throws {@code IllegalStateException} once its runtime is closed. Only values may be null.
 *
 * <h2>Compatibility</h2>
 *
 * <p>Code that compiles against this package keeps working with later releases. Applications implement {@link
 * dev.pyjc.api.DynamicObject}, {@link dev.pyjc.api.ModuleProvider}, {@link dev.pyjc.api.PythonFunction} and {@link
 * dev.pyjc.api.VariableResolver}. The other interfaces are implemented by pyjc alone, and may gain methods.
 */
package dev.pyjc.api;
