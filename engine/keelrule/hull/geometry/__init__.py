"""Operations on triangle meshes. They know nothing of ships or files."""
