"""Loading conditions of a ship with a hull: their weights, and how the ship floats in them."""
