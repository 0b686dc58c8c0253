"""Finding English in what should be Japanese."""

import re

# Names, file kinds, and the keys that messages give for a project file.
KEPT = (
    "Stockwright Hamaker English Japanese Windows Mac Ctrl Shift exp deliveries max interval min horizon iii vii viii"
)


def english_words(texts):
    return {word for text in texts for word in re.findall(r"[A-Z]?[a-z]{3,}", text)} - set(KEPT.split())
