"""Damage cases, GZ curves and the attained index. The formulas are the rulebook's."""
