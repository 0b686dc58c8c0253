"""Storage for a river, by the sequent peak."""
