"""What helps a reader through the law: its parts and titles, its neighbours, and its terms."""
