"""Read a paper file and the config, and refuse them with the line and the key."""
