"""The words and colours that several formats share."""
