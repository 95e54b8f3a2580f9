"""Running text: its sentences, and what is found in them."""
