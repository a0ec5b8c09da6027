"""How high may the centre of gravity be, and how long may a compartment be?"""
