import static dev.pyjc.samples.hosts.Checks.fails;
import static dev.pyjc.samples.hosts.Checks.holds;
import static dev.pyjc.samples.hosts.Checks.inParallel;
import static dev.pyjc.samples.hosts.Checks.same;

import com.acme.Cart;
import com.acme.Item;
import com.acme.Point;
import com.acme.Pricing;
import com.acme.PricingError;
import com.acme.Rights;
import com.acme.Shape;
import com.acme.Shop;
import com.acme.Square;
import com.acme.Tier;
import dev.pyjc.api.PythonException;
import dev.pyjc.api.PythonObject;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.samples.hosts.Checks;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Calls two libraries through their typed classes. */
public final class TypedHost {
    private TypedHost() {}

    public static void main(String[] args) {
        Checks.run(
                TypedHost::threads,
                TypedHost::parameters,
                TypedHost::types,
                TypedHost::errors,
                TypedHost::classes,
                TypedHost::enums,
                TypedHost::names,
                TypedHost::neighbours);
    }

    /** Comes first, so that the threads also race to start the library. */
    private static void threads() throws Exception {
        inParallel(6, number -> {
            for (int i = 0; i < 500; i++) {
                Pricing.bump();
                same(1.5 * i, Pricing.lineTotal(1.5, i));
                same((double) i * i, new Square(i).area());
            }
        });
        same(3000L, Pricing.getCounter());
    }

    private static void parameters() {
        same(2.5, Pricing.lineTotal(2.5));
        same("AA!", Pricing.shout("a", 2));
        same("aa?", Pricing.shout("a", false, 2, "?"));
        same("(1, 2.0, 'c', True, b'\\x01', 6)", Pricing.six(1, 2, "c", true, new byte[] {1}, 6));
        same("(1, (2, 3), {})", Pricing.spread(1, 2, 3));
        same("(1, (), {'k': 'v'})", Pricing.spread(1, new long[0], Map.of("k", "v")));
        same(2L, Pricing.later(1));
        Pricing.setCounter(7);
        same(8L, Pricing.bump());
        same(1.0, Pricing.TAX);
        same(Pricing.GREETING, Pricing.getGreeting());
    }

    private static void types() {
        same(new byte[] {-1, 1}, Pricing.reverse(new byte[] {1, -1}));
        Map<String, List<Double>> prices = Pricing.prices(Map.of("a", List.of(1.5)));
        same(Map.of("A", Arrays.asList(1.5, null)), prices);
        same(Set.of(2L), Pricing.common(Set.of(1L, 2L), Set.of(2L)));
        same(Arrays.asList(2L, null), Arrays.asList(Pricing.half(5L), Pricing.half(null)));
        Iterator<Long> squares = Pricing.squares(Stream.iterate(2L, n -> n + 1)::iterator);
        same(List.of(4L, 9L), List.of(squares.next(), squares.next()));
        same(3.0, Pricing.total(List.of(1.0, 2.0).iterator()));
        same("ff", Pricing.apply(Long::toHexString, 255));
        same(6L, Pricing.adder(1).apply(2L, 3L));
        same(List.of(""), Pricing.keep(String::isEmpty, List.of("a", "")));
        same(3L, Pricing.anyCall(arguments -> arguments.length));
        same(new BigDecimal("2.20"), Pricing.double_(new BigDecimal("1.10")));
        same(
                LocalDateTime.of(2024, 2, 29, 12, 0),
                Pricing.due(LocalDate.of(2024, 2, 27), Duration.ofDays(2), LocalTime.NOON));
        same(OffsetDateTime.parse("2024-01-01T10:00Z"), Pricing.inUtc(OffsetDateTime.parse("2024-01-01T12:00+02:00")));
        same(List.of(1L, "a"), Pricing.pair());
        same(List.of("tuple", "dict"), List.of(Pricing.kind(Pricing.pair()), Pricing.kind(Map.of())));
        same(2L, Pricing.depth(List.of(List.of())));
        same(1L, ((PythonObject) Pricing.opened()).invoke("__enter__"));
    }

