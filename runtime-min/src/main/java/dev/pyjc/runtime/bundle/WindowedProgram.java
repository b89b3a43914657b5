package dev.pyjc.runtime.bundle;

import java.awt.AWTError;
import java.awt.AWTEvent;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.Window;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** What a program built with {@code /target:winexe} does differently. With no display, it acts as a console program. */
public final class WindowedProgram {
    private static final int DIALOG_ROWS = 16;
    private static final int DIALOG_COLUMNS = 90;

    private WindowedProgram() {}

    /** Gives the bundled icon to each window that opens without one. */
    static void applyIcon() {
        byte[] png = ClassPathReader.RUNTIME.read(BundleFormat.ICON);
        if (png != null) {
            onDisplay(() -> {
                Toolkit toolkit = Toolkit.getDefaultToolkit();
                Image icon = toolkit.createImage(png);
                toolkit.addAWTEventListener(event -> decorate(event, icon), AWTEvent.WINDOW_EVENT_MASK);
            });
        }
    }

    private static void decorate(AWTEvent event, Image icon) {
        if (event.getSource() instanceof Window window && window.getIconImages().isEmpty()) {
            window.setIconImage(icon);
        }
    }

    /** Shows an error in a dialog and waits until it is closed. Returns false if there is no display. */
    public static boolean showError(String title, String text) {
        return onDisplay(() -> {
            // A text area, unlike a label, never takes the message for HTML.
            JTextArea area = new JTextArea(text, DIALOG_ROWS, DIALOG_COLUMNS);
            area.setEditable(false);
            JOptionPane.showMessageDialog(null, new JScrollPane(area), title, JOptionPane.ERROR_MESSAGE);
        });
    }

    private static boolean onDisplay(Runnable action) {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return false;
            }
            action.run();
            return true;
        } catch (AWTError | HeadlessException | LinkageError noDisplay) {
            return false;
        }
    }
}
