"""The formats of workbooks, each read into sheets of typed cells."""