    private static void errors() {
        fails(PythonException.class, Pricing::wrongText, "pricing.wrong_text()", "str 'seven'");
        fails(PythonException.class, Pricing::wrongNone, "wrong_none", "None");
        fails(PythonException.class, Pricing::wrongItem, "wrong_item", "2.5");
        fails(PythonException.class, Pricing.wrongLater()::next, "wrong_later");
        fails(PythonException.class, Pricing::wrongClass, "wrong_class", "pricing.Item");
        fails(PythonException.class, Pricing::tooLarge, "too_large", "64 bits");
        fails(PythonException.class, Pricing::zoned, "zoned", "aware");
        fails(PythonException.class, () -> Pricing.reverse(null), "'data' of pricing.reverse()", "null");
        PythonException error = fails(PythonException.class, () -> Pricing.refuse("no"), "pricing.PricingError: no");
        holds(error.fileName().orElseThrow().endsWith("pricing.py") && error.line() > 1);
        same("no", error.value().orElseThrow().as(PricingError.class).toString());
        fails(IllegalStateException.class, error.value().orElseThrow().runtime()::close, "typed library");
    }

    private static void classes() {
        Item item = new Item("pen", 2.0, List.of("blue"), Tier.GOLD);
        item.setUnitPrice(3);
        same(List.of("pen", 3.0, 5L), List.of(item.getName(), item.getUnitPrice(), Item.getCount()));
        same(new Item("ink"), new Item("ink", 1.0, List.of()));
        same(item, Pricing.same(item));
        same(2L, new Point(1, 2).getY());
        same("Paris", Pricing.home().getCity());
        Shape largest = Pricing.largest(List.of(Square.unit(), new Square(3)));
        same("Square of 9.0", largest.describe());
        try (Square square = ((Square) largest).twin()) {
            square.setPerimeter(8);
            same(2.0, square.iterator().next());
            same(null, square.getLabel());
            same(List.of(true, 4L, 1L), List.of(square.isOpen(), Square.corners(), square.size()));
        }
        holds(!((Square) largest).isOpen());
        same(0, Shape.class.getConstructors().length);
        same("a, b", Shop.printReceipt(new Cart("a", "b")));
        same(0L, Cart.empty().size());
    }

    private static void enums() {
        same(List.of(Tier.BASIC, Tier.GOLD), List.of(Tier.values()));
        same(0.1, Pricing.rate(Tier.valueOf("BASIC").better()));
        same(List.of(2L, Tier.BASIC), List.of(Tier.GOLD.getValue(), Tier.getStandard()));
        same(3L, Pricing.both(Rights.getRead(), Rights.getWrite()).getValue());
    }

    private static void names() {
        same("own", new com.acme.String().toString_());
        List<String> names = Stream.of(Pricing.class, Cart.class, Point.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(Method::getName)
                .toList();
        holds(names.contains("default_"));
        holds(Collections.disjoint(
                names, List.of("private_", "onlyAsScript", "unlisted", "getCents", "getPrices", "setTax", "setX")));
    }

    private static void neighbours() {
        same(List.of("first", "second"), List.of(Pricing.notify_(), org.other.Pricing.owner()));
        same(List.of("a", "b,c"), org.other.Pricing.cells("a,\"b,c\""));
        same(0xD202EF8DL, org.other.Pricing.checksum(new byte[1]));
        same("done", org.other.Pricing.soon());
        same("first in second", org.other.Pricing.through(Pricing::notify_));
        same(List.of(5L, 5L), org.other.Pricing.lengths(new AbstractList<>() {
            @Override
            public String get(int index) {
                return Pricing.notify_();
            }

            @Override
            public int size() {
                return 2;
            }
        }));
        try (PythonRuntime python = PythonRuntime.create()) {
            same(5.0, python.newScope().run("from com.acme import Pricing\nPricing.lineTotal(2.5, 2)"));
            same("(a, /)", python.newScope().run("lambda a, /: 0", PythonObject.class).signature().toString());
        }
    }
}
