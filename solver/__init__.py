"""CP-SAT, enumeration, decoding, unification, repair and ranking."""
