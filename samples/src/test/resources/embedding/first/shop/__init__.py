from ._receipts import print_receipt
from .cart import Cart
