"""Projects: a trajectory joined from the files as its owner keeps them."""
