NAME = "first"


class Address:
    def __init__(self, city: str):
        self.city = city
