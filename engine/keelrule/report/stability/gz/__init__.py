"""One condition and its GZ curve."""
