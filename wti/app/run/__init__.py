"""The assessment that the page shows, which is made again whenever one of its files is saved."""
