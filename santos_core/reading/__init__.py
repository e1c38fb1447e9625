"""Users' own tables, as they saved them: bytes → sheets of cells → a layout → columns of numbers."""
