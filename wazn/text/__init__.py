"""Running text: reading files, finding words, checking and fixing them."""
