class Twin:
    side = "python"
