"""The limiting GM and KG curves, and the floodable length."""
