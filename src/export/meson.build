# A view of a plan as the contents of files. It joins the charts to the writers of src/io.
