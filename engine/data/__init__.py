"""From a user's file to a table, and from the table to series."""
