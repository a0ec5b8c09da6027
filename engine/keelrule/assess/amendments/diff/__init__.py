"""What changes between two regimes, days or rulebooks."""
