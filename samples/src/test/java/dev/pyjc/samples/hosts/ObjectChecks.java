package dev.pyjc.samples.hosts;

import static dev.pyjc.samples.hosts.Checks.fails;
import static dev.pyjc.samples.hosts.Checks.holds;
import static dev.pyjc.samples.hosts.Checks.same;

import dev.pyjc.api.DynamicObject;
import dev.pyjc.api.Operator;
import dev.pyjc.api.PropertyBag;
import dev.pyjc.api.PythonException;
import dev.pyjc.api.PythonFunction;
import dev.pyjc.api.PythonObject;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.Scope;
import dev.pyjc.api.Signature;
import dev.pyjc.api.TypeRef;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Python objects in Java, and dynamic Java objects in Python. */
final class ObjectChecks {
    private static final String ACCOUNT = """
            class Account:
                def __init__(self, owner): self.owner, self.cents = owner, 0
                def pay_in(self, cents: int, *more, note: str | None = None) -> int:
                    '''Adds money.

                    In cents.'''
                    self.cents += cents + sum(more)
                    return self.cents
                def history(self): return [self.cents]
                def __eq__(self, other): return self.owner == other.owner
                def __str__(self): return 'account of ' + self.owner
            """;

    /** What Java wants of an account. */
    interface Account {
        int payIn(int... amounts);

        String getOwner();

        void setOwner(String owner);

        List<Double> history();

        default String label() {
            return "for " + getOwner();
        }
    }

    /** Records what Python asks of it. */
    private static final class Path implements DynamicObject {
        private final String text;

        Path(String text) {
            this.text = text;
        }

        @Override
        public Object getAttribute(String name) {
            if (name.equals("forbidden")) {
                throw new PythonException("PermissionError", name);
            }
            return new Path(text + "." + name);
        }

        @Override
        public Object call(List<Object> arguments, Map<String, Object> keywords) {
            return text + arguments + keywords;
        }

        @Override
        public Object getItem(Object key) {
            return new Path(text + "[" + key + "]");
        }

        @Override
        public Object binary(Operator operator, Object left, Object right) {
            return operator == Operator.XOR ? UNHANDLED : left + " " + operator + " " + right;
        }

        @Override
        public Object unary(Operator operator) {
            return operator == Operator.NEGATE ? "-" + text : UNHANDLED;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private ObjectChecks() {}

    static void members(PythonRuntime python) {
        Scope scope = python.newScope();
        scope.run(ACCOUNT);
        PythonObject type = scope.get("Account", PythonObject.class);
        PythonObject account = (PythonObject) type.call("Ada");
        same(6L, account.invoke("pay_in", 1, 2, 3));
        account.set("cents", 10);
        PythonObject payIn = account.get("pay_in", PythonObject.class);
        same(15L, payIn.callWithKeywords(List.of(), Map.of("cents", 5)));
        same(List.of("cents", "history", "owner", "pay_in"), account.names());
        same("account of Ada", account.toString());
        same("Account", account.typeName());
        same(account, type.call("Ada"));
        holds(payIn.isCallable() && !account.isCallable() && account.remove("cents"));
        same(Optional.of("Adds money.\n\nIn cents."), payIn.doc());
        Signature signature = payIn.signature();
        same("(cents: int, *more, note: str | None = None) -> int", signature.toString());
        Signature.Parameter note = signature.parameters().get(2);
        same(List.of("note", Signature.Kind.KEYWORD_ONLY), List.of(note.name(), note.kind()));
        same(List.of(Optional.of("str | None"), Optional.of("None")), List.of(note.hint(), note.defaultText()));
        PythonObject list = scope.run("xs = [1, 2]\nxs", PythonObject.class);
        list.setItem(0, "a");
        same("a", scope.run("xs[0]"));
        same(2L, list.getItem(-1));
        same(
                0L,
                ((PythonObject) scope.run("(n for n in range(9 ** 9))"))
                        .iterator()
                        .next());
    }

    static void interfaces(PythonRuntime python) {
        Scope scope = python.newScope();
        Account account = scope.run(ACCOUNT + "a = Account('Ada')\na", Account.class);
        same(3, account.payIn(1, 2));
        account.setOwner("Bo");
        same("for Bo", account.label());
        same(List.of(3.0), account.history());
        scope.set("again", account);
        same(true, scope.run("again is a"));
        fails(PythonException.class, () -> scope.as(Account.class), "lacks", "pay_in");
        scope.run("def by_length(a, b): return len(a) - len(b)\ndef get_as_int(): return 4");
        Comparator<String> byLength = scope.get("by_length", new TypeRef<Comparator<String>>() {});
        same(
                List.of("ccc", "a"),
                Stream.of("a", "ccc").sorted(byLength.reversed()).toList());
        same(4, scope.as(IntSupplier.class).getAsInt());
        scope.set("count", (PythonFunction) arguments -> arguments.length);
        same(3L, scope.run("count(1, None, 'x')"));
    }

    static void dynamicObjects(PythonRuntime python) {
        Scope scope = python.newScope();
        scope.set("p", new Path("p"));
        same("p.a[1].b[2, x]{key=null}", scope.run("p.a[1].b(2, 'x', key=None)"));
        same(
                List.of("p ADD 1", "2 MULTIPLY p", "p GREATER 3", "p EQUAL 4", "-p"),
                scope.run("p + 1, 2 * p, 3 < p, p == 4, -p"));
        same(List.of("p", true), scope.run("str(p), bool(p) and {p: True}[p]"));
        same("forbidden", scope.run("try: p.forbidden\nexcept PermissionError as e: seen = str(e)\nseen"));
        for (String declined : List.of("p ^ 1", "~p", "len(p)", "p[1] = 2", "list(p)")) {
            fails(PythonException.class, () -> scope.run(declined), "TypeError");
        }
        fails(PythonException.class, () -> scope.run("p.a = 1"), "AttributeError");
        holds(scope.run("p.a") instanceof Path);
    }

    static void propertyBag(PythonRuntime python) {
        PropertyBag bag = new PropertyBag(Map.of("name", "Ada"));
        Scope scope = python.newScope();
        scope.set("bags", List.of(bag));
        scope.run("bag = bags[0]\nbag.greeting = 'Hi ' + bag.name\nbag['n'] = 1\nbag.n += 1\ndel bag.name");
        same(Map.of("greeting", "Hi Ada", "n", 2L), bag.asMap());
        same(
                List.of(List.of("greeting", "n"), 2L, true, false),
                scope.run("dir(bag), len(bag), 'n' in bag, hasattr(bag, 'name')"));
        same(6L, scope.run("bag.twice = lambda x: 2 * x\nbag.twice(3)"));
        fails(PythonException.class, () -> scope.run("bag['absent']"), "KeyError");
        fails(PythonException.class, () -> scope.run("del bag.absent"), "AttributeError");
        fails(PythonException.class, () -> scope.run("bag()"), "not callable");
    }
}
