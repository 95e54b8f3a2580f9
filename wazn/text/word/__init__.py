"""Word documents: the package, its paragraphs as prose, and changes written back into them."""
