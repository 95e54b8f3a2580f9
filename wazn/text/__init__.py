"""Users' files. A format's reader yields passages of prose, and one splicer writes changes back."""
