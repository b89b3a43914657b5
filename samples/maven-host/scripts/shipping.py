# The host supplies `order`, a bag with the properties `total` and `country`.
free = order.total >= 50 and order.country == "FR"
order.shipping = 0 if free else 5
print("free shipping" if free else "standard shipping")
