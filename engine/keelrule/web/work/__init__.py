"""Heavy requests wait in a bounded queue and run in worker processes, which can be stopped."""
