"""Makes a step hot, for the scripts on specialised code."""
import traceback

TURNS = 6_000


def outcome(step):
    try:
        return repr(step())
    except Exception as error:
        places = [place.name for place in traceback.extract_tb(error.__traceback__)[1:]]
        return f"{type(error).__name__} {places}: {error}"


def run(title, step, *changes):
    """Makes the step hot, and then shows what it gives before and after each change."""
    for _ in range(TURNS):
        step()
    seen = [outcome(step)]
    for change in changes:
        change()
        seen.append(outcome(step))
    print(title, *seen, sep="\n  ")
