from . import cart


def print_receipt(bought: cart.Cart) -> str:
    return ", ".join(bought.names)
