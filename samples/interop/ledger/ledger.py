"""Moves money between accounts in the embedded database H2, through JDBC. The argument is the database's file."""
import os
import sys

from java.math import BigDecimal
from java.sql import Connection, DriverManager, SQLIntegrityConstraintViolationException

SCHEMA = """
    CREATE TABLE IF NOT EXISTS account (owner VARCHAR PRIMARY KEY, balance DECIMAL(12, 2) CHECK (balance >= 0))
    AS VALUES ('Ada', 100), ('Zoë', 20)
"""


def transfer(database: Connection, payer: str, payee: str, amount: BigDecimal) -> None:
    """Changes both accounts, or neither."""
    with database.prepareStatement("UPDATE account SET balance = balance + ? WHERE owner = ?") as update:
        try:
            for owner, change in ((payee, amount), (payer, amount.negate())):
                update.setBigDecimal(1, change)
                update.setString(2, owner)
                update.executeUpdate()
        except SQLIntegrityConstraintViolationException:
            database.rollback()
            print(f"{payer} cannot pay {amount}")
        else:
            database.commit()


def main(file: str) -> None:
    with DriverManager.getConnection("jdbc:h2:" + os.path.abspath(file)) as database:
        database.autoCommit = False
        with database.createStatement() as statement:
            statement.execute(SCHEMA)
            transfer(database, "Ada", "Zoë", BigDecimal("30.25"))
            transfer(database, "Zoë", "Ada", BigDecimal(500))
            rows = statement.executeQuery("SELECT owner, balance FROM account ORDER BY owner")
            while rows.next():
                print(rows.getString("owner"), rows.getBigDecimal("balance"))


main(sys.argv[1] if len(sys.argv) > 1 else "ledger")
