"""What stock systems export, often under the name .xls: web pages, Excel 2003 XML, fixed widths."""
