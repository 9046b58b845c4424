"""The expression language: its syntax, its dimensions and its evaluation."""
