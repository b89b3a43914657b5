__all__ = ["Cart", "empty"]


class Cart:
    def __init__(self, *names: str):
        self.names: list[str] = list(names)

    def __len__(self): return len(self.names)


def empty() -> Cart: return Cart()
def unlisted(): pass
