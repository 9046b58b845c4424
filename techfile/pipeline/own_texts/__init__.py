"""Shows users' own texts in the language of the run, as far as they have given them so, and lists the rest."""
