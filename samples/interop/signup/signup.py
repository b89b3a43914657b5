"""A Swing form that answers with a dialog. Build it with /target:winexe."""
from java.awt import BorderLayout, GridLayout
from javax.swing import BorderFactory, JButton, JCheckBox, JComboBox, JFrame, JLabel, JOptionPane, JPanel, JTextField
from javax.swing import SwingUtilities

PLANS = ["Monthly", "Yearly", "Lifetime"]


class SignUp(JFrame):
    def __init__(self) -> None:
        super().__init__("Sign up", defaultCloseOperation=JFrame.DISPOSE_ON_CLOSE)
        self.who = JTextField(columns=16)
        self.plan = JComboBox(PLANS)
        self.news = JCheckBox("Send me news", selected=True)
        self.submit = JButton("Sign up")
        self.submit.addActionListener(lambda event: self.confirm())

        fields = JPanel(GridLayout(0, 2, 8, 8))
        for part in (JLabel("Name"), self.who, JLabel("Plan"), self.plan, JLabel(), self.news):
            fields.add(part)
        page = JPanel(BorderLayout(0, 12), border=BorderFactory.createEmptyBorder(12, 12, 12, 12))
        page.add(fields, BorderLayout.CENTER)
        page.add(self.submit, BorderLayout.SOUTH)
        self.contentPane = page
        self.rootPane.defaultButton = self.submit
        self.pack()

    def confirm(self) -> None:
        name = self.who.text.strip()
        if not name:
            JOptionPane.showMessageDialog(self, "Please enter a name.", self.title, JOptionPane.WARNING_MESSAGE)
            return
        news = "with" if self.news.selected else "without"
        JOptionPane.showMessageDialog(self, f"Welcome, {name}! {self.plan.selectedItem} plan, {news} news.")
        self.dispose()


def main() -> None:
    """Opens the form. The program lives until it is closed."""
    SwingUtilities.invokeLater(lambda: SignUp().setVisible(True))


if __name__ == "__main__":
    main()
