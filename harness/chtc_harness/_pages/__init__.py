"""What all reports share: the template, the style, tables and plots. Pages hold no scripts, and fetch nothing."""
