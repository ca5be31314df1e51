"""The course: its text is in chapters/, and its figures are the functions that the text names."""
