"""Uses the sign-up sample as a person would. All of it happens after the main script has ended."""
import sys

import signup
from java.awt import Rectangle, Robot, Toolkit, Window
from java.io import File
from javax.imageio import ImageIO
from javax.swing import JDialog, SwingUtilities, Timer


def showing(kind):
    """Waits for a window of a class, and gives it."""
    while not (found := [window for window in Window.getWindows() if isinstance(window, kind) and window.showing]):
        yield
    return found[0]


def submit(form):
    SwingUtilities.invokeLater(lambda: form.submit.doClick())
    dialog = yield from showing(JDialog)
    print(dialog.contentPane.getComponent(0).message)
    return dialog


def steps():
    form = yield from showing(signup.SignUp)
    (yield from submit(form)).dispose()
    form.who.text = "Zoë"
    form.plan.selectedIndex = 1
    form.news.doClick()
    dialog = yield from submit(form)
    dialog.setLocation(40, form.height + 20)
    yield from range(5)
    screen = Robot().createScreenCapture(Rectangle(Toolkit.getDefaultToolkit().screenSize))
    ImageIO.write(screen, "png", File(sys.argv[1]))
    timer.stop()
    dialog.dispose()


signup.main()
script = steps()
timer = Timer(100, lambda event: next(script, None))
SwingUtilities.invokeLater(timer.start)
