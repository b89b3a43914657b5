package com.acme.till;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.acme.Line;
import com.acme.Pricing;
import com.acme.Tier;
import dev.pyjc.api.PythonException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Calls the classes that the plugin has made from {@code pricing.py}. */
class TillTest {
    @Test
    void appliesTheDiscount() {
        List<Line> order = List.of(new Line("tea", new BigDecimal("3.50"), 2), new Line("cup", new BigDecimal("5")));

        assertEquals(new BigDecimal("12.00"), Pricing.orderTotal(order));
        assertEquals("2 tea, 1 cup: 10.80 (10% off)", Till.receipt(order, Tier.GOLD));
    }

    @Test
    void refusesAnEmptyOrder() {
        PythonException error = assertThrows(PythonException.class, () -> Pricing.orderTotal(List.of()));

        assertEquals("ValueError: the order is empty", error.getMessage());
    }
}
