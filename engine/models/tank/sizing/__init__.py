"""Sizing a tank by replaying a rule on hourly readings, as Hamaker did."""
