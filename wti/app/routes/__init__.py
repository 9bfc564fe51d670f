"""The requests that the page makes, by subject. A route only translates between HTTP and the rest."""
