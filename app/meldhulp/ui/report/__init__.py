"""The window for the Belgian interventieverslag."""
