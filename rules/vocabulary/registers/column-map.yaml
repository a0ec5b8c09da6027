facts:
  column_map:
    kind: section
    label: meaning of columns
    depends_on: []
    definition: What the columns of the damage results and GZ files hold, where Keelrule does not
      recognise their headers. Write a header and a figure on each line.
