package com.acme.till;

import com.acme.Line;
import com.acme.Pricing;
import com.acme.Tier;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a receipt. */
public final class Till {
    private Till() {}

    public static void main(String[] args) {
        List<Line> order = List.of(new Line("tea", new BigDecimal("3.50"), 2), new Line("cup", new BigDecimal("5")));
        System.out.println(receipt(order, Tier.GOLD));
    }

    static String receipt(List<Line> order, Tier tier) {
        String bought = order.stream()
                .map(line -> line.getCount() + " " + line.getArticle())
                .collect(Collectors.joining(", "));
        return bought + ": " + Pricing.orderTotal(order, tier) + " (" + tier.getValue() + "% off)";
    }
}
