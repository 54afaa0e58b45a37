"""The web page and its JSON routes. They call the library and render, and change nothing."""
